using EegEdge.Core;
using EegEdge.Devices.Boards;
using EegEdge.Firmware.Configuration;
using EegEdge.Simulator.Runs;

namespace EegEdge.Simulator.Budgeting;

/// <summary>Picks a board to cost a model on, when the user has named none.</summary>
public static class BoardChoice
{
    /// <summary>The first built-in board, the default first, that has so many inputs.</summary>
    public static BoardProfile WithInputs(int inputs) => BuiltIn().First(board => board.ToSettings().InputCount >= inputs);

    /// <summary>A built-in board that forms the model's derivations, or else one that has enough inputs to be rewired.</summary>
    public static (string Name, Scenario Scenario) For(Model model)
    {
        if (ThatForm(model).FirstOrDefault() is { } wired)
        {
            return (wired.Name, Scenario.On(wired, model));
        }

        // What a derivation is called changes nothing in its cost.
        var roomy = WithInputs(model.ChannelCount);
        var settings = roomy.ToSettings();
        var renamed = new Model(Derivations(settings, model.ChannelCount), model.Settings, model.CodeScales, model.Weights, model.Alarm);
        return ($"a rewired {roomy.Name}", Scenario.On(roomy, renamed));
    }

    /// <summary>The built-in boards that are wired for a model, the default first.</summary>
    public static IEnumerable<BoardProfile> ThatForm(Model model) => BuiltIn().Where(board => Forms(model, board.ToSettings()));

    /// <summary>So many bipolar derivations of a board: its pairs, or differences of its electrodes, which cost more.</summary>
    public static string[] Derivations(DeviceSettings board, int count)
    {
        string[] wired = Array.FindAll(board.Electrodes, name => name.Length > 0);
        string[] singles = Array.FindAll(wired, name => !name.Contains('-'));
        return Array.ConvertAll(wired[..count], name => singles.Length > 1 && Array.IndexOf(singles, name) is >= 0 and var index
            ? $"{name}-{singles[(index + 1) % singles.Length]}"
            : name);
    }

    private static IEnumerable<BoardProfile> BuiltIn() => BoardProfile.BuiltInNames.Select(BoardProfile.Load);

    private static bool Forms(Model model, DeviceSettings board)
    {
        try
        {
            Wiring.Resolve(model.Derivations, board);
            return true;
        }
        catch (MontageException)
        {
            return false;
        }
    }
}
