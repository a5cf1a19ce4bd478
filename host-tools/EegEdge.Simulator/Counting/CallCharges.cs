using Mono.Cecil;
using Mono.Cecil.Cil;

namespace EegEdge.Simulator.Counting;

/// <summary>
/// What the interpreter spends on a call or an allocation beyond the instructions counted, in instructions' worth.
/// Each is the statement's time on nanoCLR, less that of its own IL; docs/simulator.md has the table.
/// </summary>
internal static class CallCharges
{
    public const int StaticCall = 10;
    public const int InstanceCall = 12;
    public const int VirtualCall = 14;
    public const int InterfaceCall = 18;

    /// <summary>Into the core library, such as <c>Array.Copy</c>.</summary>
    public const int NativeCall = 20;

    public const int Allocation = 40;
    public const int Lock = 80;

    /// <summary>A library call that builds a string.</summary>
    public const int Formatting = 240;

    public static int Of(Instruction instruction, Func<MethodReference, MethodDefinition?> findCounted) => instruction.OpCode.Code switch
    {
        Code.Newobj or Code.Newarr or Code.Box => Allocation,
        Code.Call or Code.Callvirt when findCounted((MethodReference)instruction.Operand) is { } own => OfOwnCall(own),
        Code.Call or Code.Callvirt => OfLibraryCall((MethodReference)instruction.Operand),
        _ => 0,
    };

    private static int OfOwnCall(MethodDefinition callee) =>
        callee.DeclaringType.IsInterface ? InterfaceCall
        : callee.IsVirtual ? VirtualCall
        : callee.IsStatic ? StaticCall
        : InstanceCall;

    private static int OfLibraryCall(MethodReference callee) =>
        callee.ReturnType.MetadataType == MetadataType.String ? Formatting
        : callee is { DeclaringType.Name: nameof(Monitor), Name: nameof(Monitor.Enter) } ? Lock
        : NativeCall;
}
