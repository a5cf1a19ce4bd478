using Xunit;

namespace EegEdge.TestSupport;

/// <summary>Finds files of the checkout that the tests were built from.</summary>
public static class Repository
{
    private static readonly string Root = FindRoot(AppContext.BaseDirectory);

    public static string PathOf(string relativePath) => Path.GetFullPath(Path.Combine(Root, relativePath));

    /// <summary>Checks that one of a page's C# examples stands, line for line, in a test that runs it.</summary>
    public static void AssertExampleIsIn(string page, string test, int example = 0) =>
        Assert.Contains(Unindented(page).Split("```")[(2 * example) + 1]["csharp".Length..], Unindented(test));

    private static string Unindented(string path) => string.Join('\n', File.ReadLines(PathOf(path)).Select(line => line.Trim()));

    private static string FindRoot(string? folder) =>
        folder is null ? throw new DirectoryNotFoundException("The tests must run inside the checkout.")
        : File.Exists(Path.Combine(folder, "EegEdge.sln")) ? folder
        : FindRoot(Path.GetDirectoryName(folder));
}
