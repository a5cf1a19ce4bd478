using EegEdge.Recordings;
using EegEdge.Recordings.Folders;
using EegEdge.Recordings.Labels;

namespace EegEdge.Cli.Analysis;

/// <summary>A recording that <c>analyze</c> was given, by its own name or in a folder.</summary>
/// <param name="Path">As it is opened and shown.</param>
/// <param name="Entry">What its folder says of it; null for a file that the user named.</param>
internal sealed record AnalysisInput(string Path, ManifestEntry? Entry)
{
    /// <summary>Where its alarms go under <c>--events-dir</c>.</summary>
    public string EventsName => RecordingFolder.EventsNameOf(Entry?.File ?? System.IO.Path.GetFileName(Path));

    /// <summary>The user did not name it, so it is skipped if it cannot be read.</summary>
    public bool IsDiscovered => Entry is { IsDiscovered: true };

    /// <param name="excluded">Subjects to leave out of each folder.</param>
    public static AnalysisInput[] From(string[] arguments, string[]? excluded, Action<string> warn)
    {
        if (excluded is [_, ..] && !arguments.Any(Directory.Exists))
        {
            throw new UsageException("--exclude leaves subjects out of a folder; give a folder, or name only the files that you want.");
        }

        return [.. arguments.SelectMany(argument => Directory.Exists(argument)
            ? Manifest.Read(argument, warn, excluded).Select(entry => InFolder(argument, entry))
            : [new AnalysisInput(argument, null)])];

        static AnalysisInput InFolder(string folder, ManifestEntry entry) => new(System.IO.Path.Combine(folder, entry.File), entry);
    }

    /// <summary>Null when nothing labels the recording.</summary>
    /// <exception cref="InvalidDataException">A label file cannot be read.</exception>
    public SeizureLabels? LabelsOf(Recording recording) => Entry?.Label switch
    {
        ClipLabel.Seizure => new([new(0, recording.DurationSeconds)], Source: null, []),
        ClipLabel.Background => new([], Source: null, []),
        _ => SeizureLabels.Of(recording) is { Source: not null } labels ? labels : null,
    };
}
