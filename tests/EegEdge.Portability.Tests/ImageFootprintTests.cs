using EegEdge.Devices.Flashing;
using EegEdge.Linker.Format;
using Mono.Cecil;

namespace EegEdge.Portability.Tests;

/// <summary>
/// Linking the image needs packages that the tests do without. So this carries the last linked figure forward, and charges
/// whatever the code has gained since at the runtime's full price.
/// </summary>
public sealed class ImageFootprintTests
{
    // What "dotnet build firmware/image" printed, and what OwnCost was for that code. Change the two together.
    private const int LinkedBytes = 16_416;
    private const int OwnCostWhenLinked = 6_648;

    private const int LargestMargin = 600;

    private static readonly string[] OwnAssemblies = ["EegEdge.Core", "EegEdge.Firmware", "EegEdge.Esp32"];

    [Fact]
    public void The_heap_that_the_budget_counts_for_the_assemblies_keeps_up_with_the_code()
    {
        int own = OwnCost();
        int estimate = LinkedBytes + own - OwnCostWhenLinked;
        int margin = ImageFootprint.AssemblyHeapBytes(hasUart: true) - estimate;

        Assert.True(
            margin is >= 0 and <= LargestMargin,
            $"The assemblies now take about {estimate} bytes (own cost {own}); state a little more than that in ImageFootprint.cs.");
    }

    /// <summary>Leaves out the enums, constants and automatic properties' accessors, which the linker removes.</summary>
    private static int OwnCost()
    {
        var modules = OwnAssemblies.Select(NanoAssembly.Read).ToList();
        var types = modules.SelectMany(module => module.GetTypes()).Where(type => !type.IsEnum).ToList();
        var fields = types.SelectMany(type => type.Fields).Where(field => !field.IsLiteral).ToList();
        var references = modules.SelectMany(module => module.GetMemberReferences().Concat(module.GetTypeReferences()))
            .Where(member => !member.FullName.Contains(" EegEdge.") && !member.FullName.StartsWith("EegEdge.", StringComparison.Ordinal));
        return new HeapCost(
            types.Count,
            types.SelectMany(type => type.Methods).Count(method => !IsAutomaticAccessor(method)),
            fields.Count,
            fields.Count(field => field.IsStatic),
            references.DistinctBy(member => member.FullName).Count()).Bytes;
    }

    private static bool IsAutomaticAccessor(MethodDefinition method) =>
        method is { IsSpecialName: true, IsVirtual: false } && method.DeclaringType.Fields.Any(
            field => field.Name == $"<{method.Name[(method.Name.IndexOf('_') + 1)..]}>k__BackingField");
}
