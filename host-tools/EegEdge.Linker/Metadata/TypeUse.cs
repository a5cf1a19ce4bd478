namespace EegEdge.Linker.Metadata;

/// <summary>The runtime's CLR_DataType. The other values are primitive types, which need no special care.</summary>
internal enum ElementType : byte
{
    Void = 0,
    Boolean = 1,
    Int32 = 7,
    String = 15,
    Object = 16,
    Class = 17,
    Struct = 18,
    Array = 19,
    Reference = 20,
    Pinned = 0x45,
}

/// <summary>A type as a signature spells it.</summary>
/// <param name="Modifiers">A character for each <see cref="ElementType"/> that wraps it, such as an array or a reference.</param>
/// <param name="Named">The class, struct or enum; null for a primitive type.</param>
internal readonly record struct TypeUse(string Modifiers, ElementType Element, PeType? Named = null)
{
    public bool IsArray => Modifiers.Contains((char)ElementType.Array);

    /// <summary>What holds the same values without naming a class or an enum.</summary>
    public TypeUse Erased => Named switch
    {
        null or { IsStruct: true } => this,
        { IsEnum: true } => new(Modifiers, Named.Element),
        _ => new(Modifiers, ElementType.Object),
    };
}
