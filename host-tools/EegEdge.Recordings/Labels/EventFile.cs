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

    private static readonly string[] TypeColumns = ["eventType", "trial_type", "type", "event", "label", "description", "text", "value"];

    /// <summary>What reading ignored or assumed.</summary>
    public IReadOnlyList<string> Warnings { get; private init; } = [];

    public static EventFile Read(string path)
    {
        var table = Table.Read(path, "onset", "duration");
        string typeColumn = Array.Find(TypeColumns, column => table.IndexOf(column) >= 0)
            ?? throw new InvalidDataException(
                $"{path} does not say what its events are; add the column eventType, with sz or bckg in each row.");
        TableRow[] rows = [.. table.Rows.Where(row => !row.IsComment)];
        var isSeizure = rows.ToLookup(row => SeizureWords.Classify(row[typeColumn]) != SeizureMention.None);

        var warnings = new List<string>();
        var events = isSeizure[true].Select(row => EventOf(row, typeColumn));
        var seizures = AnnotatedSeizures.From(events.OrderBy(note => note.Onset), warnings);
        string[] others = [.. isSeizure[false].Select(row => row[typeColumn]).Where(type => !IsBackground(type))];
        if (others.Length > 0)
        {
            string types = List(others.Distinct().Select(type => Quote(type)), 5);
            warnings.Add($"Not counted as seizures: {Count(others.Length, "event")} of the type {types}.");
        }

        double? duration = rows.Max(row => SecondsOf(row, "recordingDuration"));
        string? date = rows.FirstOrDefault()?["dateTime"];
        bool isDated = DateTime.TryParseExact(date, DateFormat, CultureInfo.InvariantCulture, DateTimeStyles.None, out var start);
        return new(seizures, duration, isDated ? start : null) { Warnings = warnings };
    }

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

    private static bool IsBackground(string type) => type.ToLowerInvariant() is "bckg" or "background";

    private static string Format(double? seconds) => seconds?.ToString("0.00", CultureInfo.InvariantCulture) ?? Unknown;

    private static Annotation EventOf(TableRow row, string typeColumn) => new(
        SecondsOf(row, "onset") ?? throw row.Error("gives no onset; write the seconds from the start of the recording"),
        SecondsOf(row, "duration") ?? 0,
        row[typeColumn]);

    private static double? SecondsOf(TableRow row, string column) => row.Number(column) switch
    {
        < 0 or > Limits.Seconds =>
            throw row.Error($"gives {column} as {Quote(row[column])}; write seconds, from 0 to {Number(Limits.Seconds)}"),
        var seconds => seconds,
    };
}
