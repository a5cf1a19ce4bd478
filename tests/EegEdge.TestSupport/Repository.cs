namespace EegEdge.TestSupport;

/// <summary>Finds files of the checkout that the tests were built from.</summary>
public static class Repository
{
    private static readonly string Root = FindRoot(AppContext.BaseDirectory);

    public static string PathOf(string relativePath) => Path.GetFullPath(Path.Combine(Root, relativePath));

    private static string FindRoot(string? folder) =>
        folder is null ? throw new DirectoryNotFoundException("The tests must run inside the checkout.")
        : File.Exists(Path.Combine(folder, "EegEdge.sln")) ? folder
        : FindRoot(Path.GetDirectoryName(folder));
}
