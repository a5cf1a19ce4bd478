using static EegEdge.IO.Wording;

namespace EegEdge.Recordings.Labels;

/// <summary>The seizures of a recording, from whatever labels it.</summary>
/// <param name="Seizures">In order, apart from each other, and inside the recording.</param>
/// <param name="Source">The file that gave them. Null when nothing labels the recording, which does not show it seizure-free.</param>
public sealed record SeizureLabels(IReadOnlyList<Interval> Seizures, string? Source, IReadOnlyList<string> Warnings)
{
    /// <summary>
    /// Takes the first there is of: an events file, a data set's list, the recording's own marks, and any other label file.
    /// </summary>
    /// <exception cref="InvalidDataException">A file that may hold its seizures cannot be read.</exception>
    public static SeizureLabels Of(Recording recording)
    {
        var files = new LabelFiles(Path.GetFullPath(recording.Path));
        var labels = files.Events is { } events
            ? FromEventFile(events, recording)
            : FromList(files, recording) ?? Unlisted(files, recording);
        return labels.Within(recording.DurationSeconds);
    }

    /// <summary>The events file beside a recording, if it has one.</summary>
    internal static string? EventFileOf(string path) => new LabelFiles(path).Events;

    private static SeizureLabels FromEventFile(string source, Recording recording)
    {
        var events = EventFile.Read(source, recording.Options);
        return new(events.Seizures, source, events.Warnings);
    }

    private static SeizureLabels? FromList(LabelFiles files, Recording recording)
    {
        var warnings = new List<string>();
        var lists = files.Summaries.Select(source => (source, ChbMitSummary.SeizuresOf(source, Path.GetFileName(recording.Path))))
            .Concat(files.SeizureLists.Select(source => (source, SienaSeizureList.SeizuresOf(source, recording, warnings))));
        return lists.FirstOrDefault(list => list.Item2 is not null) is (var path, { } seizures) ? new(seizures, path, warnings) : null;
    }

    private static SeizureLabels Unlisted(LabelFiles files, Recording recording)
    {
        var warnings = new List<string>();
        if (AnnotatedSeizures.From(recording.Annotations, recording.Options, warnings) is { Count: > 0 } seizures)
        {
            return new(seizures, recording.Path, warnings);
        }

        if (files.Others.Select(other => FromOtherFile(other, recording)).MaxBy(labels => labels.Seizures.Count) is { } found)
        {
            return found;
        }

        if (files.Namesake is { } table)
        {
            warnings.Add($"{Path.GetFileName(table)} is not read; if it holds the true seizures, name it {EventsName(recording)}.");
        }

        return new([], null, warnings);
    }

    private static SeizureLabels FromOtherFile(string source, Recording recording)
    {
        try
        {
            return FromEventFile(source, recording);
        }
        catch (InvalidDataException unreadable)
        {
            throw new InvalidDataException(
                $"{source} may hold the seizures of {Path.GetFileName(recording.Path)} and cannot be read; " +
                $"write them in {EventsName(recording)} with the columns onset, duration and eventType, or move it away.",
                unreadable);
        }
    }

    private static string EventsName(Recording recording) => $"{LabelFiles.StemOf(Path.GetFileName(recording.Path))}_events.tsv";

    private SeizureLabels Within(double duration)
    {
        Interval Inside(Interval seizure) => new(Math.Max(seizure.Start, 0), Math.Min(seizure.End, duration));

        List<string> warnings = [.. Warnings];
        var isInside = Seizures.ToLookup(seizure => Inside(seizure).Duration > 0);
        if (isInside[false].Any())
        {
            string onsets = List(isInside[false].Select(seizure => Number(seizure.Start)), 5);
            warnings.Add($"The seizure at {onsets} s covers none of the recording's {Number(duration)} s, and is ignored.");
        }

        return new(Interval.Union(isInside[true].Select(Inside)), Source, warnings);
    }
}
