using System.Numerics.Tensors;
using EegEdge.Core.Features;

namespace EegEdge.Studies.RiskLevels;

/// <summary>The seven features of a code word, in floating point and in the order of <see cref="WaveFeature"/>.</summary>
internal static class WaveFeatures
{
    /// <summary>A half-wave is a peak when it rises or falls by more than this many microvolts.</summary>
    public const double PeakHeight = 30;

    /// <summary>A turn counts once the trace has come back by more than this, so that ripple does not split a wave.</summary>
    private const double Hysteresis = 5;

    private const int SampleMilliseconds = 1000 / ResampledEpoch.Rate;
    private const int ShortestSpike = 20;
    private const int ShortestSharpWave = 70;
    private const int LongestSharpWave = 200;

    /// <summary>Energy and variance are the epoch's own; the other five come from the half-waves of a front end's trace.</summary>
    public static void Measure(double[] epoch, double[] trace, Span<float> features)
    {
        features.Clear();
        double energy = TensorPrimitives.SumOfSquares<double>(epoch) / epoch.Length;
        double mean = TensorPrimitives.Sum<double>(epoch) / epoch.Length;
        features[WaveFeature.Energy] = (float)energy;
        features[WaveFeature.Variance] = (float)(energy - (mean * mean));

        double count = 0, sum = 0, squares = 0;
        foreach (var (milliseconds, height) in HalfWaves(trace))
        {
            (count, sum, squares) = (count + 1, sum + milliseconds, squares + (milliseconds * milliseconds));
            if (height > PeakHeight)
            {
                features[WaveFeature.Peaks]++;
                features[WaveFeature.Events] += milliseconds is >= ShortestSpike and <= LongestSharpWave ? 1 : 0;
                features[WaveFeature.SharpWaves] += milliseconds is >= ShortestSharpWave and <= LongestSharpWave ? 1 : 0;
            }
        }

        if (count > 0)
        {
            features[WaveFeature.AverageDuration] = (float)(sum / count);
            features[WaveFeature.DurationCovariance] = (float)((count * squares / (sum * sum)) - 1);
        }
    }

    /// <summary>From each turning point to the next. The unfinished waves at the two ends are left out.</summary>
    private static IEnumerable<(int Milliseconds, double Height)> HalfWaves(double[] trace)
    {
        for (int i = 1, turn = 0, extreme = 0, direction = 1; i < trace.Length; i++)
        {
            double advance = direction * (trace[i] - trace[extreme]);
            if (advance < -Hysteresis)
            {
                if (turn > 0)
                {
                    yield return ((extreme - turn) * SampleMilliseconds, Math.Abs(trace[extreme] - trace[turn]));
                }

                (turn, extreme, direction) = (extreme, i, -direction);
            }
            else if (advance > 0)
            {
                extreme = i;
            }
        }
    }
}
