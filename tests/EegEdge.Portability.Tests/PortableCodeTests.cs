using EegEdge.Portability.Tests.Traps;

namespace EegEdge.Portability.Tests;

public sealed class PortableCodeTests
{
    public static TheoryData<string> Portable => ["EegEdge.Core", "EegEdge.Firmware"];

    [Theory]
    [MemberData(nameof(Portable))]
    public void It_falls_into_no_trap(string assembly) => AssertNone(TrapFinder.Find(NanoAssembly.Read(assembly)));

    [Theory]
    [MemberData(nameof(Portable))]
    public void It_fits_the_device_format(string assembly) => AssertNone(SizeLimits.Exceeded(NanoAssembly.Read(assembly)));

    [Theory]
    [MemberData(nameof(Portable))]
    public void It_needs_no_library_but_the_core_one(string assembly)
    {
        var references = NanoAssembly.Read(assembly).AssemblyReferences;

        var library = Assert.Single(references, reference => reference.Name is not ("EegEdge.Core" or "EegEdge.Firmware"));
        Assert.Equal(("mscorlib", new Version(1, 17, 11, 0)), (library.Name, library.Version));
    }

    // Assert.Empty would cut the list short, and every line of it is something to mend.
    private static void AssertNone<T>(IEnumerable<T> problems)
    {
        string lines = string.Join('\n', problems);
        Assert.True(lines.Length == 0, $"See docs/portable-code.md.\n{lines}");
    }
}
