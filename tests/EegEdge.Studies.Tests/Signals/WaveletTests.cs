using CsCheck;
using EegEdge.Studies.Signals;
using EegEdge.Studies.Tests.Vectors;

namespace EegEdge.Studies.Tests.Signals;

public class WaveletTests
{
    [Theory]
    [InlineData("haar", "soft")]
    [InlineData("db2", "hard")]
    [InlineData("db4", "hard")]
    [InlineData("sym8", "soft")]
    public void Bands_and_the_denoised_signal_match_pywavelets(string name, string mode)
    {
        var wavelet = OrthogonalWavelet.All.Single(wavelet => wavelet.Name == name);
        double[][] bands = wavelet.Decompose(Reference.Signal, levels: 3);
        double[][] shrunk = new Shrinkage(ShrinkageRule.Sqtwolog, IsSoft: mode == "soft").Apply(bands);

        Reference.AssertMatches(name, bands.SelectMany(band => band));
        Reference.AssertMatches($"{name} {mode}", wavelet.Rebuild(shrunk, Reference.Signal.Length));
    }

    [Fact]
    public void A_signal_of_any_length_is_rebuilt_from_its_bands() =>
        Gen.Select(Gen.Double[-100, 100].Array[1, 200], Gen.Int[0, 3].Select(index => OrthogonalWavelet.All[index]), Gen.Int[1, 5]).Always(
            (signal, wavelet, levels) => Reference.AssertClose(signal, wavelet.Rebuild(wavelet.Decompose(signal, levels), signal.Length)));

    [Fact]
    public void The_lifting_form_of_db2_gives_the_same_coefficients()
    {
        double[] x = Reference.Signal;
        double root2 = Math.Sqrt(2), root3 = Math.Sqrt(3);
        double S(int n) => x[2 * n] + (root3 * x[(2 * n) + 1]);
        double D(int n) => x[(2 * n) + 1] - (root3 / 4 * S(n)) - ((root3 - 2) / 4 * S(n - 1));
        var inner = Enumerable.Range(0, 80).ToArray();

        double[][] bands = OrthogonalWavelet.Db2.Decompose(x, levels: 1);

        Reference.AssertClose(inner.Select(n => (S(n) - D(n + 1)) * (root3 - 1) / root2), bands[0][1..81]);
        Reference.AssertClose(inner.Select(n => -D(n + 1) * (root3 + 1) / root2), bands[1][1..81]);
    }
}
