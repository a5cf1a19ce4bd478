using EegEdge.Recordings.Labels;

namespace EegEdge.Recordings.Folders;

/// <summary>One recording's true seizures, and the file with its detections.</summary>
/// <param name="Name">Its path in the data set.</param>
/// <param name="Entry">Null when the folder holds its labels alone.</param>
/// <param name="Labels">Its events file, if it has one.</param>
/// <param name="Detections">Null when there is no such file.</param>
internal sealed record EventPair(string Name, string Subject, ManifestEntry? Entry, string? Labels, string? Detections)
{
    /// <summary>A data set may be at hand without its samples, and then its events files must do.</summary>
    /// <param name="isUnlabelled">Nothing labels the recording, so it is taken as seizure-free.</param>
    public EventFile ReadTruth(RecordingOptions options, out bool isUnlabelled)
    {
        isUnlabelled = false;
        if (Entry is null || Open(Entry, options) is not { } recording)
        {
            return EventFile.Read(Labels!, options);
        }

        var labels = Entry.Label switch
        {
            ClipLabel.Seizure => new([new(0, recording.DurationSeconds)], Entry.Path, []),
            ClipLabel.Background => new([], Entry.Path, []),
            _ => SeizureLabels.Of(recording),
        };
        isUnlabelled = labels.Source is null;
        return new(labels.Seizures, recording.DurationSeconds) { Warnings = labels.Warnings };
    }

    private Recording? Open(ManifestEntry entry, RecordingOptions options)
    {
        try
        {
            return Recording.Open(entry.Path, options);
        }
        catch (Exception unreadable) when (unreadable is IOException or InvalidDataException && Labels is not null)
        {
            return null;
        }
    }
}
