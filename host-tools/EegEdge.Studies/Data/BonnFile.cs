using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace EegEdge.Studies.Data;

/// <summary>A segment of the Bonn data (Andrzejak et al. 2001): text with one sample a line, in microvolts.</summary>
internal static class BonnFile
{
    public const int Samples = 4097;
    public const double Rate = 173.61;

    /// <summary>Many times what a segment takes in any notation or encoding.</summary>
    public const int LargestBytes = 1 << 20;

    private const double LargestSample = 1e9;

    /// <summary>Some copies drop the odd last sample.</summary>
    public static bool IsSegment([NotNullWhen(true)] double[]? samples) => samples?.Length is Samples or Samples - 1;

    /// <summary>The numbers in a small file that holds nothing else, or null.</summary>
    public static double[]? TryRead(string path) =>
        File.Exists(path) && new FileInfo(path).Length is > 0 and <= LargestBytes ? Parse(File.OpenRead(path), out _) : null;

    /// <summary>The numbers in a text, or null, with the reason, if it holds anything else.</summary>
    public static double[]? Parse(Stream stream, out string problem)
    {
        using var reader = new StreamReader(stream);
        List<double> samples = [];
        for (int line = 1; reader.ReadLine() is { } text; line++)
        {
            if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double sample)
                && Math.Abs(sample) < LargestSample)
            {
                samples.Add(sample);
            }
            else if (!string.IsNullOrWhiteSpace(text))
            {
                problem = $"line {line} is not a sample";
                return null;
            }
        }

        problem = "";
        return [.. samples];
    }
}
