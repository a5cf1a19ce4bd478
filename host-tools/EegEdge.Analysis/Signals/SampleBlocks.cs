using EegEdge.IO;
using EegEdge.Recordings;

namespace EegEdge.Analysis.Signals;

/// <summary>Part of one segment, in microvolts. Its rows are reused once the next block has been asked for.</summary>
internal sealed record SampleBlock(Segment Segment, bool StartsSegment, bool EndsSegment, float[][] Rows, int Count);

/// <summary>Cuts a selection into blocks.</summary>
internal sealed class SampleBlocks
{
    private const int LongestBlock = 1 << 15;

    /// <summary>A slow recording grows when it is resampled, so its blocks are bounded in time too.</summary>
    private const double LongestBlockSeconds = 128;

    private const double LowestRate = 50;
    private const double HighestRate = 50_000;

    private readonly Selection _selection;

    public SampleBlocks(Selection selection)
    {
        if (selection.Rate is < LowestRate or > HighestRate)
        {
            throw new InvalidDataException(
                $"{selection.Recording.Path} is sampled at {Wording.Number(selection.Rate)} Hz, and only {Wording.Number(LowestRate)} to " +
                $"{Wording.Number(HighestRate)} Hz can be analysed; check the rate, or choose the EEG signals with --channels.");
        }

        _selection = selection;
        double seconds = Math.Min(selection.Recording.RecordedSeconds, LongestBlockSeconds);
        BlockLength = (int)Math.Min(LongestBlock, (seconds * selection.Rate) + 1);
    }

    public int BlockLength { get; }

    public IEnumerable<SampleBlock> Read()
    {
        using var reader = _selection.OpenReader();
        var rails = new RailHolder(_selection, BlockLength);
        float[][] rows = reader.NewBlock(BlockLength);
        while (reader.NextSegment())
        {
            long total = reader.Segment.SampleCount(_selection.Rate);
            for (long done = 0; done < total;)
            {
                int count = reader.Read(rows, rails.Flags);
                rails.Hold(rows, count);
                yield return new(reader.Segment, done == 0, done + count == total, rows, count);
                done += count;
            }
        }
    }
}
