using EegEdge.Studies.Signals;
using EegEdge.Training;

namespace EegEdge.Studies.RiskLevels;

/// <summary>A way to bring out an epoch's transients: a wavelet with a threshold, or OCCO with a shape of element.</summary>
internal sealed record RiskFrontEnd(string Name, string Variant, Func<ResampledEpoch, double[]> Trace)
{
    // Elements of 45 and 85 ms. The parabolic ones are as high as the least peak that counts.
    private const int FirstRadius = 4;
    private const int SecondRadius = 8;

    public static readonly IReadOnlyList<RiskFrontEnd> All =
    [
        .. OrthogonalWavelet.All.SelectMany(Thresholded),
        Occo("flat", StructuringElement.Flat),
        Occo("parabolic", radius => StructuringElement.Parabolic(radius, WaveFeatures.PeakHeight)),
    ];

    private static IEnumerable<RiskFrontEnd> Thresholded(OrthogonalWavelet wavelet)
    {
        RiskFrontEnd With(string variant, Shrinkage shrinkage) =>
            new(wavelet.Name, variant, epoch => wavelet.Rebuild(shrinkage.Apply(epoch.Bands(wavelet)), epoch.Samples.Length));

        return Enum.GetValues<ShrinkageRule>()
            .Select(rule => With($"soft {FigureText.Name(rule)}", new Shrinkage(rule, IsSoft: true)))
            .Prepend(With("hard", new Shrinkage(ShrinkageRule.Sqtwolog, IsSoft: false)));
    }

    private static RiskFrontEnd Occo(string shape, Func<int, StructuringElement> element)
    {
        StructuringElement first = element(FirstRadius), second = element(SecondRadius);
        return new("occo", shape, epoch => StructuringElement.SpikyPart(epoch.Samples, first, second));
    }
}
