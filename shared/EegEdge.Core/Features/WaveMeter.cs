using System;
using EegEdge.Core.Dsp;

namespace EegEdge.Core.Features;

/// <summary>Measures the seven <see cref="WaveFeature"/>s of one signal, a block at a time. Quotients round down.</summary>
internal sealed class WaveMeter
{
    /// <summary>A half-wave is a peak when it rises or falls by more than 30 µV.</summary>
    public const int PeakHeight = (int)((30 / Units.MicrovoltsPerCount) + 0.5);

    public const int ShortestSpike = 20 / Timing.TraceMilliseconds;
    public const int ShortestSharpWave = 70 / Timing.TraceMilliseconds;
    public const int LongestSharpWave = 200 / Timing.TraceMilliseconds;

    public const int StateLength = 6;

    // In a channel's state: the epoch's sums so far, which the desktop's vector kernels also fill.
    public const int HalfWaves = ChannelState.Waves;
    public const int DurationSum = ChannelState.Waves + 1;
    public const int DurationSquares = ChannelState.Waves + 2;
    public const int Peaks = ChannelState.Waves + 3;
    public const int Spikes = ChannelState.Waves + 4;
    public const int SharpWaves = ChannelState.Waves + 5;

    /// <summary>A second signal of the same channel needs a state of its own, which may end here.</summary>
    public const int StateEnd = ChannelState.Waves + StateLength;

    private const int SquareMicrovoltsQ16 = (int)((Units.MicrovoltsPerCount * Units.MicrovoltsPerCount * 65536) + 0.5);
    private const int HalfBlock = Timing.TracePerBlock / 2;

    private int _searched;
    private int _counted;

    /// <summary>Writes the epoch's features and starts the next epoch.</summary>
    public static void TakeFeatures(int[] state, int[] features, int first)
    {
        const int Samples = Timing.TracePerEpoch;
        long squares = ((long)state[HalfWaveFinder.HighSquares] << HalfWaveFinder.SquaresShift) + state[HalfWaveFinder.LowSquares];
        long sum = state[HalfWaveFinder.Sum], durations = state[DurationSum];
        features[first + WaveFeature.Energy] = SquareMicrovolts(squares);
        features[first + WaveFeature.Variance] = SquareMicrovolts(squares - (sum * sum / Samples));
        features[first + WaveFeature.Peaks] = state[Peaks];
        features[first + WaveFeature.Events] = state[Spikes] + state[SharpWaves];
        features[first + WaveFeature.SharpWaves] = state[SharpWaves];
        features[first + WaveFeature.AverageDuration] =
            durations == 0 ? 0 : state[DurationSum] * Timing.TraceMilliseconds / state[HalfWaves];
        features[first + WaveFeature.DurationCovariance] =
            durations == 0 ? 0 : (int)(1000L * state[HalfWaves] * state[DurationSquares] / (durations * durations)) - 1000;
        state[HalfWaveFinder.Sum] = state[HalfWaveFinder.HighSquares] = state[HalfWaveFinder.LowSquares] = 0;
        Array.Clear(state, ChannelState.Waves, StateLength);
    }

    /// <summary>Does one piece of a block's work on the workspace's signal.</summary>
    /// <returns>True once the block is measured, and the workspace lists its half-waves.</returns>
    public bool Step(int[] state, Workspace work)
    {
        int start = _searched;
        if (start < Timing.TracePerBlock)
        {
            HalfWaveFinder.Find(state, work, start, _searched = start + HalfBlock);
            return false;
        }

        start = _counted;
        if (work.HalfWaves > start + HalfBlock)
        {
            Count(state, work, start, _counted = start + HalfBlock);
            return false;
        }

        Count(state, work, start, work.HalfWaves);
        _searched = _counted = 0;
        return true;
    }

    private static int SquareMicrovolts(long sumOfSquares)
    {
        long mean = (sumOfSquares / Timing.TracePerEpoch * SquareMicrovoltsQ16) >> 16;
        return mean > int.MaxValue ? int.MaxValue : (int)mean;
    }

    private static void Count(int[] state, Workspace work, int start, int end)
    {
        int[] durations = work.Durations, heights = work.Heights;
        int sum = state[DurationSum], squares = state[DurationSquares];
        int peaks = state[Peaks], spikes = state[Spikes], sharpWaves = state[SharpWaves];
        for (int i = start; i < end; i++)
        {
            int duration = durations[i];
            if (duration > HalfWaveFinder.LongestDuration)
            {
                duration = HalfWaveFinder.LongestDuration;
            }

            sum += duration;
            squares += duration * duration;
            if (heights[i] <= PeakHeight)
            {
                continue;
            }

            peaks++;
            if (duration is >= ShortestSpike and < ShortestSharpWave)
            {
                spikes++;
            }
            else if (duration is >= ShortestSharpWave and <= LongestSharpWave)
            {
                sharpWaves++;
            }
        }

        state[HalfWaves] += end - start;
        state[DurationSum] = sum;
        state[DurationSquares] = squares;
        state[Peaks] = peaks;
        state[Spikes] = spikes;
        state[SharpWaves] = sharpWaves;
    }
}
