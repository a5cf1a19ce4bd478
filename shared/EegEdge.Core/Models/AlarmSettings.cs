namespace EegEdge.Core.Models;

/// <summary>How scores become levels and alarms.</summary>
internal sealed class AlarmSettings(int meanEpochs, int[] levelEdges, int alarmEpochs, int largestDiscount = 0)
{
    public const int MostEpochs = 15;

    /// <summary>Sensitivity goes this many steps either way.</summary>
    public const int MostSteps = 5;

    /// <summary>Each step of sensitivity lowers the edges by this much: 0.3 in log-odds.</summary>
    public const int ScorePerStep = 300;

    /// <summary>How many epochs' scores are averaged.</summary>
    public int MeanEpochs { get; } = meanEpochs;

    /// <summary>The mean scores, in thousandths and rising, at which Low, Medium, High and VeryHigh begin.</summary>
    public int[] LevelEdges { get; } = levelEdges;

    /// <summary>How many epochs in a row must be High or above; at least two.</summary>
    public int AlarmEpochs { get; } = alarmEpochs;

    /// <summary>The most, in thousandths, that is taken off the score of a wearer whose ordinary EEG scores high.</summary>
    public int LargestDiscount { get; } = largestDiscount;
}
