using System.Globalization;
using EegEdge.IO;
using EegEdge.Recordings.Text;
using static EegEdge.IO.Wording;

namespace EegEdge.Recordings.Labels;

/// <summary>The seizures of one recording as an SzCORE table. Any BIDS events file can be read as one.</summary>
/// <param name="Seizures">In order of onset.</param>
/// <param name="RecordingDuration">In seconds.</param>
internal sealed record EventFile(IReadOnlyList<Interval> Seizures, double? RecordingDuration = null, DateTime? Start = null)
{
    private const string DateFormat = "yyyy-MM-dd HH:mm:ss";
    private const string Unknown = "n/a";
    private const int MostTypesNamed = 5;

    private static readonly string[] TypeColumns = ["eventType", "trial_type", "type", "event", "label", "description", "text", "value"];

    /// <summary>What reading ignored or assumed.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Also reads TUH's label files.</summary>
    /// <param name="options">Gives the marks that the user has named.</param>
    public static EventFile Read(string path, RecordingOptions? options = null) =>
        TuhLabels.Recognises(path) ? TuhLabels.Read(path) : Read(Table.Read(path, "onset", "duration"), options ?? RecordingOptions.None);

    public void Write(string path, params IEnumerable<string?> inputs) => AtomicFile.WriteText(path, Write, inputs);

    public void Write(TextWriter writer)
    {
        writer.Write("onset\tduration\teventType\tconfidence\tchannels\tdateTime\trecordingDuration\n");
        string start = Start?.ToString(DateFormat, CultureInfo.InvariantCulture) ?? Unknown;
        string type = Seizures.Count > 0 ? "sz" : "bckg";
        foreach (var interval in Seizures.DefaultIfEmpty(new(0, RecordingDuration ?? 0)))
        {
            writer.Write($"{Format(interval.Start)}\t{Format(interval.Duration)}\t{type}\t");
            writer.Write($"{Unknown}\t{Unknown}\t{start}\t{Format(RecordingDuration)}\n");
        }
    }

    private static EventFile Read(Table table, RecordingOptions options)
    {
        string[] typeColumns = Array.FindAll(TypeColumns, column => table.IndexOf(column) >= 0);
        if (typeColumns.Length == 0)
        {
            throw new InvalidDataException(
                $"{table.Path} does not say what its events are; add the column eventType, with sz or bckg in each row.");
        }

        var marks = new AnnotatedSeizures(options, table.RowCount);
        var otherTypes = new List<string>();
        long others = 0;
        double? duration = null;
        string? date = null;
        foreach (var row in table.Rows.Where(row => !row.IsComment))
        {
            string type = typeColumns.Select(column => row[column]).FirstOrDefault(cell => !CellText.IsMissing(cell)) ?? Unknown;
            if (marks.IsMark(type))
            {
                marks.Add(EventOf(row, type));
            }
            else if (!IsBackground(type))
            {
                others++;
                if (otherTypes.Count < MostTypesNamed)
                {
                    otherTypes.AddOnce(Quote(type));
                }
            }

            duration = SecondsOf(row, "recordingDuration") is { } stated ? Math.Max(stated, duration ?? 0) : duration;
            date ??= row["dateTime"];
        }

        var warnings = new List<string>();
        var seizures = marks.Finish(warnings);
        if (others > 0)
        {
            warnings.Add($"Not counted as seizures: {Count(others, "event")}, such as {List(otherTypes)}.");
        }

        bool isDated = DateTime.TryParseExact(date, DateFormat, CultureInfo.InvariantCulture, DateTimeStyles.None, out var start);
        return new(seizures, duration, isDated ? start : null) { Warnings = warnings };
    }

    private static bool IsBackground(string type) => type.ToLowerInvariant() is "bckg" or "background";

    private static string Format(double? seconds) => seconds?.ToString("0.00", CultureInfo.InvariantCulture) ?? Unknown;

    // BIDS allows an event to begin before the recording.
    private static Annotation EventOf(TableRow row, string type) => new(
        SecondsOf(row, "onset", least: -FileLimits.Seconds)
            ?? throw row.Error("gives no onset; write the seconds from the start of the recording"),
        SecondsOf(row, "duration") ?? 0,
        type);

    private static double? SecondsOf(TableRow row, string column, double least = 0)
    {
        double? seconds = row.Number(column);
        return seconds < least || seconds > FileLimits.Seconds
            ? throw row.Error(
                $"gives {column} as {Quote(row[column])}; write seconds, from {Number(least)} to {Number(FileLimits.Seconds)}")
            : seconds;
    }
}
