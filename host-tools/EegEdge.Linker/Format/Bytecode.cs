using System.Reflection.Emit;
using EegEdge.Linker.Metadata;

namespace EegEdge.Linker.Format;

/// <summary>nanoFramework's instructions: those of .NET, with tokens and branch distances cut to 16 bits.</summary>
internal static class Bytecode
{
    private const byte TwoByteOpcode = 0xFE;
    private const int HandlerBytes = 12;
    private const int CatchHandler = 0;

    private static readonly Dictionary<short, OperandType> OperandTypes =
        typeof(OpCodes).GetFields().Select(field => (OpCode)field.GetValue(null)!).ToDictionary(op => op.Value, op => op.OperandType);

    /// <summary>Where the tokens of a method's code stand. Its handlers follow its instructions, and its last byte counts them.</summary>
    public static IEnumerable<(int Offset, OperandKind Kind)> Tokens(byte[] code, bool hasHandlers)
    {
        int end = hasHandlers ? code.Length - 1 - (code[^1] * HandlerBytes) : code.Length;
        for (int at = 0; at < end;)
        {
            int opcode = code[at++];
            var operand = OperandTypes[(short)(opcode == TwoByteOpcode ? (opcode << 8) | code[at++] : opcode)];
            if (KindOf(operand) is { } kind)
            {
                yield return (at, kind);
            }

            at += operand == OperandType.InlineSwitch ? 1 + (2 * code[at]) : BytesOf(operand);
        }

        for (int at = end; at + HandlerBytes < code.Length; at += HandlerBytes)
        {
            if (code[at] == CatchHandler)
            {
                yield return (at + 2, OperandKind.CaughtType);
            }
        }
    }

    private static OperandKind? KindOf(OperandType operand) => operand switch
    {
        OperandType.InlineMethod => OperandKind.Method,
        OperandType.InlineField => OperandKind.Field,
        OperandType.InlineType => OperandKind.Type,
        OperandType.InlineString => OperandKind.Text,
        OperandType.InlineTok => OperandKind.Handle,
        _ => null,
    };

    private static int BytesOf(OperandType operand) => operand switch
    {
        OperandType.InlineNone => 0,
        OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
        OperandType.InlineI or OperandType.ShortInlineR or OperandType.InlineTok => 4,
        OperandType.InlineI8 or OperandType.InlineR => 8,
        _ => 2,
    };
}
