namespace EegEdge.Linker.Metadata;

[Flags]
internal enum MethodTraits : uint
{
    None = 0,
    Private = 1,
    AccessMask = 7,
    Static = 0x10,
    Virtual = 0x40,
    Abstract = 0x200,
    Constructor = 0x1000,
    StaticConstructor = 0x2000,
    DelegateMask = 0xF0000,
    Synchronized = 0x3000000,
    EntryPoint = 0x8000000,
    HasExceptionHandlers = 0x40000000,
    HasAttributes = 0x80000000,
}

internal sealed class PeMethod(PeType owner, string name, MethodTraits traits)
{
    private const uint LocalCountMask = 0xFF0000;

    public PeType Owner { get; } = owner;

    public string Name { get; } = name;

    public MethodTraits Traits { get; private set; } = traits;

    /// <summary>Its number in the file that it came from.</summary>
    public int Slot { get; init; }

    /// <summary>The four bytes that size its frame: the kind of result, and the counts of arguments, locals and stack entries.</summary>
    public uint Frame { get; set; }

    public byte CallingConvention { get; set; }

    /// <summary>The result, then the parameters.</summary>
    public TypeUse[] Signature { get; set; } = [];

    public TypeUse[] Locals { get; set; } = [];

    /// <summary>The instructions and the exception handlers, in which the tokens are stale; null if it has no body.</summary>
    public byte[]? Code { get; set; }

    public List<Operand> Operands { get; } = [];

    public bool IsNative => Code is null && !Is(MethodTraits.Abstract | MethodTraits.DelegateMask);

    public bool Is(MethodTraits any) => (Traits & any) != 0;

    /// <summary>
    /// The interpreter runs a plain instance method inside its caller's frame, and leaves one slot between the two unset
    /// (CLR_RT_StackFrame::PushInline). A collection follows whatever stale reference lies there, and now and then corrupts
    /// the heap. It never does this to a method that claims to have attributes.
    /// </summary>
    public void GiveOwnFrame() => Traits |= MethodTraits.HasAttributes;

    /// <param name="code">Instructions with no tokens.</param>
    public void ReplaceCode(params byte[] code)
    {
        Code = code;
        Locals = [];
        Frame &= ~LocalCountMask;
        Traits &= ~MethodTraits.HasExceptionHandlers;
        Operands.Clear();
    }
}
