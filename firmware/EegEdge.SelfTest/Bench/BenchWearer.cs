using EegEdge.Core;

namespace EegEdge.SelfTest.Bench;

internal enum BenchActivity
{
    Rest,
    Seizure,
    Muscle,

    /// <summary>Random jumps between the converter's limits.</summary>
    FullScale,
    Flat,
}

/// <summary>Synthetic EEG in ADC codes, on an offset and both mains frequencies. Integers alone make it, so every runtime agrees.</summary>
internal sealed class BenchWearer(int rate)
{
    private const int Microvolt = 45;

    private int _noise = 1;

    public BenchActivity Activity { get; set; }

    public int Code(int frame, int input)
    {
        // A linear congruential generator (Numerical Recipes), whose top bits give -128 to 127.
        _noise = (_noise * 1_664_525) + 1_013_904_223;
        int noise = _noise >> 24;
        int offset = (input % 2 == 0 ? -40_000 : 25_000) * Microvolt;
        int background = offset + Wave(frame, 50, 300) + Wave(frame, 60, 200) + (noise * 2);
        frame += 7 * input;
        return Activity switch
        {
            BenchActivity.Rest => background + Wave(frame, 10, 12) + Wave(frame, 1, 10),
            BenchActivity.Seizure => background + Wave(frame, 5, 250) + Wave(frame, 10, 120) + Wave(frame, 15, 70),
            BenchActivity.Muscle => background + (noise * 2 * Microvolt),
            BenchActivity.FullScale => noise < 0 ? Units.SmallestCode : Units.LargestCode,
            _ => offset,
        };
    }

    /// <summary>Two parabolic arches a cycle, which stay within 6% of a sine.</summary>
    private int Wave(int frame, int hertz, int microvolts)
    {
        int phase = (2 * (frame * hertz % rate)) - rate;
        int arch = phase * (rate - (phase < 0 ? -phase : phase));
        return arch * 4 * microvolts / rate * Microvolt / rate;
    }
}
