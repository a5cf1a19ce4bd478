namespace EegEdge.Linker.Metadata;

internal sealed class PeType(PeAssembly assembly, string space, string name)
{
    private const int KindMask = 0x30;
    private const int StructKind = 0x10;
    private const int EnumKind = 0x30;
    private const int MulticastDelegate = 0x400;
    private const int BeforeFieldInit = 0x1000;
    private const int HasFinalizer = 0x4000;

    /// <summary>Where the type was compiled.</summary>
    public PeAssembly Origin { get; } = assembly;

    /// <summary>Where it goes in the image.</summary>
    public PeAssembly Assembly { get; set; } = assembly;

    public string Namespace { get; } = space;

    public string Name { get; set; } = name;

    public int Flags { get; set; }

    /// <summary>How a value is held: as a class, a struct, or an enum's number.</summary>
    public ElementType Element { get; init; } = ElementType.Class;

    public PeType? Base { get; set; }

    public PeType? Enclosing { get; set; }

    public List<PeType> Interfaces { get; } = [];

    /// <summary>The static ones first.</summary>
    public List<PeField> Fields { get; } = [];

    /// <summary>The virtual ones, then the other instance methods, then the static ones.</summary>
    public List<PeMethod> Methods { get; } = [];

    public bool IsStruct => (Flags & KindMask) == StructKind;

    public bool IsEnum => (Flags & KindMask) == EnumKind;

    public bool IsDelegate => (Flags & MulticastDelegate) != 0;

    /// <summary>Whether its static constructor only gives its static fields their values.</summary>
    public bool OnlyInitialisesFields => (Flags & BeforeFieldInit) != 0;

    public IEnumerable<PeType> SelfAndBases => Base is null ? [this] : Base.SelfAndBases.Prepend(this);

    /// <summary>Every type that its declaration, its signatures or its code name.</summary>
    public IEnumerable<PeType> UsedTypes
    {
        get
        {
            var uses = Fields.Select(member => member.Type).Concat(Methods.SelectMany(method => method.Signature.Concat(method.Locals)));
            var inCode = Methods.SelectMany(method => method.Operands).Select(operand => operand.Type);
            PeType?[] all = [Base, Enclosing, .. Interfaces, .. uses.Select(use => use.Named), .. inCode];
            return all.OfType<PeType>().Distinct();
        }
    }

    /// <summary>Stops the runtime from noting each object of this type for finalizing.</summary>
    public void DisownFinalizer() => Flags &= ~HasFinalizer;
}
