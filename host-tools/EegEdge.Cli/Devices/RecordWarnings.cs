using EegEdge.Devices.Capture;
using EegEdge.Devices.Monitoring;
using EegEdge.IO;

namespace EegEdge.Cli.Devices;

/// <summary>What must be said before and after a recording about the monitoring and the frames that it may cost.</summary>
internal static class RecordWarnings
{
    /// <summary>The most inputs that a device is known to stream while it keeps up with its built-in model.</summary>
    private const int InputsThatFit = 4;

    public static IEnumerable<string> Before(RawRecorder recorder)
    {
        if (recorder.Inputs.Labels.Count is > InputsThatFit and int count)
        {
            yield return $"Recording {count} inputs can overload the device, which then cannot judge and may miss a seizure. "
                + $"If someone relies on its alarm, stop and name at most {InputsThatFit} with --inputs.";
        }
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

    private static IEnumerable<string> CausesOfLoss(RawRecorder recorder)
    {
        var reasons = recorder.History.Reasons;
        foreach (string reason in reasons.Intersect(["no-chip", "registers", "no-data", "bad-frames", "chip-reset"]))
        {
            yield return $"The device reported {reason}: {Reasons.Explain(reason)}";
        }

        if (recorder.History.Reboots > 0)
        {
            yield return "The device restarted: check its battery.";
        }

        if (reasons.Contains("overload") || recorder.Inputs.Labels.Count > InputsThatFit)
        {
            yield return "The processor had too much to do: record fewer --inputs.";
        }
    }
}
