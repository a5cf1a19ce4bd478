using System.Reflection;
using System.Runtime.CompilerServices;
using EegEdge.Core;
using EegEdge.Firmware;
using EegEdge.Firmware.Loading;
using EegEdge.Protocol;

namespace EegEdge.Simulator.Counting;

/// <summary>Measures what a collection would leave on the interpreter's heap.</summary>
internal static class HeapCensus
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static readonly Assembly[] Portable = [typeof(Pipeline).Assembly, typeof(LineReader).Assembly, typeof(Device).Assembly];

    private static readonly FieldInfo[] Statics =
    [
        .. Portable.SelectMany(assembly => assembly.GetTypes())
            .SelectMany(type => type.GetFields(Declared | BindingFlags.Static))
            .Where(field => !field.IsLiteral && !field.Attributes.HasFlag(FieldAttributes.HasFieldRVA)),
    ];

    /// <summary>
    /// The bytes of every array, string and object of Core and Firmware that these objects or a static field lead to.
    /// The hardware adapters behind the firmware's interfaces are left out.
    /// </summary>
    public static int LiveBytes(params object[] roots) =>
        (Statics.Length * HeapLayout.BlockBytes) + Objects([.. roots, .. Statics.Select(field => field.GetValue(null))]).Sum(Size);

    /// <summary>The part of <see cref="LiveBytes"/> that is there only to fill a large heap.</summary>
    public static int BallastBytes(object root) => Objects([root]).OfType<Ballast>().Sum(piece => Size(piece) + Size(piece.Weight));

    private static HashSet<object> Objects(object?[] roots)
    {
        var pending = new Stack<object?>(roots);
        var seen = new HashSet<object>(ReferenceEqualityComparer.Instance);
        while (pending.TryPop(out object? item))
        {
            if (item is not (null or Enum) && seen.Add(item))
            {
                References(item).ToList().ForEach(pending.Push);
            }
        }

        return seen;
    }

    private static IEnumerable<object?> References(object item) => item switch
    {
        Array array => HoldsNumbers(array) ? [] : array.Cast<object?>(),
        Delegate => [],
        _ => IsPortable(item) ? InstanceFields(item.GetType()).Select(field => field.GetValue(item)) : [],
    };

    private static int Size(object item) => item switch
    {
        // A literal's text stays in flash.
        string text => ReferenceEquals(string.IsInterned(text), text) ? HeapLayout.BlockBytes : HeapLayout.StringBytes(text.Length),
        Array array => HeapLayout.ArrayBytes(
            array.Length,
            HoldsNumbers(array) ? RuntimeHelpers.SizeOf(array.GetType().GetElementType()!.TypeHandle) : HeapLayout.BlockBytes),
        Delegate => HeapLayout.ObjectBytes(fields: 2),
        _ => IsPortable(item) ? HeapLayout.ObjectBytes(InstanceFields(item.GetType()).Count()) : 0,
    };

    private static bool HoldsNumbers(Array array) => array.GetType().GetElementType() is { IsPrimitive: true } or { IsEnum: true };

    private static bool IsPortable(object item) => Portable.Contains(item.GetType().Assembly);

    private static IEnumerable<FieldInfo> InstanceFields(Type? type) =>
        type is null ? [] : type.GetFields(Declared | BindingFlags.Instance).Concat(InstanceFields(type.BaseType));
}
