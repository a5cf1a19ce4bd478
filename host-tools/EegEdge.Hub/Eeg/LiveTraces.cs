using EegEdge.Core;

namespace EegEdge.Hub.Eeg;

/// <summary>Some seconds of each input, in whole microvolts.</summary>
internal sealed record TracePiece(IReadOnlyList<string> Labels, int Rate, double Position, int[][] Microvolts);

/// <summary>The newest EEG, for pages that draw it. Each reads at its own pace, and a slow one misses some.</summary>
internal sealed class LiveTraces
{
    private const int KeptSeconds = 5;

    private readonly Queue<EegBlock> _blocks = new();

    public void Add(EegBlock block)
    {
        lock (_blocks)
        {
            _blocks.Enqueue(block);
            while (_blocks.Peek().End < block.Position - KeptSeconds)
            {
                _blocks.Dequeue();
            }
        }
    }

    /// <summary>What begins after a position.</summary>
    public List<TracePiece> After(double position)
    {
        EegBlock[] blocks;
        lock (_blocks)
        {
            blocks = [.. _blocks.Where(block => block.Position > position)];
        }

        return [.. blocks.Select(block => new TracePiece(block.Layout.Labels, block.Layout.Rate, block.Position, MicrovoltsOf(block)))];
    }

    private static int[][] MicrovoltsOf(EegBlock block) => [.. block.Layout.Labels.Select((_, input) => MicrovoltsOf(block, input))];

    private static int[] MicrovoltsOf(EegBlock block, int input) =>
        [.. Enumerable.Range(0, block.Frames).Select(frame => (int)Math.Round(block.Frame(frame)[input] * Units.MicrovoltsPerCode))];
}
