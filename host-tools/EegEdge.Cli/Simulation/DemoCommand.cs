using System.CommandLine;
using EegEdge.Simulator.Runs;
using EegEdge.Simulator.Signals;

namespace EegEdge.Cli.Simulation;

internal sealed class DemoCommand
{
    private readonly ModelOption _model = new();
    private readonly BoardOption _board = new();
    private readonly JsonOption _json = new();
    private readonly Terminal _terminal;

    public DemoCommand(Terminal terminal)
    {
        _terminal = terminal;
        Command = new ToolCommand(
            "demo",
            "Watch a synthetic wearer rest, blink and have a seizure, through a simulated ADS1299 and the real firmware.",
            "eegedge demo",
            "eegedge demo --board devkit --model mine.eegm")
        {
            _model, _board, _json,
        };
        Command.SetAction(RunAsync);
    }

    public Command Command { get; }

    private async Task RunAsync(ParseResult call, CancellationToken cancellation)
    {
        var profile = _board.Load(call);
        var scenario = Scenario.On(profile, _model.Load(call));
        if (call.GetValue(_json))
        {
            PlaybackText.PrintStory(_terminal, scenario, Playback.Play(scenario, WearerScript.Story, cancellation), asJson: true);
            return;
        }

        var view = new DemoView(_terminal, scenario, WearerScript.Story);
        view.Introduce(profile.Name);
        await view.ShowAsync(Playback.Play(scenario, WearerScript.Story, cancellation), cancellation);
    }
}
