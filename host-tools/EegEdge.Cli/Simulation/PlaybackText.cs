using System.Globalization;
using EegEdge.Analysis;
using EegEdge.Cli.Analysis;
using EegEdge.Devices.Messages;
using EegEdge.Devices.Monitoring;
using EegEdge.Protocol;
using EegEdge.Simulator.Runs;
using EegEdge.Simulator.Signals;

namespace EegEdge.Cli.Simulation;

/// <summary>Prints a playback as <c>analyze</c> prints a recording, with the device's troubles as warnings.</summary>
internal static class PlaybackText
{
    private const int MostTroublesListed = 12;

    public static void PrintStory(Terminal terminal, Scenario scenario, PlaybackLog log, bool asJson) =>
        Print(terminal, ("synthetic wearer", WearerScript.Story.Seconds, []), scenario, log, asJson);

    public static void Print(
        Terminal terminal,
        (string Name, double Seconds, IEnumerable<string> Warnings) source,
        Scenario scenario,
        PlaybackLog log,
        bool asJson)
    {
        string[] warnings = [.. source.Warnings, .. log.Warnings, .. TroubleWarnings(scenario, log, source.Seconds)];
        var result = new RecordingResult(source.Name, source.Seconds, scenario.Model.Derivations, log.Epochs, warnings)
        {
            FramesLost = log.FramesLost,
        };
        ResultText.Print(terminal, result, asJson);
        if (!asJson)
        {
            terminal.Out.WriteLine($"  Load    {DescribeLoad(scenario, log)}");
        }
    }

    public static string DescribeLoad(Scenario scenario, PlaybackLog log) => string.Create(
        CultureInfo.InvariantCulture,
        $"{100 * log.Load:0}% of {scenario.Speed / 1e6:0.##} million IL a second ({scenario.Processor.Name}); " +
        $"the longest step took {log.LongestStep:N0}");

    private static IEnumerable<string> TroubleWarnings(Scenario scenario, PlaybackLog log, double seconds)
    {
        var link = log.LinkChanges.Select(
            change => (change.Seconds, Text: change.IsLost ? "the host reported the link lost" : "the link was back"));
        var reboots = log.Reboots.Select(time => (Seconds: time, Text: "the watchdog rebooted the device, whose loop had hung"));
        var troubles = DeviceTroubles(log.States).Concat(link).Concat(reboots).OrderBy(trouble => trouble.Seconds).ToList();
        foreach (var (time, text) in troubles.Take(MostTroublesListed))
        {
            yield return string.Create(CultureInfo.InvariantCulture, $"At {time:0.0} s {text.TrimEnd('.')}.");
        }

        if (troubles.Count > MostTroublesListed)
        {
            yield return $"The device's state changed {troubles.Count - MostTroublesListed} more times.";
        }

        if (scenario.Fault is { DamagesModel: false } fault && fault.Start >= seconds)
        {
            yield return "The recording ended before the fault began; start it earlier with --fault-at.";
        }
    }

    /// <summary>Each state with a cause other than the wearer's EEG, and the state that ended it.</summary>
    private static IEnumerable<(double Seconds, string Text)> DeviceTroubles(IEnumerable<StateChange> changes)
    {
        bool wasTroubled = false, hasLastingTrouble = false;
        foreach (var (seconds, state) in changes)
        {
            // The device gives one reason at a time, and a raised risk hides these three without ending them.
            hasLastingTrouble = state.Reason.Value is Reason.ModelDamaged or Reason.SelfTest or Reason.Storage
                || (hasLastingTrouble && state.Reason != Reason.None);
            if (hasLastingTrouble && state.Reason == Reason.Risk)
            {
                continue;
            }

            bool isTroubled = state.Reason.Value is not (Reason.None or Reason.Risk);
            if (isTroubled || (wasTroubled && state.CanJudge))
            {
                yield return (seconds, isTroubled ? Describe(state) : $"the device had recovered, and reported {state.State}");
            }

            wasTroubled = isTroubled || (wasTroubled && !state.CanJudge);
        }
    }

    private static string Describe(StateMessage state)
    {
        string[] causes = [state.Reason.Text, .. state.BadChannels.Select(bad => $"{bad.Name} {bad.Quality}")];
        return $"the device reported {state.State} ({string.Join(", ", causes)}): {ReasonText.Explain(state.Reason)}";
    }
}
