namespace EegEdge.Studies.Features;

/// <summary>How samples become the eight grey levels of an image.</summary>
public enum GreyScale
{
    /// <summary>Over 0 to 1 µV, which gives the paper's tables and keeps little but each sample's sign.</summary>
    Paper,

    /// <summary>Over -500 to 500 µV.</summary>
    Amplitude,
}

/// <summary>Statistics of the grey-level co-occurrence matrix of a segment laid out as an image (Suguna Nanthini and Santhi).</summary>
internal sealed class TextureFeatures(GreyScale scale) : IFeatureSet
{
    public const int Samples = Side * Side;

    private const int Side = 64;
    private const int Levels = 8;
    private const double AmplitudeLimit = 500;

    public IReadOnlyList<string> Names { get; } = ["contrast", "correlation", "energy", "homogeneity"];

    public double[] Of(double[] segment)
    {
        // The image is filled column by column, so a pixel's right-hand neighbour is one column of samples later.
        int[] counts = new int[Levels * Levels];
        for (int pixel = 0; pixel < Samples - Side; pixel++)
        {
            counts[(Grey(segment[pixel]) * Levels) + Grey(segment[pixel + Side])]++;
        }

        double[] shares = Array.ConvertAll(counts, count => (double)count / (Samples - Side));
        double Mean(Func<int, int, double> term) => shares.Select((share, cell) => share * term(cell / Levels, cell % Levels)).Sum();

        double left = Mean((i, _) => i), right = Mean((_, j) => j);
        double spread = Math.Sqrt(Mean((i, _) => (i - left) * (i - left)) * Mean((_, j) => (j - right) * (j - right)));
        return
        [
            Mean((i, j) => (i - j) * (i - j)),
            spread < 1e-9 ? 1 : Mean((i, j) => (i - left) * (j - right)) / spread,
            shares.Sum(share => share * share),
            Mean((i, j) => 1.0 / (1 + Math.Abs(i - j))),
        ];
    }

    private int Grey(double sample)
    {
        double brightness = scale == GreyScale.Paper ? sample : (sample + AmplitudeLimit) / (2 * AmplitudeLimit);
        return (int)Math.Clamp(Math.Floor(Levels * brightness), 0, Levels - 1);
    }
}
