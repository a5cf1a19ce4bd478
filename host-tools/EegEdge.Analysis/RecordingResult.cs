using EegEdge.Core;
using EegEdge.IO;

namespace EegEdge.Analysis;

/// <summary>What the pipeline made of one recording, whether on the desktop or in a simulated device.</summary>
internal sealed class RecordingResult
{
    /// <param name="epochs">Read more than once.</param>
    public RecordingResult(
        string file,
        double durationSeconds,
        IReadOnlyList<string> derivations,
        IEnumerable<Epoch> epochs,
        IEnumerable<string> warnings,
        int gapsBridged = 0)
    {
        (File, DurationSeconds, Derivations, Epochs, GapsBridged) = (file, durationSeconds, derivations, epochs, gapsBridged);
        long[] atLevel = new long[(int)RiskLevel.VeryHigh + 1];
        Epoch? firstUnjudged = null, firstPartial = null, previous = null;
        long partial = 0, restarts = 0;
        Alarms = Alarm.In(epochs.Select(epoch =>
        {
            atLevel[(int)epoch.Level]++;
            firstUnjudged ??= epoch.Level == RiskLevel.Unknown ? epoch : null;
            firstPartial ??= epoch.Quality == EpochQuality.Partial ? epoch : null;
            partial += epoch.Quality == EpochQuality.Partial ? 1 : 0;
            restarts += previous is null || epoch.Follows(previous) ? 0 : 1;
            previous = epoch;
            return epoch;
        }));
        EpochsAtLevel = atLevel;
        EpochCount = atLevel.Sum();

        double leftOver = durationSeconds - (EpochCount * Timing.EpochSeconds);
        bool hasGaps = restarts > 0 || leftOver >= Timing.EpochSeconds;
        IsWhollyJudged = EpochCount > 0 && !hasGaps && atLevel[(int)RiskLevel.Unknown] == 0;

        List<string> all = [.. warnings];
        if (gapsBridged > 0)
        {
            all.Add($"In {file}, the analysis bridged {Wording.Count(gapsBridged, "short gap")}, as the device does when it loses frames.");
        }

        if (EpochCount == 0)
        {
            all.Add($"{file} holds no whole {Timing.EpochSeconds} s epoch, so nothing was judged.");
        }
        else if (hasGaps)
        {
            all.Add(
                $"In {file}, gaps leave {Wording.Number(Math.Round(leftOver, 3))} s outside any epoch and unjudged. " +
                "The alarm starts afresh after a gap of more than a few seconds, so a seizure across one may be missed.");
        }

        all.AddRange(Trouble(atLevel[(int)RiskLevel.Unknown], "could not be judged", firstUnjudged));
        all.AddRange(Trouble(partial, "lacked some channels", firstPartial));
        Warnings = all;
    }

    public string File { get; }

    public double DurationSeconds { get; }

    public IReadOnlyList<string> Derivations { get; }

    public IEnumerable<Epoch> Epochs { get; }

    public long EpochCount { get; }

    public int GapsBridged { get; }

    /// <summary>Every epoch has a level, and only a last piece shorter than an epoch lies outside them.</summary>
    public bool IsWhollyJudged { get; }

    /// <summary>Indexed by <see cref="RiskLevel"/>.</summary>
    public IReadOnlyList<long> EpochsAtLevel { get; }

    public IReadOnlyList<Alarm> Alarms { get; }

    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Set when the recording went through a simulated device.</summary>
    public long? FramesLost { get; init; }

    private string[] Trouble(long count, string what, Epoch? first) => first is null
        ? []
        : [$"In {File}, {count} of {Wording.Count(EpochCount, "epoch")} {what}, " +
            $"first at {Wording.Number(first.Start)} s ({first.DescribeQuality(Derivations)})."];
}
