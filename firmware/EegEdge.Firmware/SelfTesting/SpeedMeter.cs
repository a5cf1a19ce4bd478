using EegEdge.Firmware.Hardware;

namespace EegEdge.Firmware.SelfTesting;

/// <summary>Times a loop of known length.</summary>
internal static class SpeedMeter
{
    private const int Turns = 1000;
    private const int InstructionsPerTurn = 13;

    /// <summary>Thousands of IL instructions a second.</summary>
    public static long Measure(IClock clock)
    {
        long start = clock.Microseconds();
        _ = Spin();
        return Turns * InstructionsPerTurn * 1000L / (clock.Microseconds() - start + 1);
    }

    private static int Spin()
    {
        int sum = 0;
        for (int i = 0; i < Turns; i++)
        {
            sum += i ^ sum;
        }

        return sum;
    }
}
