using Xunit;

namespace EegEdge.TestSupport;

/// <summary>A fact that is skipped, visibly, on Windows, which has neither pseudo-terminals nor shell scripts.</summary>
public sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs Linux or macOS." : null;
}
