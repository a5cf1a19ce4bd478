using EegEdge.Linker.Metadata;

namespace EegEdge.Linker.Trimming;

/// <summary>Turns a call of an automatic property's accessor into the field access that it stands for. Both take three bytes.</summary>
internal static class AccessorInliner
{
    private const byte LoadThis = 0x02;
    private const byte LoadValue = 0x03;
    private const byte Call = 0x28;
    private const byte Return = 0x2A;
    private const byte CallVirtual = 0x6F;
    private const byte LoadField = 0x7B;
    private const byte StoreField = 0x7D;

    public static void Inline(PeMethod caller)
    {
        for (int i = 0; i < caller.Operands.Count; i++)
        {
            var operand = caller.Operands[i];
            bool isCall = caller.Code![operand.Offset - 1] is Call or CallVirtual;
            if (isCall && operand.Target is PeMethod callee && AccessOf(callee) is { } access)
            {
                caller.Code[operand.Offset - 1] = access;
                caller.Operands[i] = callee.Operands[0] with { Offset = operand.Offset };
            }
        }
    }

    private static byte? AccessOf(PeMethod method)
    {
        // A call copies a struct, which a field access leaves to its user.
        bool isPlain = !method.Is(MethodTraits.Virtual | MethodTraits.Static | MethodTraits.Synchronized)
            && !method.Owner.IsStruct
            && !method.Signature.Any(use => use.Named is { IsStruct: true });
        return (isPlain, method.Signature.Length - 1, method.Code) switch
        {
            (true, 0, [LoadThis, LoadField, _, _, Return]) => LoadField,
            (true, 1, [LoadThis, LoadValue, StoreField, _, _, Return]) => StoreField,
            _ => null,
        };
    }
}
