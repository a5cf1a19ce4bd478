namespace EegEdge.Recordings.Export;

/// <summary>A stream of the channels that share one rate, with a buffer for them.</summary>
internal sealed class RateGroup : IDisposable
{
    private readonly ISampleSource _source;

    public RateGroup(Recording recording, IEnumerable<Channel> channels, int length)
    {
        Channels = [.. channels];
        Rows = SignalReader.NewRows<double>(Channels.Length, length);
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

    public void Dispose() => _source.Dispose();
}
