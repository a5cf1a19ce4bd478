using EegEdge.Linker.Metadata;

namespace EegEdge.Linker.Trimming;

/// <summary>Moves the types of purely managed assemblies into libraries that have native code.</summary>
/// <remarks>
/// Such a library pays heap for every method number up to that of its last native method, used or not.
/// A type that takes unused numbers pays nothing for its methods.
/// </remarks>
internal static class AssemblyFolder
{
    /// <param name="assemblies">Each after those that it refers to.</param>
    public static void Fold(IReadOnlyList<PeAssembly> assemblies)
    {
        var core = assemblies.Single(assembly => assembly.IsCoreLibrary);
        foreach (var guest in assemblies.Where(assembly => !assembly.HasNativeCode))
        {
            while (guest.Types.Count > 0 && (WholeMove(guest) ?? PartialMove(guest, core)) is var (types, host))
            {
                guest.Types.RemoveAll(types.Contains);
                types.ForEach(type => Move(type, host));
            }
        }
    }

    private static void Move(PeType type, PeAssembly host)
    {
        // The compiler gives its own helper classes the same names in every assembly.
        while (host.Types.Exists(other => (other.Enclosing, other.Namespace, other.Name) == (type.Enclosing, type.Namespace, type.Name)))
        {
            type.Name = $"{type.Origin.Source}.{type.Name}";
        }

        type.Assembly = host;
        host.Types.Add(type);
    }

    /// <summary>The host will need all that the guest needs, and the runtime cannot load assemblies that need each other.</summary>
    private static (List<PeType> Types, PeAssembly Host)? WholeMove(PeAssembly guest)
    {
        var needed = guest.References.ToList();
        var host = needed.Find(library => Fits(guest.Types, library) && !needed.Any(other => other.DependsOn(library)));
        return host is null ? null : ([.. guest.Types], host);
    }

    /// <summary>The largest part that needs only the core library and fits there, which may leave a rest that fits elsewhere.</summary>
    private static (List<PeType> Types, PeAssembly Host)? PartialMove(PeAssembly guest, PeAssembly core)
    {
        var part = guest.Types
            .Select(type => WithAllThatItUses(type, core))
            .Where(types => types.All(type => type.Assembly == guest))
            .OrderByDescending(types => types.Sum(type => type.Methods.Count))
            .FirstOrDefault(types => Fits(types, core));
        return part is null ? null : (part, core);
    }

    private static List<PeType> WithAllThatItUses(PeType root, PeAssembly core)
    {
        List<PeType> types = [root];
        for (int i = 0; i < types.Count; i++)
        {
            types.AddRange([.. types[i].UsedTypes.Where(used => used.Assembly != core && !types.Contains(used))]);
        }

        return types;
    }

    private static bool Fits(List<PeType> types, PeAssembly host) =>
        host.HasNativeCode && MethodSlots.Assign(host, [.. host.Types, .. types]) is not null;
}
