namespace EegEdge.Linker.Metadata;

/// <summary>One .pe file, with every token in it resolved to the thing that it stands for.</summary>
/// <remarks>
/// Names are kept a byte to a character. The runtime has several hundred common names built in, which a file gives only by
/// number; such a name is the one character with that code.
/// </remarks>
internal sealed class PeAssembly(string name, string source, byte[] file)
{
    public string Name { get; } = name;

    /// <summary>The name of its file, for people.</summary>
    public string Source { get; } = source;

    /// <summary>The file as it was read.</summary>
    public byte[] File { get; } = file;

    public List<PeType> Types { get; } = [];

    /// <summary>
    /// For each method of the published file, whether the runtime implements it. The runtime's table of native code has one
    /// slot for each, and finds a method's slot by the method's number. Empty if the runtime has no table for this assembly.
    /// </summary>
    public IReadOnlyList<bool> NativeSlots { get; set; } = [];

    public bool HasNativeCode => NativeSlots.Count > 0;

    public bool IsCoreLibrary { get; init; }

    public IEnumerable<PeMethod> Methods => Types.SelectMany(type => type.Methods);

    /// <summary>The other assemblies that its types use now.</summary>
    public IEnumerable<PeAssembly> References =>
        Types.SelectMany(type => type.UsedTypes).Select(used => used.Assembly).Distinct().Where(other => other != this);
}
