using EegEdge.IO;
using EegEdge.Recordings;

namespace EegEdge.Studies.Data;

/// <summary>A stretch of each selected signal, in microvolts. <paramref name="Start"/> is in seconds from the start of the file.</summary>
internal sealed record Window(double Start, double Rate, double[][] Signals);

internal static class WindowReader
{
    /// <summary>Consecutive windows, read as they are asked for. None spans a gap, and a shorter remainder is dropped.</summary>
    public static IEnumerable<Window> Of(Selection selection, int samples)
    {
        using var reader = selection.OpenReader();
        float[][] block = reader.NewBlock(samples);
        while (reader.NextSegment())
        {
            for (long first = 0; reader.Read(block) == samples; first += samples)
            {
                double[][] signals = Array.ConvertAll(block, signal => Array.ConvertAll(signal, sample => (double)sample));
                yield return new Window(reader.Segment.Start + (first / selection.Rate), selection.Rate, signals);
            }
        }
    }

    /// <summary>Refuses a rate that cannot hold the frequencies that a method reads, or is far beyond any EEG's.</summary>
    public static void CheckRate(Selection selection, double highestHertz)
    {
        const double FastestRate = 50_000;
        if (selection.Rate <= 2 * highestHertz || selection.Rate > FastestRate)
        {
            throw new InvalidDataException(
                $"{selection.Recording.Path} has {selection.Sources[0]} at {Wording.Number(selection.Rate)} Hz; " +
                $"use a signal sampled above {Wording.Number(2 * highestHertz)} Hz and at most {Wording.Number(FastestRate)} Hz.");
        }
    }
}
