using EegEdge.Core;
using EegEdge.IO;
using EegEdge.Recordings.Labels;

namespace EegEdge.Analysis;

/// <summary>What the detector made of one recording.</summary>
public sealed class RecordingResult
{
    private const double UrgentSpansJoinSeconds = 10;

    private readonly long[] _epochsAtLevel = new long[(int)RiskLevel.VeryHigh + 1];
    private readonly List<string> _warnings;
    private readonly List<Interval> _urgentSpans = [];
    private Epoch? _last;
    private Epoch? _firstUnjudged;
    private Epoch? _firstPartial;
    private long _partialEpochs;
    private bool _hasBreak;

    /// <param name="epochs">Read more than once.</param>
    internal RecordingResult(
        string file,
        double durationSeconds,
        IReadOnlyList<string> derivations,
        IEnumerable<Epoch> epochs,
        IEnumerable<string> warnings,
        int gapsBridged = 0)
    {
        (File, DurationSeconds, Derivations, Epochs, GapsBridged) = (file, durationSeconds, derivations, epochs, gapsBridged);
        Alarms = Alarm.In(epochs.Select(Count));
        _warnings = [.. warnings, .. OwnWarnings()];
    }

    /// <summary>From the first sample to the end of the last, gaps included.</summary>
    public double DurationSeconds { get; }

    /// <summary>The time that lies in epochs with a level. The lack of an alarm says nothing about the rest.</summary>
    public double JudgedSeconds => Math.Min(DurationSeconds, (EpochCount - _epochsAtLevel[(int)RiskLevel.Unknown]) * Timing.EpochSeconds);

    /// <summary>The model's inputs, in the order of each epoch's channels.</summary>
    public IReadOnlyList<string> Derivations { get; }

    /// <summary>Every 2 s in order, judged or not. A recording of over 30 hours is analysed again each time this is read.</summary>
    public IEnumerable<Epoch> Epochs { get; }

    /// <summary>In order.</summary>
    public IReadOnlyList<Alarm> Alarms { get; }

    /// <summary>How many gaps were short enough to be filled in.</summary>
    public int GapsBridged { get; }

    /// <summary>What was wrong with the recording, had to be assumed, or could not be judged. Show these to your users.</summary>
    public IReadOnlyList<string> Warnings => _warnings;

    internal string File { get; }

    internal long EpochCount => _epochsAtLevel.Sum();

    /// <summary>Indexed by <see cref="RiskLevel"/>.</summary>
    internal IReadOnlyList<long> EpochsAtLevel => _epochsAtLevel;

    internal RiskLevel HighestLevel => (RiskLevel)Math.Max(0, Array.FindLastIndex(_epochsAtLevel, count => count > 0));

    /// <summary>Every epoch has a level, and only a last piece shorter than an epoch lies outside them.</summary>
    internal bool IsWhollyJudged => EpochCount > 0 && !HasGaps && _firstUnjudged is null;

    /// <summary>Most epochs are unjudged, and not for a reason that holds in any unit.</summary>
    internal bool MayHaveWrongUnit => 2 * _epochsAtLevel[(int)RiskLevel.Unknown] > EpochCount
        && !_firstUnjudged!.Channels.Any(quality => quality is ChannelQuality.Hum or ChannelQuality.Clipped);

    /// <summary>Where the signal was lost at high risk. One that comes and goes makes a single span.</summary>
    internal IReadOnlyList<Interval> UrgentSpans => _urgentSpans;

    /// <summary>Set when the recording went through a simulated device.</summary>
    internal long? FramesLost { get; init; }

    private double SecondsOutsideEpochs => DurationSeconds - (EpochCount * Timing.EpochSeconds);

    private bool HasGaps => _hasBreak || SecondsOutsideEpochs >= Timing.EpochSeconds;

    internal void Warn(string warning) => _warnings.Add(warning);

    private Epoch Count(Epoch epoch)
    {
        _epochsAtLevel[(int)epoch.Level]++;
        _hasBreak |= _last is not null && !epoch.Follows(_last);
        if (epoch.Level == RiskLevel.Unknown)
        {
            _firstUnjudged ??= epoch;
        }

        if (epoch.Quality == EpochQuality.Partial)
        {
            _firstPartial ??= epoch;
            _partialEpochs++;
        }

        if (epoch.IsUrgent && _urgentSpans is [.., var last] && epoch.Start - last.End <= UrgentSpansJoinSeconds)
        {
            _urgentSpans[^1] = last with { End = epoch.End };
        }
        else if (epoch.IsUrgent)
        {
            _urgentSpans.Add(new(epoch.Start, epoch.End));
        }

        return _last = epoch;
    }

    private IEnumerable<string> OwnWarnings()
    {
        if (GapsBridged > 0)
        {
            yield return $"In {File}, the analysis bridged {Wording.Count(GapsBridged, "short gap")}, as a device bridges lost frames.";
        }

        if (EpochCount == 0)
        {
            yield return $"{File} holds no whole {Timing.EpochSeconds} s epoch, so nothing was judged.";
        }
        else if (HasGaps)
        {
            yield return $"In {File}, gaps leave {Wording.Number(Math.Round(SecondsOutsideEpochs, 3))} s outside any epoch and unjudged. " +
                "The alarm starts afresh after a gap of more than a few seconds, so a seizure across one may be missed.";
        }

        if (_firstUnjudged is not null)
        {
            yield return Trouble(_epochsAtLevel[(int)RiskLevel.Unknown], "could not be judged", _firstUnjudged);
        }

        if (_firstPartial is not null)
        {
            yield return Trouble(_partialEpochs, "lacked some channels", _firstPartial);
        }
    }

    private string Trouble(long count, string what, Epoch first) =>
        $"In {File}, {count} of {Wording.Count(EpochCount, "epoch")} {what}, " +
        $"first at {Wording.Number(first.Start)} s ({first.DescribeQuality(Derivations)}).";
}
