using EegEdge.Firmware.Bookkeeping;
using EegEdge.Firmware.Storage;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Loop;

/// <summary>Notices a loop that has stopped. The runtime has no hardware watchdog, so a timer on another thread must ask this.</summary>
internal sealed class Watchdog(Timekeeper time, EventLog log)
{
    public const int CheckMilliseconds = 2000;

    // The values of a watchdog entry in the log.
    public const int Hang = 0;
    public const int Crash = 1;

    // Storing a model is the longest step, at about 3 s. This gives up after 6 to 8 s.
    private const int ChecksOfHang = 3;

    private long _lastTick;
    private int _checksWithoutTick;

    /// <summary>Call every <see cref="CheckMilliseconds"/>. When it says true, call <see cref="LogReboot"/> and reboot.</summary>
    public bool HasLoopHung()
    {
        _checksWithoutTick = time.Now == _lastTick ? _checksWithoutTick + 1 : 0;
        _lastTick = time.Now;
        return _checksWithoutTick >= ChecksOfHang;
    }

    /// <summary>Stores the cause, and with it any entries that were waiting, an unanswered alarm's among them.</summary>
    public void LogReboot(int cause)
    {
        log.Add(EventKind.Watchdog, cause);
        log.Write();
    }
}
