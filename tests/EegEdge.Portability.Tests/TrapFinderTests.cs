using EegEdge.Portability.Tests.Traps;
using Mono.Cecil;

namespace EegEdge.Portability.Tests;

public sealed class TrapFinderTests
{
    private static readonly ModuleDefinition Samples = NanoAssembly.Read("EegEdge.TrapSamples");
    private static readonly IReadOnlyList<Finding> Findings = TrapFinder.Find(Samples);

    public static TheoryData<Trap> EveryTrap => [.. Enum.GetValues<Trap>()];

    [Theory]
    [MemberData(nameof(EveryTrap))]
    public void Every_compiled_sample_of_a_trap_is_caught(Trap trap)
    {
        var samples = Samples.GetType($"EegEdge.TrapSamples.{trap}").NestedTypes;

        Assert.NotEmpty(samples);
        Assert.All(samples, sample => Assert.Contains(Findings, finding => finding.Trap == trap && finding.Type == sample));
    }

    [Fact]
    public void Safe_neighbours_of_the_traps_are_let_through()
    {
        var safe = Samples.GetType("EegEdge.TrapSamples.Safe");

        Assert.NotEmpty(safe.NestedTypes);
        Assert.DoesNotContain(Findings, finding => finding.Type.FullName.StartsWith(safe.FullName, StringComparison.Ordinal));
    }
}
