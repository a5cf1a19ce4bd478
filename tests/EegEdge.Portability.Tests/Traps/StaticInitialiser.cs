using Mono.Cecil;
using Mono.Cecil.Cil;

namespace EegEdge.Portability.Tests.Traps;

/// <summary>The interpreter runs all static constructors before Main, in no order of dependency.</summary>
internal static class StaticInitialiser
{
    /// <summary>The static fields of other initialised classes that the constructor, or anything it calls, touches.</summary>
    public static IEnumerable<FieldDefinition> ForeignFields(MethodDefinition constructor)
    {
        var reached = new HashSet<MethodDefinition> { constructor };
        var waiting = new Queue<MethodDefinition>(reached);
        while (waiting.TryDequeue(out var method))
        {
            foreach (var instruction in method.Body.Instructions)
            {
                if (instruction.Operand is MethodReference call && call.Resolve() is { HasBody: true } callee && reached.Add(callee))
                {
                    waiting.Enqueue(callee);
                }

                if (instruction.OpCode.Code is Code.Ldsfld or Code.Ldsflda or Code.Stsfld
                    && ((FieldReference)instruction.Operand).Resolve() is var field
                    && field.DeclaringType != constructor.DeclaringType
                    && field.DeclaringType.Methods.Any(other => other.IsConstructor && other.IsStatic))
                {
                    yield return field;
                }
            }
        }
    }
}
