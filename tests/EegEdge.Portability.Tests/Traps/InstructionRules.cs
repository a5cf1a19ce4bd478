using Mono.Cecil;
using Mono.Cecil.Cil;

namespace EegEdge.Portability.Tests.Traps;

/// <summary>The traps that show in an instruction and its neighbours, with no telltale type anywhere.</summary>
internal static class InstructionRules
{
    public static Trap? TrapIn(Instruction instruction) => instruction.OpCode.Code switch
    {
        _ when instruction.OpCode.Name.Contains(".ovf", StringComparison.Ordinal) => Trap.Checked,
        Code.Localloc or Code.Cpblk or Code.Initblk or Code.Calli => Trap.RawMemory,
        Code.Ldc_R4 or Code.Ldc_R8 or Code.Conv_R4 or Code.Conv_R8 or Code.Conv_R_Un => Trap.FloatingPoint,
        Code.Conv_U4 or Code.Conv_U8 when !ForgetsSignedness(instruction.Next) => Trap.UnsignedValue,
        Code.Box or Code.Constrained when ((TypeReference)instruction.Operand).Resolve() is { IsEnum: true } => Trap.EnumText,
        Code.Div or Code.Rem when IsMinusOne(instruction.Previous) => Trap.DivisionByMinusOne,
        Code.Ldstr when ((string)instruction.Operand).Contains('\0', StringComparison.Ordinal) => Trap.NulInString,
        _ => null,
    };

    /// <summary>
    /// The interpreter tags each value as signed or not, and a result inherits its left operand's tag. An unsigned value
    /// is therefore harmless as a right operand, and when it goes straight into a variable, which has a tag of its own.
    /// </summary>
    private static bool ForgetsSignedness(Instruction next) =>
        next.OpCode.StackBehaviourPop == StackBehaviour.Pop1_pop1
        || next.OpCode.Code is (>= Code.Stloc_0 and <= Code.Stloc_3) or Code.Stloc_S or Code.Stloc
            or Code.Stfld or Code.Stelem_I4 or Code.Stelem_I8;

    private static bool IsMinusOne(Instruction load) =>
        (load.OpCode.Code == Code.Conv_I8 ? load.Previous : load).OpCode.Code == Code.Ldc_I4_M1;
}
