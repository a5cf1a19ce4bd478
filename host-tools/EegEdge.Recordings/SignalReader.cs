using EegEdge.Recordings.Selecting;

namespace EegEdge.Recordings;

/// <summary>Streams a <see cref="Selection"/> in microvolts, segment by segment, in one pass and in bounded memory.</summary>
public sealed class SignalReader : IDisposable
{
    // Small enough for the rows to stay in the processor's cache between decoding and mixing.
    private const int Chunk = 1024;

    private readonly Selection _selection;
    private readonly List<Channel> _channels = [];
    private readonly int[][] _rowOfTerm;
    private readonly ISampleSource _source;
    private readonly double[][] _rows;
    private readonly double[] _sum = new double[Chunk];
    private int _nextSegment;
    private long _remaining;

    internal SignalReader(Selection selection)
    {
        _selection = selection;
        _rowOfTerm = Array.ConvertAll(selection.Signals, terms => Array.ConvertAll(terms, term => RowOf(term.Channel)));
        _rows = NewRows<double>(_channels.Count, Chunk);
        _source = selection.Recording.OpenSamples(_channels);
    }

    /// <summary>The segment that <see cref="Read(float[][])"/> is in.</summary>
    public Segment Segment { get; private set; }

    /// <summary>A block for <see cref="Read(float[][])"/>: one row a signal.</summary>
    public float[][] NewBlock(int length) => NewRows<float>(_selection.Count, length);

    /// <summary>Moves to the next segment, or at first to the first. False at the end of the recording.</summary>
    public bool NextSegment()
    {
        while (_remaining > 0)
        {
            Fetch(Chunk);
        }

        if (_nextSegment == _selection.Recording.Segments.Count)
        {
            return false;
        }

        Segment = _selection.Recording.Segments[_nextSegment++];
        _remaining = Segment.SampleCount(_selection.Rate);
        return true;
    }

    /// <summary>Fills the block, or as much of it as the segment has left.</summary>
    /// <param name="block">One row a signal, all of one length.</param>
    /// <returns>The number of samples put in each row: zero at the end of the segment.</returns>
    public int Read(float[][] block) => Read(block, railed: null);

    /// <param name="railed">Rows of the block's shape that learn which samples are at the end of the recorder's range.</param>
    internal int Read(float[][] block, bool[][]? railed)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(block.Length, _selection.Count);
        if (_nextSegment == 0 && _selection.Recording.Segments.Count > 0)
        {
            throw new InvalidOperationException($"Call {nameof(NextSegment)} before the first {nameof(Read)}.");
        }

        int filled = 0;
        while (filled < block[0].Length && _remaining > 0)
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
    public void Dispose() => _source.Dispose();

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
        if (!_channels.Contains(channel))
        {
            _channels.Add(channel);
        }

        return _channels.IndexOf(channel);
    }

    private int Fetch(int wanted)
    {
        int count = (int)Math.Min(wanted, _remaining);
        _source.Read(_rows, count);
        _remaining -= count;
        return count;
    }

    // Sums are formed in double precision, so that two electrodes' large offsets cancel without loss.
    private void Mix(int signal, Span<float> output)
    {
        ChannelTerm[] terms = _selection.Signals[signal];
        if (terms.Length == 1)
        {
            SampleKernels.Narrow(_rows[_rowOfTerm[signal][0]], terms[0].Weight, output);
            return;
        }

        var total = _sum.AsSpan(0, output.Length);
        total.Clear();
        for (int term = 0; term < terms.Length; term++)
        {
            SampleKernels.AddScaled(_rows[_rowOfTerm[signal][term]], terms[term].Weight, total);
        }

        SampleKernels.Narrow(total, 1, output);
    }

    private void MarkRails(int signal, Span<bool> railed)
    {
        railed.Clear();
        foreach (int row in _rowOfTerm[signal])
        {
            SampleKernels.MarkOutside(_rows[row], _channels[row].Rails.Low, _channels[row].Rails.High, railed);
        }
    }
}
