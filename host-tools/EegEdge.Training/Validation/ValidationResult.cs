using System.Text.Json.Serialization;
using EegEdge.Core;

namespace EegEdge.Training.Validation;

/// <summary>The device's figures over all the clips judged, and their breakdowns. This is the JSON of <c>validate</c>.</summary>
public sealed record ValidationResult : Figures
{
    /// <param name="sensitivities">The settings behind each outcome's trade-off tracks.</param>
    internal ValidationResult(IReadOnlyList<ClipOutcome> outcomes, IEnumerable<int> sensitivities)
        : base(outcomes.Select(outcome => outcome.Device))
    {
        DetectorTrack[] device = [.. outcomes.Select(outcome => outcome.Device)];
        DetectorTrack[] twin = [.. outcomes.Select(outcome => outcome.FloatingPoint).OfType<DetectorTrack>()];
        twin = twin.Length == device.Length ? twin : [];
        Subjects = [.. device.GroupBy(track => track.Clip.Subject).Select(tracks => new SubjectFigures(tracks))];
        Sources = SourceFigures.Of(device);
        ColdStart = new([.. outcomes.Select(outcome => outcome.ColdStart)]);
        ClipsWithLeadIn = outcomes.Count(outcome => outcome.HasLeadIn);
        Methods =
        [
            new("code converter", outcomes.Select(outcome => outcome.CodeConverter)),
            new("SVD level", outcomes.Select(outcome => outcome.SvdLevel)),
            new("LS-SVM", device),
            .. twin.Length > 0 ? [new MethodFigures("LS-SVM in floating point", twin)] : Array.Empty<MethodFigures>(),
        ];
        Quantising = twin.Length > 0 ? QuantisingCost.Of(device, twin) : null;
        TradeOff = [.. sensitivities.Select((setting, i) => TradeOffPoint.Of(setting, outcomes.Select(outcome => outcome.TradeOff[i])))];
        Clips = [.. device.Select(ClipFigures.Of)];
    }

    public required ValidationSetup Setup { get; init; }

    public int ClipsWithLeadIn { get; }

    [JsonPropertyOrder(1)]
    public IReadOnlyList<SourceFigures> Sources { get; }

    /// <summary>The same clips with no lead-in.</summary>
    [JsonPropertyOrder(1)]
    public ColdStartFigures ColdStart { get; }

    [JsonPropertyOrder(1)]
    public IReadOnlyList<SubjectFigures> Subjects { get; }

    [JsonPropertyOrder(1)]
    public IReadOnlyList<MethodFigures> Methods { get; }

    /// <summary>Null for a model from a file.</summary>
    [JsonPropertyOrder(1)]
    public QuantisingCost? Quantising { get; }

    [JsonPropertyOrder(1)]
    public IReadOnlyList<TradeOffPoint> TradeOff { get; }

    [JsonPropertyOrder(1)]
    public IReadOnlyList<ClipFigures> Clips { get; }

    /// <summary>The manifest's files that could not be judged.</summary>
    [JsonPropertyOrder(1)]
    public required IReadOnlyList<string> Skipped { get; init; }

    [JsonPropertyOrder(1)]
    public required IReadOnlyList<string> Warnings { get; init; }
}

/// <param name="Split">As <see cref="Validation.Split"/> names it, in small letters; null when one given model was judged.</param>
/// <param name="Model">That model's file.</param>
public sealed record ValidationSetup(
    string Manifest,
    string? Split,
    string? Model,
    IReadOnlyList<string> Derivations,
    string FrontEnd,
    string Kernel,
    double Gain,
    double SensitivitySteps,
    string Classifier);

public sealed record SourceFigures : Figures
{
    private SourceFigures(IGrouping<string, DetectorTrack> tracks)
        : base(tracks) => Source = tracks.Key;

    public string Source { get; }

    internal static SourceFigures[] Of(IEnumerable<DetectorTrack> tracks) =>
        [.. tracks.GroupBy(track => track.Clip.Source).Select(ofSource => new SourceFigures(ofSource))];
}

public sealed record ColdStartFigures : Figures
{
    internal ColdStartFigures(DetectorTrack[] tracks)
        : base(tracks) => Sources = SourceFigures.Of(tracks);

    public IReadOnlyList<SourceFigures> Sources { get; }
}

public sealed record SubjectFigures : Figures
{
    internal SubjectFigures(IGrouping<string, DetectorTrack> tracks)
        : base(tracks) => Subject = tracks.Key;

    public string Subject { get; }
}

public sealed record MethodFigures : Figures
{
    internal MethodFigures(string method, IEnumerable<DetectorTrack> tracks)
        : base(tracks) => Method = method;

    public string Method { get; }
}

/// <param name="SensitivitySteps">The value of <c>--sensitivity</c> that gives this point.</param>
public sealed record TradeOffPoint(
    int SensitivitySteps, int SeizuresFound, double? Sensitivity, double? MedianLatencySeconds, IReadOnlyList<BackgroundFigures> Background)
{
    internal static TradeOffPoint Of(int steps, IEnumerable<DetectorTrack> tracks)
    {
        var figures = new Figures(tracks);
        return new(steps, figures.SeizuresFound, figures.Sensitivity, figures.MedianLatencySeconds, figures.Background);
    }
}

/// <summary>Lets a user find the clips behind a miss or a false alarm.</summary>
public sealed record ClipFigures(
    string File,
    string Subject,
    string Kind,
    string Source,
    double Seconds,
    double JudgedSeconds,
    double BackgroundSeconds,
    int Seizures,
    int SeizuresFound,
    double[] DelaysSeconds,
    int FalseAlarms)
{
    internal static ClipFigures Of(DetectorTrack track) => new(
        track.Clip.File,
        track.Clip.Subject,
        track.Clip.Kind,
        track.Clip.Source,
        track.Clip.Seconds,
        track.Verdicts.Count * (double)Timing.EpochSeconds,
        track.Clip.FalseAlarmSeconds,
        track.Clip.Seizures.Length,
        track.Delays.Length,
        track.Delays,
        track.Events.FalsePositives);
}
