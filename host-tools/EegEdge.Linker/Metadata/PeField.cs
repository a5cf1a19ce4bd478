namespace EegEdge.Linker.Metadata;

internal sealed class PeField(PeType owner, string name, int flags)
{
    private const int Static = 0x10;

    public PeType Owner { get; } = owner;

    public string Name { get; } = name;

    public int Flags { get; } = flags;

    public TypeUse Type { get; set; }

    /// <summary>The bytes of an array initialiser, which the compiler keeps in a static field.</summary>
    public byte[]? Data { get; init; }

    public bool IsStatic => (Flags & Static) != 0;
}
