namespace EegEdge.Simulator.Counting;

/// <summary>Runs host code against copies of Core and Firmware that count their own IL instructions.</summary>
internal static class Counted
{
    private static readonly Lazy<CountedContext> Context =
        new(() => new CountedContext("EegEdge.Core", "EegEdge.Protocol", "EegEdge.Firmware"));

    /// <summary>
    /// Runs <paramref name="work"/> where a <see cref="Tally"/> counts. Variables that it captures are copied in, and its
    /// result is copied out, so return what you need: assigning to a captured variable changes only the copy.
    /// Any number of threads may do this at once.
    /// </summary>
    public static T Run<T>(Func<T> work) => Tally.IsAvailable ? work() : Context.Value.Run(work);

    /// <inheritdoc cref="Run{T}"/>
    public static void Run(Action work)
    {
        if (Tally.IsAvailable)
        {
            work();
        }
        else
        {
            Context.Value.Run(work);
        }
    }
}
