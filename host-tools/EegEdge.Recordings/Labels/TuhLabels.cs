using System.Globalization;
using System.Text.RegularExpressions;
using EegEdge.IO;
using EegEdge.Recordings.Text;

namespace EegEdge.Recordings.Labels;

/// <summary>
/// Reads the Temple University corpus's labels: <c>.csv_bi</c>, <c>.csv</c> with a row a channel, and the older <c>.tse</c>.
/// </summary>
internal static partial class TuhLabels
{
    [GeneratedRegex(@"^\W*duration\s*=\s*([0-9]+(?:\.[0-9]+)?)", RegexOptions.Multiline)]
    private static partial Regex DurationLine { get; }

    [GeneratedRegex(@"^\s*([0-9]+(?:\.[0-9]+)?)\s+([0-9]+(?:\.[0-9]+)?)\s+(\w+)")]
    private static partial Regex TseRow { get; }

    public static bool Recognises(string path) =>
        IsTse(path) || path.EndsWith(".csv_bi", StringComparison.OrdinalIgnoreCase) || FileStart.Of(path).Contains("channel,start_time,");

    public static EventFile Read(string path)
    {
        string text = TextFile.ReadAllText(path);
        var spans = IsTse(path) ? TseSpans(path, text) : CsvSpans(path);
        var seizures = spans.Where(span => SeizureWords.Classify(span.Label) == SeizureMention.Onset).Select(span => span.Time);
        return new(Interval.Union(seizures), DurationLine.Match(text) is { Success: true } stated ? Seconds(stated.Groups[1]) : null);
    }

    private static bool IsTse(string path) => Path.GetExtension(path).ToLowerInvariant() is ".tse" or ".tse_bi";

    private static IEnumerable<(Interval Time, string Label)> CsvSpans(string path) =>
        from row in Table.Read(path, "start_time", "stop_time", "label").Rows
        where !row.IsComment
        select (row.Number("start_time"), row.Number("stop_time"), row["label"]) is ({ } start, { } stop, not "") &&
            start <= stop && Math.Abs(start) + Math.Abs(stop) <= FileLimits.Seconds
            ? (new Interval(start, stop), row["label"])
            : throw row.Error("lacks a start_time, a later stop_time or a label; give all three");

    private static IEnumerable<(Interval Time, string Label)> TseSpans(string path, string text) =>
        from line in text.Split('\n').Index()
        where line.Item.Trim() is not ("" or ['#', ..]) && !line.Item.StartsWith("version", StringComparison.Ordinal)
        select TseRow.Match(line.Item) is { Success: true, Groups: var cells }
            ? (new Interval(Seconds(cells[1]), Seconds(cells[2])), cells[3].Value)
            : throw new InvalidDataException($"Line {line.Index + 1} of {path} is not a start, a stop and a label; correct or remove it.");

    private static double Seconds(Group number) => double.Parse(number.ValueSpan, CultureInfo.InvariantCulture);
}
