using EegEdge.Portability.Tests.Traps;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace EegEdge.Portability.Tests;

public sealed class SizeLimitsTests
{
    [Theory]
    [InlineData("bytes of code")]
    [InlineData("bytes of names and text")]
    [InlineData("bytes of array literals")]
    [InlineData("fields")]
    [InlineData("methods")]
    [InlineData("locals")]
    [InlineData("cases in a switch")]
    [InlineData("bytes for a branch to span")]
    public void An_assembly_grown_past_a_limit_is_caught(string unit)
    {
        using var module = NanoAssembly.Read("EegEdge.TrapSamples");
        Assert.Empty(SizeLimits.Exceeded(module));

        var method = module.EntryPoint;
        for (int i = 0; i < 256; i++)
        {
            Grow(method, unit, $"m{i}");
        }

        Assert.Contains(SizeLimits.Exceeded(module), sentence => sentence.Contains($" {unit};", StringComparison.Ordinal));
    }

    private static void Grow(MethodDefinition method, string unit, string name)
    {
        var type = method.DeclaringType;
        var number = method.Module.TypeSystem.Int32;
        var code = method.Body.GetILProcessor();
        switch (unit)
        {
            case "bytes of names and text":
                code.Emit(OpCodes.Ldstr, name.PadRight(256));
                break;
            case "bytes of array literals" or "fields":
                type.Fields.Add(new FieldDefinition(name, FieldAttributes.Static, number) { InitialValue = new byte[128] });
                break;
            case "methods":
                type.Methods.Add(new MethodDefinition(name, MethodAttributes.Abstract, number));
                break;
            case "locals":
                method.Body.Variables.Add(new VariableDefinition(number));
                break;
            default:
                code.Emit(OpCodes.Switch, [.. Enumerable.Repeat(method.Body.Instructions[0], 256)]);
                break;
        }
    }
}
