using System.Numerics;
using EegEdge.Recordings;
using EegEdge.Recordings.Labels;
using MathNet.Numerics.IntegralTransforms;

namespace EegEdge.Reports.Charts;

/// <summary>A few seconds of a recording's signals, in microvolts, filtered for reading.</summary>
internal sealed record EegWindow(Interval Span, double Rate, double[][] Signals)
{
    public const double LowestHertz = 0.5;
    public const double HighestHertz = 35;

    private const int BlockLength = 4096;

    /// <summary>Reads every span in one pass. Each must lie within a segment, and they must be in order.</summary>
    public static EegWindow[] Read(Selection selection, IReadOnlyList<Interval> spans, CancellationToken cancellation)
    {
        double rate = selection.Rate;
        double[][][] samples = [.. spans.Select(span => SignalReader.NewRows<double>(selection.Count, (int)(span.Duration * rate)))];
        using var reader = selection.OpenReader();
        float[][] block = reader.NewBlock(BlockLength);
        while (spans.Count > 0 && reader.NextSegment() && reader.Segment.Start < spans[^1].End)
        {
            long position = 0;
            for (int count; reader.Segment.Start + (position / rate) < spans[^1].End && (count = reader.Read(block)) > 0; position += count)
            {
                cancellation.ThrowIfCancellationRequested();
                foreach (var (span, window) in spans.Zip(samples))
                {
                    CopyOverlap(block, count, window, position - (long)((span.Start - reader.Segment.Start) * rate));
                }
            }
        }

        return [.. spans.Zip(samples, (span, window) =>
            new EegWindow(span, rate, Array.ConvertAll(window, signal => BandPass(signal, rate))))];
    }

    /// <param name="offset">Where the block's first sample falls in the window.</param>
    private static void CopyOverlap(float[][] block, int count, double[][] window, long offset)
    {
        for (long i = Math.Max(0, -offset); i < count && i + offset < window[0].Length; i++)
        {
            for (int signal = 0; signal < window.Length; signal++)
            {
                window[signal][i + offset] = block[signal][i];
            }
        }
    }

    /// <summary>Removes offset and mains without shifting anything in time. The mirror image keeps the ends from ringing.</summary>
    private static double[] BandPass(double[] signal, double rate)
    {
        Complex[] spectrum = [.. signal.Concat(signal.Reverse()).Select(sample => new Complex(sample, 0))];
        Fourier.Forward(spectrum);
        for (int bin = 0; bin < spectrum.Length; bin++)
        {
            double hertz = Math.Min(bin, spectrum.Length - bin) * rate / spectrum.Length;
            spectrum[bin] *= (1 - (1 / (1 + Math.Pow(hertz / LowestHertz, 4)))) / (1 + Math.Pow(hertz / HighestHertz, 20));
        }

        Fourier.Inverse(spectrum);
        return [.. spectrum.Take(signal.Length).Select(sample => sample.Real)];
    }
}
