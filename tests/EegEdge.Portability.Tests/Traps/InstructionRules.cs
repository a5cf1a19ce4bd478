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
        Code.Newarr when instruction.Operand is TypeReference { FullName: "System.String" } && !IsEmptyOrListed(instruction) =>
            Trap.UnassignedString,
        _ => null,
    };

    /// <summary>
    /// The interpreter tags each value as signed or not, and a result inherits its left operand's tag. An unsigned value
    /// is therefore harmless as a right operand, and when it goes straight into a variable, which has a tag of its own.
    /// An argument keeps its tag, so the last one is followed into the method; any other is presumed harmful.
    /// </summary>
    private static bool ForgetsSignedness(Instruction next, int callsLeft = 4) =>
        next.OpCode.StackBehaviourPop == StackBehaviour.Pop1_pop1
        || next.OpCode.Code is (>= Code.Stloc_0 and <= Code.Stloc_3) or Code.Stloc_S or Code.Stloc
            or Code.Stfld or Code.Stelem_I4 or Code.Stelem_I8
        || (callsLeft > 0
            && next.Operand is MethodReference { HasParameters: true } call
            && call.Resolve() is { HasBody: true, IsVirtual: false } callee
            && callee.Body.Instructions.Where(load => Loads(load, callee.Parameters[^1]))
                .All(load => ForgetsSignedness(load.Next, callsLeft - 1)));

    private static bool Loads(Instruction instruction, ParameterDefinition parameter) =>
        instruction.Operand == parameter
        || (parameter.Sequence <= 3 && instruction.OpCode.Code == Code.Ldarg_0 + parameter.Sequence);

    private static bool IsEmptyOrListed(Instruction newArray) =>
        newArray.Previous.OpCode.Code == Code.Ldc_I4_0
        || (newArray.Next.OpCode.Code == Code.Dup && newArray.Next.Next.OpCode.Code == Code.Ldc_I4_0);

    private static bool IsMinusOne(Instruction load) =>
        (load.OpCode.Code == Code.Conv_I8 ? load.Previous : load).OpCode.Code == Code.Ldc_I4_M1;
}
