using EegEdge.Core;
using EegEdge.Core.Models;

namespace EegEdge.Training.Fitting;

/// <summary>Trades seizures found against false alarms, by moving the edges between the levels.</summary>
public static class Sensitivity
{
    public const int MostSteps = AlarmSettings.MostSteps;

    /// <summary>Steps above zero find more seizures and raise more false alarms.</summary>
    public static Model Shift(Model model, double steps)
    {
        var alarm = model.Alarm;
        int[] edges = Array.ConvertAll(alarm.LevelEdges, edge => (int)Math.Round(edge - (steps * AlarmSettings.ScorePerStep)));
        var shifted = new AlarmSettings(alarm.MeanEpochs, edges, alarm.AlarmEpochs, alarm.LargestDiscount);
        return new Model(model.Derivations, model.Settings, model.CodeScales, model.Weights, shifted);
    }
}
