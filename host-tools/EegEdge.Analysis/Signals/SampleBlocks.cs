using EegEdge.IO;
using EegEdge.Recordings;

namespace EegEdge.Analysis.Signals;

/// <summary>Part of one segment, in microvolts. Its rows are reused once the next block has been asked for.</summary>
internal sealed record SampleBlock(
    Segment Segment, bool StartsSegment, bool EndsSegment, float[][] Rows, int Count, IReadOnlyList<EpochFlaws> Flaws);

/// <summary>Cuts a selection into blocks, with its short gaps bridged.</summary>
internal sealed class SampleBlocks
{
    private const int LongestBlock = 1 << 15;

    /// <summary>A slow recording grows when it is resampled, so its blocks are bounded in time too.</summary>
    private const double LongestBlockSeconds = 128;

    public const double LowestRate = 50;
    public const double HighestRate = 50_000;

    private readonly Selection _selection;

    public SampleBlocks(Selection selection)
    {
        if (selection.Rate is < LowestRate or > HighestRate)
        {
            throw new InvalidDataException(
                $"{selection.Recording.Path} is sampled at {Wording.Number(selection.Rate)} Hz, and only {Wording.Number(LowestRate)} to " +
                $"{Wording.Number(HighestRate)} Hz can be analysed; check the rate, " +
                $"or choose the EEG signals with {selection.Recording.Options.Names.Channels}.");
        }

        _selection = selection;
        double seconds = Math.Min(selection.Recording.DurationSeconds, LongestBlockSeconds);
        BlockLength = (int)Math.Min(LongestBlock, (seconds * selection.Rate) + 1);
    }

    public int BlockLength { get; }

    public IEnumerable<SampleBlock> Read()
    {
        using var reader = _selection.OpenReader();
        var rails = new RailHolder(_selection, BlockLength);
        float[][] rows = reader.NewBlock(BlockLength);
        foreach (var run in SegmentRun.In(_selection))
        {
            reader.NextSegment();
            var bridge = run.Gaps == 0 ? null : new GapBridge(reader, run, _selection.Count, _selection.Rate, BlockLength);
            var flaws = new FlawCounter(_selection.Count, _selection.Rate);
            for (long done = 0; done < run.Samples;)
            {
                int count = bridge?.Read(rows, rails.Flags) ?? reader.Read(rows, rails.Flags);
                rails.Hold(rows, count);
                bool isLast = done + count == run.Samples;
                yield return new(run.Span, done == 0, isLast, rows, count, flaws.Add(rails.Flags, bridge?.IsBridged, count));
                done += count;
            }
        }
    }
}
