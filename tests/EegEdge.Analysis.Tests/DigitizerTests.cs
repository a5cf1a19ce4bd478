using System.Runtime.Intrinsics;
using CsCheck;
using EegEdge.Analysis.Signals;
using EegEdge.Core;

namespace EegEdge.Analysis.Tests;

public class DigitizerTests
{
    public static TheoryData<double> Rates => [100, 128, 160, 173.61, 200, 250, 250.01, 256, 500, 512, 2048];

    [Theory]
    [MemberData(nameof(Rates))]
    public void Tones_come_out_on_time_and_within_a_thousandth(double rate)
    {
        static double Signal(double time) => 30_000 + (100 * Math.Sin(Math.Tau * 3 * time)) + (100 * Math.Cos(Math.Tau * 27 * time));

        int[] codes = Convert([.. Enumerable.Range(0, (int)(100 * rate)).Select(n => (float)Signal(n / rate))], rate, 4096);

        Assert.Equal(25_000, codes.Length);

        // Within half a filter of either end, the filter reaches past the recording.
        int reach = (int)(ResamplingFilter.For(rate, 250).Length / 2 * 250 / rate) + 1;
        var inner = Enumerable.Range(reach, codes.Length - (2 * reach));
        Assert.InRange(inner.Max(n => Math.Abs((codes[n] * Units.MicrovoltsPerCode) - Signal(n / 250.0))), 0, 0.2);
    }

    [Fact]
    public void What_lies_above_the_new_rate_does_not_fold_into_the_EEG()
    {
        int[] codes = Convert([.. Enumerable.Range(0, 4000).Select(n => (float)(1000 * Math.Sin(Math.Tau * 240 * n / 1000)))], 1000, 4096);
        Assert.InRange(codes[50..^50].Max(Math.Abs) * Units.MicrovoltsPerCode, 0, 0.5);
    }

    [Theory]
    [MemberData(nameof(Rates))]
    public void Block_size_never_changes_a_result(double rate) => Gen.Select(Gen.Float[-500, 500].Array[1, 700], Gen.Int[1, 99]).Always(
        (signal, block) => Assert.Equal(Convert(signal, rate, signal.Length), Convert(signal, rate, block)), iter: 15);

    [Theory]
    [InlineData(1e9f, Units.LargestCode)]
    [InlineData(-1e9f, Units.SmallestCode)]
    [InlineData(187_000f, 8_366_238)]
    public void A_constant_stays_exact_and_is_clipped_to_the_converters_range(float microvolts, int code) =>
        Assert.InRange(Assert.Single(Convert([.. Enumerable.Repeat(microvolts, 999)], 256, 100).Distinct()), code - 1, code + 1);

    private static int[] Convert(float[] signal, double rate, int block)
    {
        var digitizer = new Digitizer(rate, 250, gain: 1, block);
        var frames = new Vector128<int>[digitizer.MostFrames];
        float[][] pieces = [.. signal.Chunk(block)];
        return [.. pieces
            .SelectMany((piece, i) => frames[..digitizer.Convert([piece], piece.Length, i == 0, i == pieces.Length - 1, frames)])
            .Select(frame => frame[0])];
    }
}
