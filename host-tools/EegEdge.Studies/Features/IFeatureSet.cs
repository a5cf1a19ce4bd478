namespace EegEdge.Studies.Features;

/// <summary>One paper's features of a segment of one channel, in microvolts.</summary>
internal interface IFeatureSet
{
    IReadOnlyList<string> Names { get; }

    double[] Of(double[] segment);
}
