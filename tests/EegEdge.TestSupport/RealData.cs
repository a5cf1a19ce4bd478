using Xunit;

namespace EegEdge.TestSupport;

/// <summary>The real recordings, which stay outside the repository.</summary>
public static class RealData
{
    private static readonly string Root = Environment.GetEnvironmentVariable("EEGEDGE_DATA") ?? "";

    internal static string? SkipReason => Root.Length == 0 ? "Needs real recordings: set EEGEDGE_DATA to their folder." : null;

    public static string PathOf(string relativePath) => Path.GetFullPath(Path.Combine(Root, relativePath));
}

/// <summary>A fact that is skipped, visibly, without the real recordings.</summary>
public sealed class DataFactAttribute : FactAttribute
{
    public DataFactAttribute() => Skip = RealData.SkipReason;
}

/// <summary>A theory that is skipped, visibly, without the real recordings.</summary>
public sealed class DataTheoryAttribute : TheoryAttribute
{
    public DataTheoryAttribute() => Skip = RealData.SkipReason;
}
