using System.Numerics.Tensors;
using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.Core.Detection;
using EegEdge.Training.Datasets;
using EegEdge.Training.Fitting;

namespace EegEdge.Training.Validation;

/// <summary>Plays one measured clip to models, after a lead-in that is not scored.</summary>
internal sealed class ClipPlayer
{
    /// <summary>A longer clip is measured afresh for each playing, so that memory stays bounded.</summary>
    private const double LongestKeptSeconds = 24 * 3600;

    /// <summary>Between lead-in and clip. The baseline outlasts such a gap, and the evidence for an alarm does not.</summary>
    private const double GapSeconds = 60;

    private readonly Clip _clip;
    private readonly IEnumerable<EpochFeatures> _measured;
    private readonly EpochFeatures[] _leadIn;

    /// <param name="leadIn">Its opening is played first. Empty for none.</param>
    public ClipPlayer(Clip clip, IEnumerable<EpochFeatures> measured, IEnumerable<EpochFeatures> leadIn)
    {
        _clip = clip;
        _measured = Keep(measured);
        EpochFeatures[] opening = [.. leadIn.Take(LeadIns.Epochs)];
        _leadIn = [.. opening.Select((epoch, i) => epoch with { Start = ((i - opening.Length) * Timing.EpochSeconds) - GapSeconds })];
    }

    public bool HasLeadIn => _leadIn.Length > 0;

    public IEnumerable<Epoch> Play(Model model) => Keep(Play(model, (judge, epoch) => Epoch.Of(judge.Report, epoch.Start)));

    public DetectorTrack TrackFromColdStart(Model model) => DetectorTrack.Of(_clip, Analyzer.Judge(_measured, model, Summarise));

    /// <summary>A track of events alone.</summary>
    public DetectorTrack Events(Model model) => DetectorTrack.Of(_clip, Alarm.In(Play(model, Summarise)));

    /// <summary>The unrounded classifier, on the inputs that the device pooled and under the device's own alarm rule.</summary>
    public DetectorTrack TrackOfTwin(Model model, Scorer twin)
    {
        var rule = new AlarmRule(model.Alarm);
        var report = new EpochReport(model.ChannelCount);
        short[] inputs = new short[model.Weights.InputCount(model.ChannelCount)];
        return DetectorTrack.Of(_clip, Play(model, (judge, features) =>
        {
            var epoch = Summarise(judge, features);
            if (features.StartsSegment)
            {
                rule.Reset();
            }

            if (epoch.Level == RiskLevel.Unknown)
            {
                rule.Skip(report);
                return epoch with { IsAlarm = report.IsAlarm };
            }

            TensorPrimitives.ConvertSaturating<int, short>(judge.Inputs, inputs);
            rule.Judge(twin.Score(inputs), report);
            return epoch with { Level = report.Level, Thousandths = report.Score, IsAlarm = report.IsAlarm };
        }));
    }

    /// <summary>An epoch without its code words, which are dear to make.</summary>
    private static Epoch Summarise(EpochJudge judge, EpochFeatures features)
    {
        var report = judge.Report;
        return new(features.Start, report.Level, report.Score, report.SvdLevel, [], report.Quality, [], report.IsAlarm);
    }

    private IEnumerable<Epoch> Play(Model model, Func<EpochJudge, EpochFeatures, Epoch> read) =>
        Analyzer.Judge(_leadIn.Concat(_measured), model, read).Skip(_leadIn.Length);

    private IEnumerable<T> Keep<T>(IEnumerable<T> items) => _clip.Seconds <= LongestKeptSeconds ? items.ToList() : items;
}
