using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.Devices.Boards;
using EegEdge.Devices.Messages;
using EegEdge.IO;
using EegEdge.Protocol;
using EegEdge.Simulator.Runs;
using EegEdge.Simulator.Signals;
using Spectre.Console;

namespace EegEdge.Cli.Simulation;

/// <summary>Tells the demo's story, one row of 80 columns an epoch: what the wearer did, the EEG, and what the device made of it.</summary>
internal sealed class DemoView(Terminal terminal, Scenario scenario, WearerScript script)
{
    private const int TraceCells = 25;
    private const double TraceKneeMicrovolts = 22;
    private const int Levels = (int)RiskLevel.VeryHigh;

    /// <summary>A state line follows its epoch within this long.</summary>
    private const double ReportDelay = 1;

    private static readonly TimeSpan RowPause = TimeSpan.FromMilliseconds(140);
    private static readonly Style Quiet = new(decoration: Decoration.Dim);
    private static readonly Style Strong = new(decoration: Decoration.Bold);

    /// <summary>Indexed by <see cref="RiskLevel"/>.</summary>
    private static readonly Color[] LevelColors = [Color.Grey, Color.Green, Color.GreenYellow, Color.Yellow, Color.DarkOrange, Color.Red];

    private readonly bool _hasUnicode = terminal.Rich.Profile.Capabilities.Unicode;

    public void Introduce(string boardName)
    {
        WriteLine(("EegEdge demo", Strong), ($": synthetic EEG > simulated ADS1299 > real firmware ({boardName})", Style.Plain));
    }

    public async Task ShowAsync(PlaybackLog log, CancellationToken cancellation)
    {
        string shown = scenario.Model.Derivations[0];
        string selfTest = $"{log.SelfTest?.Passed} passed, {log.SelfTest?.Failed} failed";
        WriteLine(($"Self-test: {selfTest}. Watching {Wording.List(scenario.Model.Derivations)}.", Quiet));
        WriteLine();
        WriteLine(($"Time  {"Wearer",-11}{$"EEG of {shown}",-TraceCells}  {"Code",-9}{"Risk",-15}Device", Strong));

        string[] traces = Traces(shown);
        Scene? previous = null;
        foreach (var epoch in log.Epochs)
        {
            var scene = script.At(epoch.Start).Scene;
            var state = log.States.Last(change => change.Seconds < epoch.End + ReportDelay).State;
            string activity = ReferenceEquals(scene, previous) ? "" : Describe(scene.Activity);
            WriteRow(epoch, activity, traces[(int)epoch.Start / Timing.EpochSeconds], state);
            previous = scene;
            await Task.Delay(terminal.IsInteractive ? RowPause : TimeSpan.Zero, cancellation);
        }

        WriteLine();
        WriteLine((Verdict(Alarm.In(log.Epochs)), Strong));
        WriteLine(($"Frames: {log.FramesPlayed} converted, {log.FramesLost} lost.", Style.Plain));
        WriteLine(($"Load: {PlaybackText.DescribeLoad(scenario, log)}.", Style.Plain));
        WriteLine(("Next: 'eegedge simulate --fault lead-off', or 'eegedge analyze' on your own EDF.", Quiet));
    }

    private static string Describe(Activity activity) => activity switch
    {
        Activity.Resting => "rests",
        Activity.Blinking => "blinks",
        Activity.Seizure => "seizure",
        _ => "recovers",
    };

    private static string Clock(double seconds) => $"{(int)seconds / 60}:{(int)seconds % 60:00}";

    private static Style StyleOf(StateMessage state) => state.State.Value switch
    {
        DeviceState.Ok => new(Color.Green),
        DeviceState.Warning => new(Color.Yellow),
        DeviceState.Alarm => new(Color.White, Color.Red, Decoration.Bold),
        _ => new(Color.Fuchsia),
    };

    private void WriteRow(Epoch epoch, string activity, string trace, StateMessage state)
    {
        var color = new Style(LevelColors[(int)epoch.Level]);
        WriteLine(
            ($"{Clock(epoch.Start),4}  ", Quiet),
            ($"{activity,-11}", Strong),
            ($"{trace}  ", new Style(Color.DeepSkyBlue1)),
            ($"{epoch.Codes[0],-9}", Quiet),
            (new string(_hasUnicode ? '■' : '#', (int)epoch.Level), color),
            (new string(_hasUnicode ? '·' : '.', Levels - (int)epoch.Level), Quiet),
            ($" {Epoch.NameOf(epoch.Level) ?? "unjudged",-9}", color),
            (state.State.Text, StyleOf(state)));
    }

    /// <summary>One line for each epoch. A cell is the mean of 80 ms, which shows a seizure's rhythm but not alpha.</summary>
    private string[] Traces(string derivation)
    {
        string heights = _hasUnicode ? "▁▂▃▄▅▆▇" : "__.-'^^";

        // Seven heights must show both a rest of 15 µV and a seizure of 300, so the scale is logarithmic beyond its knee.
        int middle = heights.Length / 2;
        char Cell(double microvolts) =>
            heights[middle + (int)Math.Round(Math.Clamp(Math.Asinh(microvolts / TraceKneeMicrovolts), -middle, middle))];

        var board = scenario.Board;
        var montage = Wiring.Resolve([derivation], board);
        var samples = SyntheticWearer.Frames(board, script)
            .Select(frame => frame.ElementAtOrDefault(montage.PlusInput(0)) - frame.ElementAtOrDefault(montage.MinusInput(0)))
            .Select(code => code * Units.MicrovoltsPerCode);
        return [.. samples.Chunk(Timing.EpochSeconds * board.SampleRate).Take((int)script.Seconds / Timing.EpochSeconds).Select(epoch =>
        {
            double mean = epoch.Average();
            return string.Concat(epoch.Select(value => value - mean).Chunk(epoch.Length / TraceCells).Select(cell => Cell(cell.Average())));
        })];
    }

    private string Verdict(List<Alarm> alarms)
    {
        var (onset, end) = script.FirstSpanOf(Activity.Seizure);
        var found = alarms.Find(alarm => alarm.End > onset && alarm.RaisedAt < end + Timing.EpochSeconds);
        int others = alarms.Count(alarm => alarm.End <= onset || alarm.RaisedAt >= end + Timing.EpochSeconds);
        string outcome = found is null
            ? "The device missed the seizure"
            : $"The alarm sounded {Wording.Number(found.RaisedAt - onset)} s after the seizure began";
        return $"{outcome}, with {(others == 0 ? "no false alarm" : Wording.Count(others, "false alarm"))}.";
    }

    private void WriteLine(params (string Text, Style Style)[] parts)
    {
        foreach (var (text, style) in parts)
        {
            terminal.Rich.Write(new Text(Wording.Printable(text), style));
        }

        terminal.Rich.WriteLine();
    }
}
