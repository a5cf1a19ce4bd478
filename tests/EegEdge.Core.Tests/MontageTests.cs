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
    public void Any_two_codes_at_odd_or_even_offsets_decode_to_their_difference()
    {
        var code = Gen.OneOf(Gen.Int[Units.SmallestCode, Units.LargestCode], Gen.Const(Units.SmallestCode), Gen.Const(Units.LargestCode));
        Gen.Select(code.Array[4], Gen.Int[0, 4], Gen.Int[1, 4]).Always(
            (inputs, plus, further) =>
            {
                string[] names = ["A", "B", "C", "D", "Cz"];
                int[] codes = [.. inputs, 0];
                int minus = (plus + further) % names.Length;
                Assert.Equal(
                    (codes[plus] - codes[minus], DerivationDecoder.IsRailed(codes[plus]) || DerivationDecoder.IsRailed(codes[minus])),
                    Decode($"{names[plus]}-{names[minus]}", names[..4], inputs));
            },
            iter: 500);
    }

    [Fact]
    public void One_railed_electrode_is_seen_behind_a_plausible_difference() =>
        Assert.True(Decode("F7-T7", Units.LargestCode, 8_000_000, 0, 0).IsRailed);

    private static (int Code, bool IsRailed) Decode(string derivation, params int[] inputs) => Decode(derivation, Inputs, inputs);

    private static (int Code, bool IsRailed) Decode(string derivation, string[] electrodes, int[] inputs)
    {
        var montage = Montage.Resolve([derivation], electrodes, [3, 6, 9, 12], "Cz");
        int plus = montage.PackedOffset(montage.PlusInput(0)), minus = montage.PackedOffset(montage.MinusInput(0));
        int[] codes = new int[1];
        bool isRailed = DerivationDecoder.Decode(Rig.Words(Rig.Frame(inputs)), montage.FirstByte / 2, step: 0, plus, minus, codes);
        return (codes[0], isRailed);
    }
}
