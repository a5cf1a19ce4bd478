using CsCheck;
using EegEdge.Core.Acquisition;

namespace EegEdge.Core.Tests;

public class MontageTests
{
    private static readonly string[] Inputs = ["F7", "t3", "T8-P8", ""];

    [Theory]
    [InlineData("F7-T7", 700 - 30)]
    [InlineData("T3-f7", 30 - 700)]
    [InlineData("F7-Cz", 700)]
    [InlineData("CZ-T7", -30)]
    [InlineData("F7", 700)]
    [InlineData("T4-T6", -5)]
    [InlineData("P8-T8", 5)]
    public void Forms_a_derivation_from_electrodes_pairs_and_the_reference(string derivation, int expected) =>
        Assert.Equal(expected, Decode(derivation, 700, 30, -5, 999).Code);

    [Theory]
    [InlineData("F7-P7", "P7")]
    [InlineData("O1", "O1")]
    [InlineData("T8-O2", "O2")]
    [InlineData("T8-F7", "T8-F7")]
    [InlineData("F7-", "")]
    [InlineData("Cz-Cz", "a second electrode")]
    public void Names_the_missing_electrode(string derivation, string electrode)
    {
        var refusal = Assert.Throws<MontageException>(() => Decode(derivation));
        Assert.Equal(electrode, refusal.Electrode);
        Assert.Contains(derivation, refusal.Message);
    }

    [Fact]
    public void Any_two_codes_decode_to_their_difference()
    {
        var code = Gen.OneOf(Gen.Int[Units.SmallestCode, Units.LargestCode], Gen.Const(Units.SmallestCode), Gen.Const(Units.LargestCode));
        Gen.Select(code, code).Always(
            (plus, minus) => Assert.Equal(
                (plus - minus, DerivationDecoder.IsRailed(plus) || DerivationDecoder.IsRailed(minus)), Decode("F7-T7", plus, minus, 0, 0)));
    }

    [Fact]
    public void One_railed_electrode_is_seen_behind_a_plausible_difference() =>
        Assert.True(Decode("F7-T7", Units.LargestCode, 8_000_000, 0, 0).IsRailed);

    private static (int Code, bool IsRailed) Decode(string derivation, params int[] inputs)
    {
        var montage = Montage.Resolve([derivation], Inputs, [3, 6, 9, 12], "Cz");
        var slice = new PackedSlice(frames: 1, montage.EndByte - montage.FirstByte);
        slice.Fill(Rig.Frame(inputs), montage.FirstByte);
        int[] codes = new int[1];
        bool isRailed = new DerivationDecoder(montage, 0).Decode(slice, codes);
        return (codes[0], isRailed);
    }
}
