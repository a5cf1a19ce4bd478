namespace EegEdge.Hub.Eeg;

/// <summary>Which inputs are streamed, and how fast.</summary>
internal sealed record EegLayout(IReadOnlyList<string> Labels, int Rate)
{
    public bool Matches(EegLayout? other) => Rate == other?.Rate && Labels.SequenceEqual(other.Labels);
}

/// <summary>Consecutive frames of ADC codes.</summary>
/// <param name="Position">That of the first frame, on the <see cref="EegClock"/>.</param>
/// <param name="Time">When the first frame was sampled, by the hub's local clock.</param>
internal sealed record EegBlock(EegLayout Layout, double Position, DateTime Time, int[] Codes)
{
    public int Frames => Codes.Length / Layout.Labels.Count;

    public double End => Position + ((double)Frames / Layout.Rate);

    public ReadOnlySpan<int> Frame(int index) => Codes.AsSpan(index * Layout.Labels.Count, Layout.Labels.Count);
}
