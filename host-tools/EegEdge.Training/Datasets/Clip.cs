using System.Text;
using EegEdge.Core;
using EegEdge.IO;
using EegEdge.Recordings.Labels;
using EegEdge.Training.Scoring;

namespace EegEdge.Training.Datasets;

/// <summary>One labelled recording of a manifest, of any length.</summary>
/// <param name="File">As the manifest writes it.</param>
/// <param name="Seconds">The time recorded, without gaps.</param>
public sealed record Clip(string File, string Subject, string Episode, string Kind, Interval[] Seizures, double Seconds)
{
    /// <summary>The part of <see cref="Seconds"/> that lies outside every seizure.</summary>
    public double BackgroundSeconds { get; init; } = Seconds - Seizures.Sum(seizure => seizure.Duration);

    /// <summary>The part in which an alarm would count as false: it leaves out SzCORE's tolerance round each seizure as well.</summary>
    public double FalseAlarmSeconds { get; init; } = Seconds - EventScoring.SecondsTolerated(Seizures, new(0, Seconds));

    /// <summary>The hospital or amplifier.</summary>
    public string Source { get; init; } = Dataset.Unnamed;

    public bool HasBackground => FalseAlarmSeconds > Intervals.Tolerance;

    /// <summary>For what is drawn at random about the clip. It depends neither on the other clips nor on where the data lies.</summary>
    public int Seed
    {
        get
        {
            byte[] name = Encoding.UTF8.GetBytes($"{Subject} {Path.GetFileName(File)}");
            return Crc32.Append(0, name, 0, name.Length);
        }
    }

    /// <summary>Such as "22 clips (1.5 h) of 1 subject, with 11 seizures".</summary>
    public static string Describe(IReadOnlyList<Clip> clips) =>
        $"{Wording.Count(clips.Count, "clip")} ({FigureText.Duration(clips.Sum(clip => clip.Seconds))}) " +
        $"of {Wording.Count(clips.DistinctBy(clip => clip.Subject).Count(), "subject")}, " +
        $"with {Wording.Count(clips.Sum(clip => clip.Seizures.Length), "seizure")}";

    /// <summary>An epoch belongs to a seizure that covers at least half of it.</summary>
    public bool IsSeizure(Interval epoch) => 2 * Seizures.Sum(seizure => seizure.SecondsShared(epoch)) >= epoch.Duration;
}
