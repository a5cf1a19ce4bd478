using static EegEdge.IO.Wording;

namespace EegEdge.Recordings.Labels;

/// <summary>The seizures of a recording, from whatever labels it.</summary>
/// <param name="Seizures">In order, apart from each other, and inside the recording.</param>
/// <param name="Source">The file that gave them. Null when nothing labels the recording, which does not show it seizure-free.</param>
internal sealed record SeizureLabels(IReadOnlyList<Interval> Seizures, string? Source, IReadOnlyList<string> Warnings)
{
    /// <summary>Takes the first there is of: an events file beside it, a CHB-MIT summary, and its own annotations.</summary>
    public static SeizureLabels Of(Recording recording)
    {
        string path = Path.GetFullPath(recording.Path);
        var labels = FromEventFile(path) ?? FromSummary(path) ?? FromAnnotations(recording);
        return labels.Within(recording.DurationSeconds);
    }

    /// <summary>The events file beside a recording, if it has one.</summary>
    public static string? EventFileOf(string path)
    {
        // BIDS pairs sub-01_run-01_eeg.edf with sub-01_run-01_events.tsv.
        string stem = Path.ChangeExtension(path, null);
        string bidsStem = stem.EndsWith("_eeg", StringComparison.Ordinal) || stem.EndsWith("_ieeg", StringComparison.Ordinal)
            ? stem[..stem.LastIndexOf('_')]
            : stem;
        string[] candidates = [$"{bidsStem}_events.tsv", $"{stem}_events.tsv", $"{stem}_events.csv"];
        return Array.Find(candidates, File.Exists);
    }

    private static SeizureLabels? FromEventFile(string path)
    {
        if (EventFileOf(path) is not { } source)
        {
            return null;
        }

        var events = EventFile.Read(source);
        return new(events.Seizures, source, events.Warnings);
    }

    private static SeizureLabels? FromSummary(string path)
    {
        string name = Path.GetFileName(path), folder = Path.GetDirectoryName(path)!;
        string[] collections = [Path.Combine(folder, "summaries"), Path.Combine(folder, "..", "summaries")];
        var anyCase = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive };
        foreach (string place in collections.Prepend(folder).Where(Directory.Exists))
        {
            string[] summaries = Directory.GetFiles(Path.GetFullPath(place), "*-summary.txt", anyCase);
            foreach (string source in summaries.Order(StringComparer.Ordinal))
            {
                if (ChbMitSummary.SeizuresOf(source, name) is { } seizures)
                {
                    return new(seizures, source, []);
                }
            }
        }

        return null;
    }

    private static SeizureLabels FromAnnotations(Recording recording)
    {
        var warnings = new List<string>();
        var seizures = AnnotatedSeizures.From(recording.Annotations, warnings);
        return new(seizures, seizures.Count > 0 ? recording.Path : null, warnings);
    }

    private SeizureLabels Within(double duration)
    {
        List<string> warnings = [.. Warnings];
        var seizures = new List<Interval>();
        foreach (var seizure in Seizures.OrderBy(seizure => seizure.Start))
        {
            var inside = new Interval(Math.Max(seizure.Start, 0), Math.Min(seizure.End, duration));
            if (inside.Duration <= 0)
            {
                warnings.Add(
                    $"The seizure at {Number(seizure.Start)} s covers none of the recording's {Number(duration)} s, and is ignored.");
            }
            else if (seizures is [.., var last] && inside.Start <= last.End)
            {
                seizures[^1] = last with { End = Math.Max(last.End, inside.End) };
            }
            else
            {
                seizures.Add(inside);
            }
        }

        return new(seizures, Source, warnings);
    }
}
