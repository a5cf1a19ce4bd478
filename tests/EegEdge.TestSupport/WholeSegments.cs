using EegEdge.Recordings;

namespace EegEdge.TestSupport;

public static class WholeSegments
{
    /// <summary>Reads a short recording whole: for each segment, one array a signal.</summary>
    public static IEnumerable<float[][]> ReadSegments(this Selection selection)
    {
        using var reader = selection.OpenReader();
        while (reader.NextSegment())
        {
            float[][] signals = reader.NewBlock(checked((int)reader.Segment.SampleCount(selection.Rate)));
            reader.Read(signals);
            yield return signals;
        }
    }
}
