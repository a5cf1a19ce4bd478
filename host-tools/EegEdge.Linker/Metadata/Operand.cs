namespace EegEdge.Linker.Metadata;

/// <summary>How a token is encoded, which depends on where it stands.</summary>
internal enum OperandKind
{
    Method,
    Field,
    Type,
    Text,
    Handle,
    CaughtType,
}

/// <summary>A token in a method's code.</summary>
/// <param name="Target">A <see cref="PeMethod"/>, <see cref="PeField"/>, <see cref="PeType"/>, <see cref="TypeUse"/> or string.</param>
internal sealed record Operand(int Offset, OperandKind Kind, object Target)
{
    /// <summary>The type that the token names, or whose member it names.</summary>
    public PeType? Type => Target switch
    {
        PeMethod method => method.Owner,
        PeField member => member.Owner,
        TypeUse use => use.Named,
        _ => Target as PeType,
    };
}
