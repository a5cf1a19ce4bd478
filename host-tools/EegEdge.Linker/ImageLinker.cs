using EegEdge.Linker.Format;
using EegEdge.Linker.Metadata;
using EegEdge.Linker.Trimming;

namespace EegEdge.Linker;

/// <summary>Turns a program and its libraries into the assemblies of a deployment image.</summary>
internal static class ImageLinker
{
    /// <summary>The runtime scans the whole partition, and would also load what a longer image had left behind.</summary>
    private const int ErasedBytes = 512 * 1024;

    private const byte Erased = 0xFF;

    /// <summary>No one weighting spreads every program best over the libraries, so this tries several.</summary>
    public static List<PeFile> LinkSmallest(IReadOnlyList<PeFile> files, string[] omitted) =>
        Enumerable.Range(0, 5).Select(worthOfRoom => Link(files, omitted, worthOfRoom)).MinBy(HeapBytes)!;

    public static int HeapBytes(List<PeFile> linked) => linked.Sum(assembly => HeapCost.Of(assembly).Bytes);

    /// <param name="omitted">The names of methods to empty.</param>
    /// <returns>The assemblies in the order to load them, each with its library's own name, version and native checksum.</returns>
    public static List<PeFile> Link(IReadOnlyList<PeFile> files, string[] omitted, int worthOfRoom = 3)
    {
        var assemblies = AssemblyReader.ReadAll(files);
        if (assemblies.SelectMany(assembly => assembly.Methods).Count(method => method.Is(MethodTraits.EntryPoint)) != 1)
        {
            throw new InvalidDataException("The assemblies must have exactly one Main among them; give one program and its libraries.");
        }

        Array.ForEach(omitted, name => Omissions.Omit(assemblies, name));
        EmptyLists.Shrink(assemblies.Single(assembly => assembly.IsCoreLibrary));
        Trimmer.Trim(assemblies);
        AssemblyFolder.Fold(assemblies, worthOfRoom);
        assemblies.SelectMany(assembly => assembly.Methods).ToList().ForEach(method => method.GiveOwnFrame());
        List<PeFile> linked = [.. LoadOrder.Of(assemblies).Select(Write)];

        // A reference that does not resolve should stop the build here, and not a board at its start.
        AssemblyReader.ReadAll(linked);
        return linked;
    }

    public static byte[] Join(IEnumerable<PeFile> assemblies)
    {
        byte[] joined = [.. assemblies.SelectMany(assembly => assembly.Bytes)];
        return [.. joined, .. Enumerable.Repeat(Erased, Math.Max(0, ErasedBytes - joined.Length))];
    }

    private static PeFile Write(PeAssembly assembly) => AssemblyWriter.Write(
        assembly,
        MethodSlots.Assign(assembly, assembly.Types)
            ?? throw new InvalidDataException($"The methods of {assembly.Source} no longer fit its table of native code."));
}
