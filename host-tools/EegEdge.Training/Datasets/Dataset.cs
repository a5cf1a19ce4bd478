using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.Core.Dsp;
using EegEdge.Recordings;
using EegEdge.Recordings.Labels;
using EegEdge.Training.Scoring;
using static EegEdge.IO.Wording;

namespace EegEdge.Training.Datasets;

/// <summary>The clips of a manifest that hold a model's derivations. Their samples stay on disk until they are measured.</summary>
public sealed class Dataset
{
    /// <summary>The subject or source of a clip that names none.</summary>
    public const string Unnamed = "unnamed";

    private const int MostFilesNamed = 3;

    private readonly Dictionary<string, Selection> _signalsOfFile = [];
    private readonly List<Clip> _clips = [];
    private readonly List<string> _warnings = [];
    private readonly List<(string File, string Lacks)> _skipped = [];
    private readonly List<string> _unreadable = [];
    private readonly List<string> _unlabelled = [];
    private readonly List<string?> _inputs = [];

    /// <param name="standIns">The files' signals that take the place of the derivations, in order.</param>
    /// <param name="excluded">Subjects to leave out.</param>
    public Dataset(
        string manifest, string[] derivations, RecordingOptions? options = null, string[]? standIns = null, string[]? excluded = null)
    {
        Name = manifest;
        _inputs.Add(manifest);
        foreach (var entry in Manifest.Read(manifest, _warnings.Add, excluded))
        {
            _inputs.Add(entry.Path);
            try
            {
                Open(entry, derivations, options, standIns);
            }
            catch (Exception error) when (entry.IsDiscovered && error is InvalidDataException or IOException)
            {
                _unreadable.Add(entry.File);
                _warnings.Add($"Skipped {entry.File}. {error.Message}");
            }
        }

        if (_clips.Count == 0 && _skipped.Count == 0)
        {
            throw new InvalidDataException($"No recording of {manifest} can be read. {_warnings[^1]}");
        }

        if (_clips.Count == 0)
        {
            throw new InvalidDataException(
                $"No clip of {manifest} has every channel: {_skipped[0].File} lacks {_skipped[0].Lacks}; " +
                "choose derivations that it has, or name the channels that stand in for them.");
        }

        _warnings.AddRange(_skipped.GroupBy(clip => clip.Lacks, clip => clip.File)
            .Select(files => $"Skipped {Count(files.Count(), "clip")} for lack of {files.Key}: {List(files, MostFilesNamed)}."));
        if (_unlabelled.Count > 0)
        {
            _warnings.Add($"Taken as seizure-free, for lack of a label or annotations: {List(_unlabelled, MostFilesNamed)}.");
        }
    }

    /// <summary>The manifest's path.</summary>
    public string Name { get; }

    public IReadOnlyList<Clip> Clips => _clips;

    public IEnumerable<string> SkippedFiles => _skipped.Select(clip => clip.File).Concat(_unreadable);

    public IReadOnlyList<string> Warnings => _warnings;

    /// <summary>Every file that was read, and that no output may replace.</summary>
    public IReadOnlyList<string?> Inputs => _inputs;

    /// <param name="subject">Null for everyone.</param>
    public Clip[] ClipsOf(string? subject) => [.. _clips.Where(clip => subject is null || clip.Subject == subject)];

    /// <summary>The subject as the manifest spells it.</summary>
    public string FindSubject(string name) =>
        _clips.Find(clip => PersonName.Key(clip.Subject) == PersonName.Key(name))?.Subject
        ?? throw new InvalidDataException(
            $"{Name} has no usable clip of the subject {Quote(name)}; " +
            $"choose from {List(_clips.Select(clip => clip.Subject).Distinct(), 20)}.");

    /// <summary>Subjects separated by commas, or one whose name holds a comma.</summary>
    public IEnumerable<string> FindSubjects(string names) =>
        _clips.Exists(clip => clip.Subject == names) ? [names] : names.Split(',', StringSplitOptions.TrimEntries).Select(FindSubject);

    /// <summary>Streams a clip through the device's front end.</summary>
    internal IEnumerable<EpochFeatures> Measure(Clip clip, FrontEndSettings settings, double gain, CancellationToken cancellation) =>
        Analyzer.Measure(_signalsOfFile[clip.File], settings, gain, cancellation: cancellation);

    /// <summary>The clip's opening with a synthetic signal added.</summary>
    internal Excerpt MeasureDisturbed(Clip clip, FrontEndSettings settings, Disturbance disturbance)
    {
        var measured = Analyzer.Measure(_signalsOfFile[clip.File], settings, alter: disturbance.AddTo);
        var epochs = measured.Take(Disturbance.Epochs).Select((epoch, i) => disturbance.IsSeizureAt(i * Timing.EpochSeconds)
            ? LabelledEpoch.Of(clip, epoch) with { IsSeizure = true }
            : LabelledEpoch.Of(clip, epoch));
        return new(clip, [.. epochs], IsDisturbed: true);
    }

    private static string Or(string given, string fallback) => given.Length > 0 ? given : fallback;

    private void Open(ManifestEntry entry, string[] derivations, RecordingOptions? options, string[]? standIns)
    {
        var recording = Recording.Open(entry.Path, options);
        string[] missing = [.. (standIns ?? derivations).Where(name => !recording.Has(name))];
        if (missing.Length > 0)
        {
            _skipped.Add((entry.File, List(missing)));
        }
        else
        {
            Add(entry, recording.Select(derivations, standIns));
        }
    }

    private void Add(ManifestEntry entry, Selection signals)
    {
        var recording = signals.Recording;
        _warnings.AddRange(signals.Warnings.Select(warning => About(entry, warning)));
        Interval[] seizures = entry.Label switch
        {
            ClipLabel.Seizure => [new(0, recording.DurationSeconds)],
            ClipLabel.Background => [],
            _ => AnnotatedIn(entry, recording),
        };
        double seizureSeconds = recording.Segments
            .Sum(segment => seizures.Sum(seizure => seizure.SecondsShared(new(segment.Start, segment.End))));
        double toleratedSeconds = recording.Segments
            .Sum(segment => EventScoring.SecondsTolerated(seizures, new(segment.Start, segment.End)));
        _signalsOfFile.Add(entry.File, signals);
        string subject = Or(entry.Subject, Unnamed), episode = Or(entry.Episode, entry.File);
        _clips.Add(new(entry.File, subject, episode, Or(entry.Kind, "background"), seizures, recording.RecordedSeconds)
        {
            BackgroundSeconds = Math.Max(0, recording.RecordedSeconds - seizureSeconds),
            FalseAlarmSeconds = Math.Max(0, recording.RecordedSeconds - toleratedSeconds),
            Source = Or(entry.Source, Unnamed),
        });
    }

    private Interval[] AnnotatedIn(ManifestEntry entry, Recording recording)
    {
        var labels = SeizureLabels.Of(recording);
        _warnings.AddRange(labels.Warnings.Select(warning => About(entry, warning)));
        _inputs.Add(labels.Source);
        if (labels.Source is null)
        {
            _unlabelled.Add(entry.File);
        }

        return [.. labels.Seizures];
    }

    private static string About(ManifestEntry entry, string warning) =>
        warning.Contains(entry.Path, StringComparison.Ordinal) ? warning : $"{entry.File}: {warning}";
}
