using System.Globalization;
using System.Text.RegularExpressions;
using EegEdge.IO;

namespace EegEdge.Recordings.Labels;

/// <summary>Reads a <c>chbNN-summary.txt</c> of the CHB-MIT corpus, which lists the seizures of one person's files.</summary>
internal static partial class ChbMitSummary
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>Null when the summary does not mention the file.</summary>
    public static List<Interval>? SeizuresOf(string summaryPath, string fileName)
    {
        // Splitting leaves each file's name followed by the lines about it.
        string[] parts = FileHeading.Split(TextFile.ReadAllText(summaryPath));
        if (parts.Length == 1 && Path.GetFileName(summaryPath).StartsWith("chb", StringComparison.OrdinalIgnoreCase))
        {
            throw new InvalidDataException($"{summaryPath} has no line that begins 'File Name:'; fetch it again, or move it away.");
        }

        int at = Array.FindIndex(parts, part => part.Trim().Equals(fileName, StringComparison.OrdinalIgnoreCase));
        if (at % 2 != 1)
        {
            return null;
        }

        string entry = parts[at + 1];
        double[] starts = Numbers(StartTime, entry), ends = Numbers(EndTime, entry), stated = Numbers(SeizureCount, entry);
        List<Interval> seizures = [.. starts.Zip(ends, (start, end) => new Interval(start, end))];
        bool isWhole = starts.Length == ends.Length && (stated.Length > 0 || starts.Length > 0) &&
            stated.All(count => count == starts.Length);
        return isWhole && seizures.All(seizure => seizure.Duration > 0)
            ? seizures
            : throw new InvalidDataException(
                $"{summaryPath} has seizure times for {fileName} that do not add up; " +
                "give each counted seizure a start and a later end, in seconds.");
    }

    [GeneratedRegex(@"^[ \t]*File Name[ \t]*:(.*)$", RegexOptions.Multiline | AnyCase)]
    private static partial Regex FileHeading { get; }

    [GeneratedRegex(@"Seizures in File\s*:\s*([0-9]+)", AnyCase)]
    private static partial Regex SeizureCount { get; }

    [GeneratedRegex(@"Seizure[ \t0-9]+Start Time\s*:\s*([0-9]+(?:\.[0-9]+)?)(?![0-9.,:])", AnyCase)]
    private static partial Regex StartTime { get; }

    [GeneratedRegex(@"Seizure[ \t0-9]+End Time\s*:\s*([0-9]+(?:\.[0-9]+)?)(?![0-9.,:])", AnyCase)]
    private static partial Regex EndTime { get; }

    private static double[] Numbers(Regex pattern, string entry) =>
        [.. pattern.Matches(entry).Select(match => double.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture))];
}
