using EegEdge.Recordings.Selecting;

namespace EegEdge.Recordings;

/// <summary>Streams a <see cref="Selection"/> in microvolts, segment by segment, in one pass and in bounded memory.</summary>
public sealed class SignalReader : IDisposable
{
    // Small enough for the rows to stay in the processor's cache between decoding and mixing.
    private const int Chunk = 1024;

    private readonly Selection selection;
    private readonly List<Channel> channels = [];
    private readonly int[][] rowOfTerm;
    private readonly ISampleSource source;
    private readonly double[][] rows;
    private readonly double[] sum = new double[Chunk];
    private int nextSegment;
    private long remaining;

    internal SignalReader(Selection selection)
    {
        this.selection = selection;
        rowOfTerm = Array.ConvertAll(selection.Signals, terms => Array.ConvertAll(terms, term => RowOf(term.Channel)));
        rows = NewRows<double>(channels.Count, Chunk);
        source = selection.Recording.OpenSamples(channels);
    }

    /// <summary>The segment that <see cref="Read"/> is in.</summary>
    public Segment Segment { get; private set; }

    /// <summary>A block for <see cref="Read"/>: one row a signal.</summary>
    public float[][] NewBlock(int length) => NewRows<float>(selection.Count, length);

    /// <summary>Moves to the next segment, or at first to the first. False at the end of the recording.</summary>
    public bool NextSegment()
    {
        while (remaining > 0)
        {
            Fetch(Chunk);
        }

        if (nextSegment == selection.Recording.Segments.Count)
        {
            return false;
        }

        Segment = selection.Recording.Segments[nextSegment++];
        remaining = Segment.SampleCount(selection.Rate);
        return true;
    }

    /// <summary>Fills the block, or as much of it as the segment has left.</summary>
    /// <param name="block">One row a signal, all of one length.</param>
    /// <param name="railed">Rows of the same shape that learn which samples are at the end of the recorder's range.</param>
    /// <returns>The number of samples put in each row: zero at the end of the segment.</returns>
    public int Read(float[][] block, bool[][]? railed = null)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(block.Length, selection.Count);
        if (nextSegment == 0 && selection.Recording.Segments.Count > 0)
        {
            throw new InvalidOperationException($"Call {nameof(NextSegment)} before the first {nameof(Read)}.");
        }

        int filled = 0;
        while (filled < block[0].Length && remaining > 0)
        {
            int count = Fetch(Math.Min(Chunk, block[0].Length - filled));
            for (int signal = 0; signal < block.Length; signal++)
            {
                Mix(signal, block[signal].AsSpan(filled, count));
                if (railed is not null)
                {
                    MarkRails(signal, railed[signal].AsSpan(filled, count));
                }
            }

            filled += count;
        }

        return filled;
    }

    /// <inheritdoc/>
    public void Dispose() => source.Dispose();

    internal static T[][] NewRows<T>(int count, int length)
    {
        var rows = new T[count][];
        for (int row = 0; row < count; row++)
        {
            rows[row] = new T[length];
        }

        return rows;
    }

    private int RowOf(Channel channel)
    {
        if (!channels.Contains(channel))
        {
            channels.Add(channel);
        }

        return channels.IndexOf(channel);
    }

    private int Fetch(int wanted)
    {
        int count = (int)Math.Min(wanted, remaining);
        source.Read(rows, count);
        remaining -= count;
        return count;
    }

    // Sums are formed in double precision, so that two electrodes' large offsets cancel without loss.
    private void Mix(int signal, Span<float> output)
    {
        Term[] terms = selection.Signals[signal];
        if (terms.Length == 1)
        {
            SampleKernels.Narrow(rows[rowOfTerm[signal][0]], terms[0].Weight, output);
            return;
        }

        var total = sum.AsSpan(0, output.Length);
        total.Clear();
        for (int term = 0; term < terms.Length; term++)
        {
            SampleKernels.AddScaled(rows[rowOfTerm[signal][term]], terms[term].Weight, total);
        }

        SampleKernels.Narrow(total, 1, output);
    }

    private void MarkRails(int signal, Span<bool> railed)
    {
        railed.Clear();
        foreach (int row in rowOfTerm[signal])
        {
            SampleKernels.MarkOutside(rows[row], channels[row].Rails.Low, channels[row].Rails.High, railed);
        }
    }
}
