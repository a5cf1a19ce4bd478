using System.Numerics;
using EegEdge.Analysis.Signals;
using EegEdge.Core;
using EegEdge.Recordings;
using EegEdge.Recordings.Labels;
using MathNet.Numerics.IntegralTransforms;
using MathNet.Numerics.Statistics;

namespace EegEdge.Reports.Charts;

/// <summary>A few seconds of the signals as they were analysed, in microvolts, filtered for reading.</summary>
/// <param name="Signals">NaN in a long gap, and far off scale.</param>
public sealed record EegWindow(Interval Span, double Rate, double[][] Signals)
{
    public const double LowestHertz = 0.5;
    public const double HighestHertz = 35;

    /// <summary>Microvolts from a trace's median. A filter would smear anything larger over the EEG beside it.</summary>
    private const double LargestSwing = 8000;

    /// <summary>Reads every span in one pass.</summary>
    public static EegWindow[] Read(Selection selection, IReadOnlyList<Interval> spans, CancellationToken cancellation)
    {
        if (spans.Count == 0)
        {
            return [];
        }

        double rate = selection.Rate, end = spans.Max(span => span.End);
        EegWindow[] windows = [.. spans.Select(span => Empty(span, rate, selection.Count))];
        long position = 0;
        foreach (var block in new SampleBlocks(selection).Read())
        {
            cancellation.ThrowIfCancellationRequested();
            position = block.StartsSegment ? 0 : position;
            foreach (var window in windows)
            {
                window.CopyOverlap(block, position - (long)((window.Span.Start - block.Segment.Start) * rate));
            }

            position += block.Count;
            if (block.Segment.Start + (position / rate) >= end)
            {
                break;
            }
        }

        Array.ForEach(windows, window => window.FilterRecordedParts());
        return windows;
    }

    private static EegWindow Empty(Interval span, double rate, int signals)
    {
        double[][] rows = [.. Enumerable.Range(0, signals).Select(_ => new double[(int)(span.Duration * rate)])];
        Array.ForEach(rows, row => Array.Fill(row, double.NaN));
        return new(span, rate, rows);
    }

    private static bool IsWithinRails(double microvolts) =>
        Math.Abs(microvolts) < Units.LeastRailedCode * Units.MicrovoltsPerCode;

    /// <param name="offset">Where the block's first sample falls in the window.</param>
    private void CopyOverlap(SampleBlock block, long offset)
    {
        for (long i = Math.Max(0, -offset); i < block.Count && i + offset < Signals[0].Length; i++)
        {
            for (int signal = 0; signal < Signals.Length; signal++)
            {
                Signals[signal][i + offset] = block.Rows[signal][i];
            }
        }
    }

    private void FilterRecordedParts()
    {
        foreach (double[] signal in Signals)
        {
            double median = signal.Where(IsWithinRails).Median();
            foreach (ref double value in signal.AsSpan())
            {
                value = Math.Abs(value - median) <= LargestSwing ? value : double.NaN;
            }

            foreach (var part in signal.AsSpan().Split(double.NaN))
            {
                BandPass(signal.AsSpan(part));
            }
        }
    }

    /// <summary>Removes offset and mains without shifting anything in time. A mirror image at each end keeps it from ringing.</summary>
    private void BandPass(Span<double> signal)
    {
        if (signal.IsEmpty)
        {
            return;
        }

        var spectrum = new Complex[BitOperations.RoundUpToPowerOf2((uint)(signal.Length * 3 / 2))];
        int margin = (spectrum.Length - signal.Length) / 2;
        for (int i = 0; i < spectrum.Length; i++)
        {
            int fromStart = Math.Abs(i - margin) % (2 * signal.Length);
            spectrum[i] = signal[Math.Min(fromStart, (2 * signal.Length) - 1 - fromStart)];
        }

        Fourier.Forward(spectrum);
        for (int bin = 0; bin < spectrum.Length; bin++)
        {
            double hertz = Math.Min(bin, spectrum.Length - bin) * Rate / spectrum.Length;
            spectrum[bin] *= (1 - (1 / (1 + Math.Pow(hertz / LowestHertz, 4)))) / (1 + Math.Pow(hertz / HighestHertz, 20));
        }

        Fourier.Inverse(spectrum);
        for (int i = 0; i < signal.Length; i++)
        {
            signal[i] = spectrum[margin + i].Real;
        }
    }
}
