using EegEdge.IO;

namespace EegEdge.Recordings.BrainVision;

/// <summary>A BrainVision data file of text, with a line a sample.</summary>
/// <param name="Steps">Each channel's units a stored step.</param>
internal sealed record AsciiSamples(string Path, int SkipLines, int SkipColumns, double[] Steps)
{
    /// <summary>Reads the whole file, so a faulty line is found before any work is done.</summary>
    public long Count() => Lines().LongCount();

    public ISampleSource Open(int[] channels) => new AsciiSource(Lines().GetEnumerator(), channels, Path);

    private IEnumerable<double[]> Lines()
    {
        using var text = new StreamReader(InputFile.Open(Path), bufferSize: 1 << 16);
        for (long line = 1; text.ReadLine() is { } content; line++)
        {
            string[] cells = content.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            if (line <= SkipLines || cells.Length == 0)
            {
                continue;
            }

            double[] values = [.. cells.Skip(SkipColumns).Zip(Steps, (cell, step) => BrainVisionFile.NumberIn(cell) * step ?? double.NaN)];
            yield return cells.Length == SkipColumns + Steps.Length && values.All(double.IsFinite)
                ? values
                : throw new InvalidDataException(
                    $"Line {line} of {Path} is not {Steps.Length} numbers; export the recording as binary data.");
        }
    }

    private sealed class AsciiSource(IEnumerator<double[]> lines, int[] channels, string path) : ISampleSource
    {
        public void Read(double[][] rows, int count)
        {
            for (int sample = 0; sample < count; sample++)
            {
                double[] values = lines.MoveNext() ? lines.Current : throw InputFile.Shrank(path);
                for (int row = 0; row < channels.Length; row++)
                {
                    rows[row][sample] = values[channels[row]];
                }
            }
        }

        public void Dispose() => lines.Dispose();
    }
}
