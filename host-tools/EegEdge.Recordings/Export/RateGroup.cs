namespace EegEdge.Recordings.Export;

/// <summary>A stream of the channels that share one rate, with a buffer for them.</summary>
internal sealed class RateGroup : IDisposable
{
    private readonly ISampleSource _source;
    private readonly double[] _last;

    public RateGroup(Recording recording, IEnumerable<Channel> channels, int length)
    {
        Channels = [.. channels];
        Rows = SignalReader.NewRows<double>(Channels.Length, length);
        _last = new double[Channels.Length];
        _source = recording.OpenSamples(Channels);
    }

    public Channel[] Channels { get; }

    public double[][] Rows { get; }

    /// <summary>Reads as many of the wanted samples as the rows hold, and returns that number.</summary>
    public int Read(long wanted)
    {
        int count = (int)Math.Min(wanted, Rows[0].Length);
        _source.Read(Rows, count);
        return count;
    }

    /// <summary>Puts each channel's last value in the blanks of the samples just read, and says whether there were any.</summary>
    public bool FillBlanks(int count)
    {
        bool hasBlanks = false;
        for (int row = 0; row < Rows.Length; row++)
        {
            foreach (ref double value in Rows[row].AsSpan(0, count))
            {
                hasBlanks |= double.IsNaN(value);
                value = _last[row] = double.IsNaN(value) ? _last[row] : value;
            }
        }

        return hasBlanks;
    }

    public void Dispose() => _source.Dispose();
}
