using EegEdge.Linker.Metadata;

namespace EegEdge.Linker.Trimming;

/// <summary>Numbers an assembly's methods so that the runtime's table of native code still fits them.</summary>
/// <remarks>
/// A native method must keep its number. No other may take a native one's, used or not, or one beyond the table.
/// A type's methods have consecutive numbers.
/// </remarks>
internal static class MethodSlots
{
    /// <returns>The methods by number, with null for a number that goes unused; null if they do not fit the table.</returns>
    public static List<PeMethod?>? Assign(PeAssembly assembly, IEnumerable<PeType> types)
    {
        if (!assembly.HasNativeCode)
        {
            return [.. types.SelectMany(type => type.Methods)];
        }

        var slots = new PeMethod?[assembly.NativeSlots.Count];
        bool[] isTaken = [.. assembly.NativeSlots];
        var byStaying = types.Where(type => type.Methods.Count > 0).ToLookup(type => StaysInPlace(type, assembly));
        foreach (var type in byStaying[true])
        {
            isTaken.AsSpan(type.Methods[0].Slot..(type.Methods[^1].Slot + 1)).Fill(true);
            type.Methods.ForEach(method => slots[method.Slot] = method);
        }

        foreach (var methods in byStaying[false].Select(type => type.Methods).OrderByDescending(methods => methods.Count))
        {
            int first = isTaken.AsSpan().IndexOf(new bool[methods.Count]);
            if (first < 0)
            {
                return null;
            }

            isTaken.AsSpan(first, methods.Count).Fill(true);
            methods.CopyTo(slots!, first);
        }

        return [.. slots[..(Array.FindLastIndex(slots, method => method is not null) + 1)]];
    }

    /// <summary>Static constructors run in the order of their numbers, on which a library may rely.</summary>
    private static bool StaysInPlace(PeType type, PeAssembly assembly) =>
        type.Origin == assembly && type.Methods.Any(method => method.IsNative || method.Is(MethodTraits.StaticConstructor));
}
