using EegEdge.Linker.Format;
using EegEdge.Linker.Metadata;

namespace EegEdge.Linker.Trimming;

/// <summary>Moves the types of purely managed assemblies into libraries that have native code.</summary>
/// <remarks>
/// Such a library pays heap for every method number up to that of its last native method, used or not. A type that takes
/// unused numbers pays nothing for its methods, but each member that is then used from another assembly costs a reference.
/// </remarks>
internal sealed class AssemblyFolder
{
    private readonly int _worthOfRoom;
    private readonly List<PeAssembly> _libraries;
    private readonly Dictionary<PeType, (PeType Owner, object Member)[]> _uses;

    private AssemblyFolder(IReadOnlyList<PeAssembly> assemblies, int worthOfRoom)
    {
        _worthOfRoom = worthOfRoom;

        // The roomiest library comes last: it is kept for the top of the program, which needs all the others.
        var byRoom = assemblies.Where(each => each.HasNativeCode && each.Types.Count > 0).OrderByDescending(Room).ToList();
        _libraries = [.. byRoom.OrderBy(library => library == byRoom.Find(first => !first.IsCoreLibrary))];
        _uses = assemblies.SelectMany(assembly => assembly.Types).ToDictionary(type => type, UsesOf);
    }

    /// <param name="assemblies">Each after those that it refers to.</param>
    /// <param name="worthOfRoom">
    /// The bytes to credit for each method that moves. It brings the rest closer to fitting in one piece, which saves the most.
    /// </param>
    public static void Fold(IReadOnlyList<PeAssembly> assemblies, int worthOfRoom)
    {
        var folder = new AssemblyFolder(assemblies, worthOfRoom);
        foreach (var guest in assemblies.Where(assembly => !assembly.HasNativeCode))
        {
            folder.Fold(guest);
        }
    }

    private static int Room(PeAssembly library) => library.NativeSlots.Count - library.Methods.Count();

    private static (PeType Owner, object Member)[] UsesOf(PeType type) =>
    [
        .. type.UsedTypes.Select(used => (used, (object)used)),
        .. type.Methods.SelectMany(method => method.Operands).Where(operand => operand.Target is PeMethod or PeField)
            .Select(operand => (operand.Type!, operand.Target)).Distinct(),
    ];

    private static void Move(List<PeType> types, PeAssembly host)
    {
        foreach (var type in types)
        {
            // The compiler gives its own helper classes the same names in every assembly.
            var neighbours = host.Types.Where(other => other.Enclosing == type.Enclosing && other.Namespace == type.Namespace);
            while (neighbours.Any(other => other.Name == type.Name))
            {
                type.Name = $"{type.Origin.Source}.{type.Name}";
            }

            type.Assembly.Types.Remove(type);
            type.Assembly = host;
            host.Types.Add(type);
        }
    }

    /// <summary>Moves parts into one library after another, until the rest can go in one piece.</summary>
    private void Fold(PeAssembly guest)
    {
        var hosts = new Queue<PeAssembly>(_libraries);
        while (guest.Types.Count > 0 && hosts.TryPeek(out var host))
        {
            List<PeType> whole = [.. guest.Types];
            var home = _libraries.MaxBy(library => Worth(whole, guest, library))!;
            var (part, destination) = Worth(whole, guest, home) > 0
                ? (whole, home)
                : (guest.Types.Select(WithAllThatItUses).MaxBy(part => Worth(part, guest, host))!, host);
            if (Worth(part, guest, destination) > 0)
            {
                Move(part, destination);
            }
            else
            {
                hosts.Dequeue();
            }
        }
    }

    /// <summary>A type with all those of its own assembly that it needs, and with those that are nested in any of them.</summary>
    private List<PeType> WithAllThatItUses(PeType root)
    {
        List<PeType> types = [root];
        HashSet<PeType> seen = [root];
        for (int i = 0; i < types.Count; i++)
        {
            var needed = _uses[types[i]].Select(use => use.Owner).Concat(root.Assembly.Types.Where(type => type.Enclosing == types[i]));
            types.AddRange([.. needed.Where(type => type.Assembly == root.Assembly && seen.Add(type))]);
        }

        return types;
    }

    /// <summary>The bytes of heap that a move would save now or later; none if it cannot be made.</summary>
    private int Worth(List<PeType> part, PeAssembly guest, PeAssembly host)
    {
        List<PeType> joined = [.. host.Types, .. part];
        if (MethodSlots.Assign(host, joined) is null || WouldNeedItself(host, part, guest))
        {
            return 0;
        }

        int before = Cost(guest, guest.Types) + Cost(host, host.Types);
        int after = Cost(guest, [.. guest.Types.Except(part)]) + Cost(host, joined);
        return before - after + (_worthOfRoom * part.Sum(type => type.Methods.Count));
    }

    /// <summary>The runtime cannot load assemblies that need each other.</summary>
    private bool WouldNeedItself(PeAssembly host, List<PeType> part, PeAssembly guest)
    {
        var needed = AssembliesUsedBy(part).Except([guest, host]).ToList();
        for (int i = 0; i < needed.Count; i++)
        {
            needed.AddRange([.. AssembliesUsedBy(needed[i].Types).Except(needed)]);
        }

        return needed.Contains(host);
    }

    private IEnumerable<PeAssembly> AssembliesUsedBy(List<PeType> types) =>
        types.SelectMany(type => _uses[type]).Select(use => use.Owner.Assembly).Distinct();

    /// <summary>What an assembly with these types would cost, but for what is the same wherever they are.</summary>
    private int Cost(PeAssembly assembly, List<PeType> types)
    {
        var own = types.ToHashSet();
        int references = types.SelectMany(type => _uses[type]).Where(use => !own.Contains(use.Owner)).Distinct().Count();
        return types.Count == 0 ? 0 : new HeapCost(0, MethodSlots.Assign(assembly, types)!.Count, 0, 0, references).Bytes;
    }
}
