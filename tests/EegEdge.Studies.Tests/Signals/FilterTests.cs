using EegEdge.Studies.Signals;
using EegEdge.Studies.Tests.Vectors;

namespace EegEdge.Studies.Tests.Signals;

public class FilterTests
{
    [Fact]
    public void The_band_pass_matches_scipy() =>
        Reference.AssertMatches("band-pass", new BandPass(0.5, 32, Reference.Rate).Apply(Reference.Signal));

    [Fact]
    public void Occo_with_flat_elements_matches_scipy() =>
        Reference.AssertMatches("flat", StructuringElement.SpikyPart(Reference.Signal, StructuringElement.Flat(3), StructuringElement.Flat(6)));

    [Fact]
    public void Occo_with_parabolic_elements_matches_scipy() => Reference.AssertMatches(
        "parabolic", StructuringElement.SpikyPart(Reference.Signal, StructuringElement.Parabolic(3, 25), StructuringElement.Parabolic(6, 25)));
}
