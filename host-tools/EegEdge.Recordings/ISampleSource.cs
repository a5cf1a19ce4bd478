namespace EegEdge.Recordings;

/// <summary>A format's stream of some channels of one rate, in the file's units, with the segments end to end.</summary>
internal interface ISampleSource : IDisposable
{
    /// <summary>Puts the next <paramref name="count"/> samples at the start of each channel's row.</summary>
    void Read(double[][] rows, int count);
}
