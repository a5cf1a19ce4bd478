using EegEdge.Studies.Signals;
using EegEdge.Studies.Tests.Vectors;

namespace EegEdge.Studies.Tests.Signals;

public class FilterTests
{
    [Fact]
    public void The_band_pass_matches_scipy() =>
        Reference.AssertMatches("band-pass", new BandPass(0.5, 32, Reference.Rate).Apply(Reference.Signal));

    [Theory]
    [InlineData(256)]
    [InlineData(173.61)]
    [InlineData(500)]
    public void Resampling_keeps_a_tone_and_its_timing(double rate)
    {
        static double[] Tone(double rate) => [.. Enumerable.Range(0, (int)(2 * rate)).Select(i => Math.Sin(2 * Math.PI * 11 * i / rate))];

        Reference.AssertClose(Tone(200)[30..^30], Resampling.To(200, 400, Tone(rate), rate)[30..^30], limit: 2e-3);
    }

    [Fact]
    public void Occo_with_flat_elements_matches_scipy() => Reference.AssertMatches(
        "flat", StructuringElement.SpikyPart(Reference.Signal, StructuringElement.Flat(3), StructuringElement.Flat(6)));

    [Fact]
    public void Occo_with_parabolic_elements_matches_scipy() => Reference.AssertMatches(
        "parabolic",
        StructuringElement.SpikyPart(Reference.Signal, StructuringElement.Parabolic(3, 25), StructuringElement.Parabolic(6, 25)));
}
