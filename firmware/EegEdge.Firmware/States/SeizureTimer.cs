using EegEdge.Core;

namespace EegEdge.Firmware.States;

internal enum SeizureChange
{
    None,
    Began,
    BecameProlonged,
    Ended,
}

/// <summary>Joins alarm epochs into seizures, times them, and keeps the burden of the last five minutes.</summary>
/// <remarks>A lull of under 30 s does not end a seizure: otherwise one quiet epoch would restart the five minutes.</remarks>
internal sealed class SeizureTimer
{
    private const int LullEpochs = 30 / Timing.EpochSeconds;
    private const int BurdenEpochs = 300 / Timing.EpochSeconds;

    // One bit for each epoch, set if it was in alarm.
    private readonly byte[] _history = new byte[(BurdenEpochs + 7) / 8];
    private int _oldest;
    private int _alarmEpochs;

    // Counts from the start of a run of High epochs, which becomes the onset if the run raises the alarm.
    private int _epochsSinceOnset;
    private int _epochsSinceAlarm;

    public bool IsOpen { get; private set; }

    /// <summary>From the onset to the last alarm epoch, of the open seizure or else of the last one.</summary>
    public int Seconds { get; private set; }

    public bool IsProlonged { get; private set; }

    public int BurdenPercent => ((_alarmEpochs * 100) + BurdenEpochs - 1) / BurdenEpochs;

    /// <param name="isSuspect">Whether the epoch was High, or unjudged just after one that was.</param>
    public SeizureChange Add(bool isAlarm, bool isSuspect, int prolongedSeconds)
    {
        AddToBurden(isAlarm ? 1 : 0);
        _epochsSinceOnset = IsOpen || isAlarm || isSuspect ? _epochsSinceOnset + 1 : 0;
        if (!isAlarm)
        {
            return IsOpen && ++_epochsSinceAlarm == LullEpochs ? Close() : SeizureChange.None;
        }

        _epochsSinceAlarm = 0;
        Seconds = _epochsSinceOnset * Timing.EpochSeconds;
        if (!IsOpen)
        {
            IsOpen = true;
            return SeizureChange.Began;
        }

        if (!IsProlonged && Seconds >= prolongedSeconds)
        {
            IsProlonged = true;
            return SeizureChange.BecameProlonged;
        }

        return SeizureChange.None;
    }

    public SeizureChange Close()
    {
        SeizureChange change = IsOpen ? SeizureChange.Ended : SeizureChange.None;
        IsOpen = IsProlonged = false;
        _epochsSinceOnset = 0;
        return change;
    }

    private void AddToBurden(int mark)
    {
        int index = _oldest / 8, shift = _oldest % 8;
        int expired = (_history[index] >> shift) & 1;
        _history[index] ^= (byte)((expired ^ mark) << shift);
        _alarmEpochs += mark - expired;
        _oldest = (_oldest + 1) % BurdenEpochs;
    }
}
