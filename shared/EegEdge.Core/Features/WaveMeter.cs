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

    private const int SquareMicrovoltsQ16 = (int)((Units.MicrovoltsPerCount * Units.MicrovoltsPerCount * 65536) + 0.5);
    private const int HalfBlock = Timing.TracePerBlock / 2;

    // The epoch's sums so far, which the desktop's vector kernels also fill.
    public readonly HalfWaveFinder Finder = new();
    public int HalfWaves;
    public int DurationSum;
    public int DurationSquares;
    public int Peaks;
    public int Spikes;
    public int SharpWaves;

    private int _searched;
    private int _counted;

    public void Reset()
    {
        Finder.Reset();
        _searched = _counted = 0;
        ClearCounts();
    }

    /// <summary>Does one piece of a block's work on the workspace's signal.</summary>
    /// <returns>True once the block is measured, and the workspace lists its half-waves.</returns>
    public bool Step(Workspace work)
    {
        int start = _searched;
        if (start < Timing.TracePerBlock)
        {
            Finder.Find(work, start, _searched = start + HalfBlock);
            return false;
        }

        start = _counted;
        if (work.HalfWaves > start + HalfBlock)
        {
            Count(work, start, _counted = start + HalfBlock);
            return false;
        }

        Count(work, start, work.HalfWaves);
        _searched = _counted = 0;
        return true;
    }

    /// <summary>Writes the epoch's features and starts the next epoch.</summary>
    public void TakeFeatures(int[] features, int first)
    {
        const int Samples = Timing.TracePerEpoch;
        long squares = Finder.SumOfSquares, sum = Finder.Sum, durations = DurationSum;
        features[first + WaveFeature.Energy] = SquareMicrovolts(squares);
        features[first + WaveFeature.Variance] = SquareMicrovolts(squares - (sum * sum / Samples));
        features[first + WaveFeature.Peaks] = Peaks;
        features[first + WaveFeature.Events] = Spikes + SharpWaves;
        features[first + WaveFeature.SharpWaves] = SharpWaves;
        features[first + WaveFeature.AverageDuration] = durations == 0 ? 0 : DurationSum * Timing.TraceMilliseconds / HalfWaves;
        features[first + WaveFeature.DurationCovariance] =
            durations == 0 ? 0 : (int)(1000L * HalfWaves * DurationSquares / (durations * durations)) - 1000;
        Finder.SumOfSquares = Finder.Sum = 0;
        ClearCounts();
    }

    private static int SquareMicrovolts(long sumOfSquares)
    {
        long mean = (sumOfSquares / Timing.TracePerEpoch * SquareMicrovoltsQ16) >> 16;
        return mean > int.MaxValue ? int.MaxValue : (int)mean;
    }

    private void ClearCounts() => HalfWaves = DurationSum = DurationSquares = Peaks = Spikes = SharpWaves = 0;

    private void Count(Workspace work, int start, int end)
    {
        int[] durations = work.Durations, heights = work.Heights;
        int sum = 0, squares = 0, peaks = 0, spikes = 0, sharpWaves = 0;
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

        HalfWaves += end - start;
        DurationSum += sum;
        DurationSquares += squares;
        Peaks += peaks;
        Spikes += spikes;
        SharpWaves += sharpWaves;
    }
}
