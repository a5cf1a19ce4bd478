using System.Runtime.CompilerServices;

namespace EegEdge.Simulator.Counting;

/// <summary>What one method executed and allocated, the methods that it called excluded.</summary>
internal sealed record MethodCount(string Type, string Method, long Instructions, long Charges, long Allocations);

/// <summary>Counts the work of Core and Firmware on one thread. It stays at zero outside <see cref="Counted"/>.</summary>
internal sealed class Tally
{
    [ThreadStatic]
    private static Tally? _current;

    private static (string Type, string Method)[] _methods = [];

    private readonly Counters[] _byMethod = new Counters[_methods.Length];
    private Counters _total;

    /// <summary>This code is running against the instrumented assemblies.</summary>
    public static bool IsAvailable => _methods.Length > 0;

    /// <summary>IL instructions executed: an exact count, free of any estimate.</summary>
    public long Instructions => _total.Instructions;

    /// <summary>The further cost of calls and allocations in instructions' worth, as <see cref="CallCharges"/> states it.</summary>
    public long Charges => _total.Charges;

    /// <summary>Objects, arrays, boxes and strings created.</summary>
    public long Allocations => _total.Allocations;

    /// <summary>Every method that ran, the busiest first.</summary>
    public IEnumerable<MethodCount> ByMethod =>
        _methods.Zip(_byMethod, (at, n) => new MethodCount(at.Type, at.Method, n.Instructions, n.Charges, n.Allocations))
            .Where(method => method.Instructions > 0)
            .OrderByDescending(method => method.Instructions);

    public static Tally Of(Action work)
    {
        var tally = new Tally();
        using (tally.Collect())
        {
            work();
        }

        return tally;
    }

    /// <summary>Counts nothing until the scope is disposed, for host code that uses Core in the middle of a count.</summary>
    public static Scope Suspend() => new(null);

    /// <summary>Counts this thread's work here, and nowhere else, until the scope is disposed.</summary>
    public Scope Collect() => new(this);

    /// <summary>Called once by <see cref="CountedContext"/>, on the copy of this class inside it.</summary>
    internal static void Begin((string Type, string Method)[] instrumented) => _methods = instrumented;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void Executed(long instructions, int charge, int method)
    {
        if (_current is { } tally)
        {
            ref var own = ref tally._byMethod[method];
            own.Instructions += instructions;
            own.Charges += charge;
            tally._total.Instructions += instructions;
            tally._total.Charges += charge;
        }
    }

    internal static void Allocated(int method)
    {
        if (_current is { } tally)
        {
            tally._byMethod[method].Allocations++;
            tally._total.Allocations++;
        }
    }

    internal readonly ref struct Scope
    {
        private readonly Tally? _outer = _current;

        public Scope(Tally? inner) => _current = inner;

        public void Dispose() => _current = _outer;
    }

    private struct Counters
    {
        public long Instructions;
        public long Charges;
        public long Allocations;
    }
}
