using EegEdge.Core;
using EegEdge.Core.Dsp;
using EegEdge.Core.Features;

namespace EegEdge.Firmware.SelfTesting;

/// <summary>Puts a 10 Hz tone under an offset and both mains frequencies through the kernels, and reads off its band.</summary>
/// <remarks>The answer follows from the mathematics and not from this code, so it holds for any model.</remarks>
internal static class KnownAnswer
{
    // PyWavelets gives the tone a mean db2 coefficient of 211 µV between 6.25 and 12.5 Hz, or 2% either way with its phase.
    // The mains notches take up to a tenth off that.
    public const int LowestMicrovolts = 180;
    public const int HighestMicrovolts = 220;

    private const long PicovoltsPerCount = (long)(Units.MicrovoltsPerCount * 1e6);
    private const int ToneCodes = 4474; // 100 µV
    private const int MainsCodes = 10 * ToneCodes;
    private const int OffsetCodes = 1000 * ToneCodes;

    public static int Measure(int frameRate)
    {
        int[] slice = new int[frameRate / Timing.SlicesPerSecond];
        for (int i = 0; i < slice.Length; i++)
        {
            slice[i] = OffsetCodes + Sine(ToneCodes, i, slice.Length)
                + Sine(MainsCodes, 5 * i, slice.Length) + Sine(MainsCodes, 6 * i, slice.Length);
        }

        // The first epoch holds the filters' settling.
        var channel = new ChannelAnalyzer(new FrontEndSettings(FrontEnd.Wavelet), frameRate);
        for (int i = 0; i < 2 * Timing.SlicesPerEpoch; i++)
        {
            channel.Accept(slice, false);
            while (!channel.Step())
            {
            }
        }

        return (int)(channel.CopyFeatures()[Feature.D4] * PicovoltsPerCount / 1_000_000);
    }

    // Bhaskara's approximation, good to 0.2%, since the core library has no Math.
    private static int Sine(int amplitude, int phase, int period)
    {
        int twice = 2 * (phase % period);
        int half = twice % period;
        long arch = half * (period - half);
        int value = (int)(amplitude * 16L * arch / ((5L * period * period) - (4 * arch)));
        return twice < period ? value : -value;
    }
}
