using EegEdge.Recordings.Labels;
using EegEdge.Training.Scoring;

namespace EegEdge.Training.Datasets;

/// <summary>One labelled recording of a manifest, of any length.</summary>
/// <param name="File">As the manifest writes it.</param>
/// <param name="Seconds">The time recorded, without gaps.</param>
internal sealed record Clip(string File, string Subject, string Episode, string Kind, Interval[] Seizures, double Seconds)
{
    /// <summary>The part of <see cref="Seconds"/> that lies outside every seizure.</summary>
    public double BackgroundSeconds { get; init; } = Seconds - Seizures.Sum(seizure => seizure.Duration);

    public bool HasBackground => BackgroundSeconds > Intervals.Tolerance;

    /// <summary>An epoch belongs to a seizure that covers at least half of it.</summary>
    public bool IsSeizure(Interval epoch) => 2 * Seizures.Sum(seizure => seizure.SecondsShared(epoch)) >= epoch.Duration;
}
