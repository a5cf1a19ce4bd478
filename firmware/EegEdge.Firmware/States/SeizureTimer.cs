using EegEdge.Core;
using EegEdge.Firmware.Storage;
using EegEdge.Protocol;

namespace EegEdge.Firmware.States;

/// <summary>Joins alarm epochs into seizures, times and logs them, and keeps the burden of the last five minutes.</summary>
/// <remarks>A lull of under 30 s does not end a seizure: otherwise one quiet epoch would restart the five minutes.</remarks>
internal sealed class SeizureTimer(EventLog log)
{
    private const int LullEpochs = 30 / Timing.EpochSeconds;
    private const int BurdenEpochs = 300 / Timing.EpochSeconds;

    private readonly byte[] _history = new byte[BurdenEpochs];
    private int _oldest;
    private int _alarmEpochs;
    private int _highEpochs;
    private int _epochsSinceOnset;
    private int _epochsSinceAlarm;

    /// <summary>Seconds from the onset to the last alarm epoch; 0 when no seizure is open.</summary>
    public int Seconds { get; private set; }

    public bool IsProlonged { get; private set; }

    public int BurdenPercent => ((_alarmEpochs * 100) + BurdenEpochs - 1) / BurdenEpochs;

    /// <returns>True if the wearer must be alerted afresh: a seizure has begun, or has just become prolonged.</returns>
    public bool Add(bool isAlarm, bool isHigh, int prolongedSeconds)
    {
        int mark = isAlarm ? 1 : 0;
        _alarmEpochs += mark - _history[_oldest];
        _history[_oldest] = (byte)mark;
        _oldest = (_oldest + 1) % BurdenEpochs;
        _highEpochs = isHigh || isAlarm ? _highEpochs + 1 : 0;

        bool isOpen = Seconds > 0;
        _epochsSinceOnset = isOpen ? _epochsSinceOnset + 1 : _highEpochs;
        if (!isAlarm)
        {
            if (isOpen && ++_epochsSinceAlarm == LullEpochs)
            {
                Close();
            }

            return false;
        }

        _epochsSinceAlarm = 0;
        Seconds = _epochsSinceOnset * Timing.EpochSeconds;
        if (!isOpen)
        {
            log.Add(EventKind.Alarm, Seconds);
            return true;
        }

        if (IsProlonged || Seconds < prolongedSeconds)
        {
            return false;
        }

        IsProlonged = true;
        log.Add(EventKind.Prolonged, Seconds);
        return true;
    }

    public void Close()
    {
        if (Seconds > 0)
        {
            log.Add(EventKind.AlarmEnd, Seconds);
        }

        Seconds = 0;
        _highEpochs = 0;
        IsProlonged = false;
    }
}
