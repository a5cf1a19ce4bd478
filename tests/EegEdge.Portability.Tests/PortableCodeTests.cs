using EegEdge.Portability.Tests.Traps;

namespace EegEdge.Portability.Tests;

public sealed class PortableCodeTests
{
    /// <summary>Uses that the rules cannot prove safe, and why they are.</summary>
    private static readonly (Trap Trap, string Method)[] Reviewed =
    [
        // Each assigns every element before any is read.
        (Trap.UnassignedString, "ModelFormat.Read"),
        (Trap.UnassignedString, "Model.get_Derivations"),
        (Trap.UnassignedString, "Ascii.SplitAtCommas"),
        (Trap.UnassignedString, "InputMap..ctor"),
        (Trap.UnassignedString, "SettingsFormat.Decode"),
        (Trap.UnassignedString, "BenchDevice.SettingsFor"),

        // A library's signature forces these. The value goes straight into a field, or is only a length.
        (Trap.UnsignedValue, "HighResolutionClock.Microseconds"),
        (Trap.UnsignedValue, "ManagedHeap.FreeBytes"),
        (Trap.UnsignedValue, "NordicUartRadio.Notify"),
        (Trap.UnsignedValue, "NordicUartRadio.OnWrite"),
    ];

    public static TheoryData<string> Deployed => ["EegEdge.Core", "EegEdge.Firmware", "EegEdge.SelfTest", "EegEdge.Esp32", "NFUnitTest"];

    [Theory]
    [MemberData(nameof(Deployed))]
    public void It_falls_into_no_trap(string assembly) => AssertNone(
        TrapFinder.Find(NanoAssembly.Read(assembly)).Where(use => !Reviewed.Contains((use.Trap, $"{use.Type.Name}.{use.Member}"))));

    [Theory]
    [MemberData(nameof(Deployed))]
    public void It_fits_the_device_format(string assembly) => AssertNone(SizeLimits.Exceeded(NanoAssembly.Read(assembly)));

    [Theory]
    [InlineData("EegEdge.Core")]
    [InlineData("EegEdge.Firmware")]
    [InlineData("EegEdge.SelfTest")]
    public void It_needs_no_library_but_the_core_one(string assembly)
    {
        var references = NanoAssembly.Read(assembly).AssemblyReferences;

        var library = Assert.Single(references, reference => reference.Name is not ("EegEdge.Core" or "EegEdge.Firmware"));
        Assert.Equal(("mscorlib", new Version(1, 17, 11, 0)), (library.Name, library.Version));
    }

    [Fact]
    public void The_board_application_carries_the_built_in_model()
    {
        var literals = NanoAssembly.Read("EegEdge.Esp32").GetTypes().SelectMany(type => type.Fields).Select(field => field.InitialValue);

        Assert.Contains(File.ReadAllBytes(Repository.PathOf("models/default.eegm")), literals);
    }

    // Assert.Empty would cut the list short, and every line of it is something to mend.
    private static void AssertNone<T>(IEnumerable<T> problems)
    {
        string lines = string.Join('\n', problems);
        Assert.True(lines.Length == 0, $"See docs/portable-code.md.\n{lines}");
    }
}
