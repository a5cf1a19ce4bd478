using EegEdge.Core;
using EegEdge.Firmware.Configuration;
using EegEdge.Simulator.Signals;

namespace EegEdge.Simulator.Budgeting;

/// <summary>Synthetic inputs that between them take every costly branch of the pipeline.</summary>
internal enum Stress
{
    /// <summary>Large waves that pass every threshold, and an alarm to report.</summary>
    Seizure,

    /// <summary>White noise, which has the most half-waves.</summary>
    Noise,

    /// <summary>Random codes over the converter's whole range, which saturate every sample.</summary>
    FullScale,
}

internal static class StressSignal
{
    private const double NoiseMicrovolts = 300;

    /// <summary>Endless frames of each input's code. The array is reused.</summary>
    public static IEnumerable<int[]> Frames(DeviceSettings board, Stress stress)
    {
        var random = new Random(1);
        int largest = stress == Stress.Noise ? (int)(NoiseMicrovolts / Units.MicrovoltsPerCode) : Units.LargestCode;
        return stress == Stress.Seizure
            ? SyntheticWearer.Frames(board, new(new Scene(Activity.Seizure, 30)))
            : Uniform(new int[board.InputCount]);

        IEnumerable<int[]> Uniform(int[] frame)
        {
            while (true)
            {
                for (int input = 0; input < frame.Length; input++)
                {
                    frame[input] = random.Next(~largest, largest + 1);
                }

                yield return frame;
            }
        }
    }
}
