using EegEdge.Devices.Capture;
using EegEdge.Devices.Messages;
using EegEdge.Devices.Monitoring;
using EegEdge.IO;
using EegEdge.Protocol;

namespace EegEdge.Cli.Devices;

/// <summary>What must be said before, during and after a recording about the monitoring and the frames that it may cost.</summary>
internal static class RecordWarnings
{
    // Every board is known to keep up while it streams the built-in model's inputs: four pairs, or six electrodes against a reference.
    private const int BuiltInPairs = 4;
    private const int BuiltInElectrodes = 6;

    private static readonly Word<Reason>[] ChipTroubles =
        [Reason.NoChip, Reason.Registers, Reason.NoData, Reason.BadFrames, Reason.ChipReset];

    public static IEnumerable<string> Before(RawRecorder recorder)
    {
        int count = recorder.Inputs.Labels.Count;
        if (count > InputsThatFit(recorder))
        {
            yield return $"Recording {count} inputs can overload the device, which then cannot judge and may miss a seizure. "
                + $"If someone relies on its alarm, stop and name at most {InputsThatFit(recorder)} with --inputs.";
        }
    }

    /// <summary>A line for each turn of an alarm, an urgent loss of signal or the battery. The recorder tells of faults itself.</summary>
    public static string? During(Reading reading, Reading? earlier)
    {
        var concern = ConcernOf(reading);
        return concern != default && concern != ConcernOf(earlier) ? ReadingText.Explain(reading, earlier?.State) : null;
    }

    public static IEnumerable<string> After(RawRecorder recorder)
    {
        if (recorder.FramesLost > recorder.FramesWritten / 100)
        {
            yield return $"Over 1% of the frames were lost. {string.Join(' ', CausesOfLoss(recorder).DefaultIfEmpty(
                "The device named no cause: check the cable and --baud, or record fewer --inputs."))}";
        }

        if (recorder.History is { Faults: > 0 } or { UnjudgedSeconds: > 0 })
        {
            yield return $"The device could not judge for about {Math.Max(1, recorder.History.UnjudgedSeconds)} s of this recording "
                + $"({Wording.Count(recorder.History.Faults, "fault")}), and would have missed a seizure then.";
        }
    }

    private static (bool InSeizure, bool Unanswered, bool Prolonged, bool Urgent, Reason? Battery) ConcernOf(Reading? reading) => (
        reading?.State is { IsAlarm: true },
        reading?.Alarm is not null,
        reading?.State is { Prolonged: true },
        reading?.State is { Urgent: true },
        reading?.State?.Reason.Value is (Reason.BatteryLow or Reason.BatteryEmpty) and var reason ? reason : null);

    private static int InputsThatFit(RawRecorder recorder) => Math.Clamp(recorder.ModelInputs, BuiltInPairs, BuiltInElectrodes);

    private static IEnumerable<string> CausesOfLoss(RawRecorder recorder)
    {
        var reasons = recorder.History.Reasons;
        foreach (var reason in reasons.Intersect(ChipTroubles))
        {
            yield return $"The device reported {reason}: {ReasonText.Explain(reason)}";
        }

        if (recorder.History.Reboots > 0)
        {
            yield return "The device restarted: check its battery.";
        }

        if (reasons.Contains(Reason.Overload) || recorder.Inputs.Labels.Count > InputsThatFit(recorder))
        {
            yield return "The processor had too much to do: record fewer --inputs.";
        }
    }
}
