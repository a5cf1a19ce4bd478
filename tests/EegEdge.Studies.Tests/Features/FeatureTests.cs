using CsCheck;
using EegEdge.Studies.Data;
using EegEdge.Studies.Features;
using EegEdge.Studies.Tests.Vectors;

namespace EegEdge.Studies.Tests.Features;

public class FeatureTests
{
    // Whole numbers put many distances exactly on the tolerance.
    [Fact]
    public void Approximate_entropy_equals_its_definition() =>
        Gen.Select(Gen.Int[-6, 6].Select(x => (double)x).Array[5, 400], Gen.Int[1, 3], Gen.Int[0, 5]).Always(
            (series, m, r) => Assert.Equal(Phi(series, m, r) - Phi(series, m + 1, r), ApproximateEntropy.Of(series, m, r), 1e-12),
            iter: 30);

    [Fact]
    public void Samples_are_sorted_however_unevenly_they_spread() =>
        Gen.Double[-5, 5].Select(x => Math.Pow(x, 9)).Array[1, 300].Always(series =>
        {
            var (sorted, indexOf) = SampleOrder.Sort(series);
            Assert.Equal(series.Order(), sorted);
            Assert.Equal(series.Index().OrderBy(sample => sample.Item).Select(sample => sample.Index), indexOf);
        });

    [Fact]
    public void Only_a_tolerance_from_all_recordings_lets_entropy_see_amplitude()
    {
        double[] quiet = Reference.Signal, loud = Array.ConvertAll(quiet, x => 8 * x);
        double[] Of(ToleranceBasis basis, double[] segment) => new EntropyFeatures(2, basis, [quiet, loud]).Of(segment);

        Assert.Equal(Of(ToleranceBasis.Segment, quiet), Of(ToleranceBasis.Segment, loud));
        Assert.Equal(Of(ToleranceBasis.Band, quiet), Of(ToleranceBasis.Band, loud));
        Assert.NotEqual(Of(ToleranceBasis.Band, quiet), Of(ToleranceBasis.Segment, quiet));
        Assert.NotEqual(Of(ToleranceBasis.Recordings, quiet), Of(ToleranceBasis.Recordings, loud));
    }

    [Fact]
    public void Subband_features_match_scipy_and_pywavelets() =>
        Reference.AssertMatches("subband", new SubbandFeatures(Decomposition.Wavelet, Reference.Rate).Of(Reference.Signal), limit: 1e-7);

    [Fact]
    public void A_flat_signal_has_finite_features()
    {
        IFeatureSet[] sets =
        [
            new EntropyFeatures(2, ToleranceBasis.Segment, []),
            new TextureFeatures(GreyScale.Amplitude),
            new SubbandFeatures(Decomposition.Wavelet, 256),
            new SubbandFeatures(Decomposition.Emd, 256),
        ];

        Assert.All(sets, set => Assert.Equal(set.Names.Count, set.Of(new double[BonnFile.Samples]).Count(double.IsFinite)));
    }

    [Fact]
    public void The_amplitude_form_of_the_co_occurrence_matrix_sees_more_than_the_sign()
    {
        // Columns alternate between grey levels 4 and 7, which the paper's form cannot tell apart.
        double[] stripes = [.. Enumerable.Range(0, TextureFeatures.Samples).Select(i => i / 64 % 2 == 0 ? 10.0 : 400)];

        Reference.AssertClose([9, -1, 0.5, 0.25], new TextureFeatures(GreyScale.Amplitude).Of(stripes), limit: 1e-3);
        Reference.AssertClose([0, 1, 1, 1], new TextureFeatures(GreyScale.Paper).Of(stripes));
    }

    [DataTheory]
    [InlineData("Z/Z001", 24.2813, -0.0080, 0.2584, 0.5664)]
    [InlineData("Z/Z002", 10.6823, 0.0042, 0.6106, 0.8092)]
    [InlineData("Z/Z003", 23.6493, -0.0117, 0.2733, 0.5777)]
    [InlineData("Z/Z004", 23.9045, 0.0162, 0.2543, 0.5731)]
    [InlineData("Z/Z005", 21.8385, -0.0190, 0.3156, 0.6100)]
    [InlineData("S/S001", 22.3125, -0.0477, 0.3174, 0.6016)]
    [InlineData("S/S002", 24.6094, -0.0317, 0.2632, 0.5605)]
    [InlineData("S/S003", 23.0052, 0.0067, 0.2783, 0.5892)]
    [InlineData("S/S004", 24.7309, -0.0109, 0.2507, 0.5584)]
    [InlineData("S/S005", 22.6042, 0.0593, 0.2612, 0.5964)]
    public void Tables_1_and_2_of_the_glcm_paper_reproduce(
        string file, double contrast, double correlation, double energy, double homogeneity)
    {
        double[] segment = BonnFile.Parse(File.OpenRead(RealData.PathOf($"bonn/{file}.txt")), out _);

        Reference.AssertClose(
            [contrast, correlation, energy, homogeneity], new TextureFeatures(GreyScale.Paper).Of(segment), limit: 5.001e-5);
    }

    private static double Phi(double[] series, int length, double tolerance)
    {
        int[] starts = [.. Enumerable.Range(0, series.Length - length + 1)];
        bool Match(int i, int j) => Enumerable.Range(0, length).All(k => Math.Abs(series[i + k] - series[j + k]) <= tolerance);
        return starts.Average(i => Math.Log((double)starts.Count(j => Match(i, j)) / starts.Length));
    }
}
