namespace EegEdge.Core.Models;

/// <summary>How scores become levels and alarms.</summary>
internal sealed class AlarmSettings(int meanEpochs, int[] levelEdges, int alarmEpochs, int largestDiscount = 0)
{
    public const int MostEpochs = 15;

    /// <summary>How many epochs' scores are averaged.</summary>
    public int MeanEpochs { get; } = meanEpochs;

    /// <summary>The mean scores, in thousandths and rising, at which Low, Medium, High and VeryHigh begin.</summary>
    public int[] LevelEdges { get; } = levelEdges;

    /// <summary>How many epochs in a row must be High or above; at least two.</summary>
    public int AlarmEpochs { get; } = alarmEpochs;

    /// <summary>The most, in thousandths, that is taken off the score of a wearer whose ordinary EEG scores high.</summary>
    public int LargestDiscount { get; } = largestDiscount;
}
