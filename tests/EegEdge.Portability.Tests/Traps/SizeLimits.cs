using System.Text;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace EegEdge.Portability.Tests.Traps;

/// <summary>What the device's .pe format can hold. The metadata processor silently truncates several of these counts.</summary>
internal static class SizeLimits
{
    /// <summary>A sentence for each limit that the assembly exceeds.</summary>
    public static IEnumerable<string> Exceeded(ModuleDefinition module) =>
        from size in Sizes(module)
        where size.Count > size.Limit
        select $"{size.Owner} has {size.Count} {size.Unit}; the limit is {size.Limit}.";

    private static IEnumerable<(string Owner, string Unit, int Count, int Limit)> Sizes(ModuleDefinition module)
    {
        var types = module.GetTypes().ToList();
        var bodies = types.SelectMany(type => type.Methods).Where(method => method.HasBody).Select(method => method.Body).ToList();
        var fields = types.SelectMany(type => type.Fields).ToList();

        yield return (module.Name, "bytes of code", bodies.Sum(CodeBytes), ushort.MaxValue);
        yield return (module.Name, "bytes of names and text", TextBytes(module, types, bodies), ushort.MaxValue);
        yield return (module.Name, "bytes of array literals", fields.Sum(field => field.InitialValue.Length), short.MaxValue);
        foreach (var type in types)
        {
            yield return (type.FullName, "fields", type.Fields.Count(field => !field.IsLiteral), byte.MaxValue);
            yield return (type.FullName, "methods", type.Methods.Count, byte.MaxValue);
        }

        foreach (var body in bodies)
        {
            int cases = body.Instructions.Max(instruction => (instruction.Operand as Instruction[])?.Length) ?? 0;
            yield return (body.Method.FullName, "locals", body.Variables.Count, byte.MaxValue);
            yield return (body.Method.FullName, "cases in a switch", cases, byte.MaxValue);
            yield return (body.Method.FullName, "bytes for a branch to span", CodeBytes(body), short.MaxValue);
        }
    }

    /// <summary>Tokens and long branches shrink from four bytes to two. A handler takes twelve.</summary>
    private static int CodeBytes(MethodBody body) =>
        (12 * body.ExceptionHandlers.Count) + body.Instructions.Sum(instruction => instruction.OpCode.OperandType switch
        {
            OperandType.InlineString or OperandType.InlineMethod or OperandType.InlineField or OperandType.InlineType
                or OperandType.InlineBrTarget => instruction.GetSize() - 2,
            _ => instruction.GetSize(),
        });

    private static int TextBytes(ModuleDefinition module, List<TypeDefinition> types, List<MethodBody> bodies) =>
        types.Concat(module.GetTypeReferences()).SelectMany(type => new[] { type.Name, type.Namespace })
            .Concat(types.SelectMany(type => type.Fields.Concat<MemberReference>(type.Methods)).Select(member => member.Name))
            .Concat(module.GetMemberReferences().Select(member => member.Name))
            .Concat(bodies.SelectMany(body => body.Instructions).Select(instruction => instruction.Operand).OfType<string>())
            .Distinct()
            .Sum(text => Encoding.UTF8.GetByteCount(text) + 1);
}
