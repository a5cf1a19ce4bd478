using EegEdge.Recordings;

namespace EegEdge.Analysis.Signals;

/// <summary>Part of one segment, in microvolts. Its rows are reused once the next block has been asked for.</summary>
internal sealed record SampleBlock(Segment Segment, bool StartsSegment, bool EndsSegment, float[][] Rows, int Count);

/// <summary>Cuts a selection into blocks, and in a long recording reads each while the one before it is in use.</summary>
internal sealed class SampleBlocks
{
    private const int LongestBlock = 1 << 16;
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
        BlockLength = (int)Math.Min(LongestBlock, (selection.Recording.RecordedSeconds * selection.Rate) + 1);
    }

    public int BlockLength { get; }

    /// <summary>Long enough for a second core to pay. Short clips are better run side by side.</summary>
    public bool IsLong => _selection.Recording.RecordedSeconds * _selection.Rate > 4 * LongestBlock;

    public IEnumerable<SampleBlock> Read() => IsLong ? Prefetch.OneAhead(ReadInTurn(buffers: 2)) : ReadInTurn(buffers: 1);

    private IEnumerable<SampleBlock> ReadInTurn(int buffers)
    {
        using var reader = _selection.OpenReader();
        var rails = new RailHolder(_selection, BlockLength);
        var free = new Queue<float[][]>();
        while (reader.NextSegment())
        {
            long total = reader.Segment.SampleCount(_selection.Rate);
            for (long done = 0; done < total;)
            {
                float[][] rows = free.Count < buffers ? reader.NewBlock(BlockLength) : free.Dequeue();
                free.Enqueue(rows);
                int count = reader.Read(rows, rails.Flags);
                rails.Hold(rows, count);
                yield return new(reader.Segment, done == 0, done + count == total, rows, count);
                done += count;
            }
        }
    }
}
