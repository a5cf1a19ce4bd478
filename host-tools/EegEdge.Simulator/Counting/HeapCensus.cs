using System.Reflection;
using System.Runtime.CompilerServices;
using EegEdge.Core;
using EegEdge.Firmware;
using EegEdge.Protocol;

namespace EegEdge.Simulator.Counting;

/// <summary>Measures what a collection would leave on the interpreter's heap.</summary>
internal static class HeapCensus
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static readonly Assembly[] Portable = [typeof(Pipeline).Assembly, typeof(LineReader).Assembly, typeof(Device).Assembly];

    /// <summary>
    /// The bytes of every array, string and object of Core and Firmware that these objects or a static field lead to.
    /// The hardware adapters behind the firmware's interfaces are left out.
    /// </summary>
    public static int LiveBytes(params object[] roots)
    {
        var statics = Portable.SelectMany(assembly => assembly.GetTypes())
            .SelectMany(type => type.GetFields(Declared | BindingFlags.Static))
            .Where(field => !field.IsLiteral && !field.Attributes.HasFlag(FieldAttributes.HasFieldRVA))
            .ToList();
        var pending = new Stack<object?>([.. roots, .. statics.Select(field => field.GetValue(null))]);
        var seen = new HashSet<object>(ReferenceEqualityComparer.Instance);
        int bytes = statics.Count * HeapLayout.BlockBytes;
        while (pending.TryPop(out object? item))
        {
            bytes += item is null or Enum || !seen.Add(item) ? 0 : Visit(item, pending);
        }

        return bytes;
    }

    private static int Visit(object item, Stack<object?> pending)
    {
        switch (item)
        {
            // A literal's text stays in flash.
            case string text:
                return ReferenceEquals(string.IsInterned(text), text) ? HeapLayout.BlockBytes : HeapLayout.StringBytes(text.Length);
            case Array array when array.GetType().GetElementType() is { } element && (element.IsPrimitive || element.IsEnum):
                return HeapLayout.ArrayBytes(array.Length, RuntimeHelpers.SizeOf(element.TypeHandle));
            case Array array:
                array.Cast<object?>().ToList().ForEach(pending.Push);
                return HeapLayout.ArrayBytes(array.Length, HeapLayout.BlockBytes);
            case var _ when Portable.Contains(item.GetType().Assembly):
                var fields = InstanceFields(item.GetType()).ToList();
                fields.ForEach(field => pending.Push(field.GetValue(item)));
                return HeapLayout.ObjectBytes(fields.Count);
            default:
                return 0;
        }
    }

    private static IEnumerable<FieldInfo> InstanceFields(Type? type) =>
        type is null ? [] : type.GetFields(Declared | BindingFlags.Instance).Concat(InstanceFields(type.BaseType));
}
