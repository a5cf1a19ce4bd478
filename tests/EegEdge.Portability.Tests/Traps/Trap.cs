using Mono.Cecil;

namespace EegEdge.Portability.Tests.Traps;

/// <summary>C# that compiles for nanoFramework and then crashes, hangs or differs from .NET. See docs/portable-code.md.</summary>
public enum Trap
{
    Generic,
    RectangularArray,
    RawMemory,
    DefaultInterfaceMethod,
    UnsignedValue,
    StaticOrder,
    EnumText,
    Checked,
    RandomSequence,
    FloatingPoint,
    DivisionByMinusOne,
    NulInString,
    UnassignedString,
    SilentCrash,
}

/// <summary>One use of a trap, in a member of <paramref name="Type"/> or in its declaration.</summary>
internal sealed record Finding(Trap Trap, TypeDefinition Type, string Member, string Evidence)
{
    public override string ToString() => $"{Trap} in {Type.FullName}.{Member}: {Evidence}";
}
