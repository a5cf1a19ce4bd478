using EegEdge.Firmware.Bookkeeping;
using EegEdge.Firmware.Storage;
using EegEdge.Protocol;

namespace EegEdge.Firmware.States;

/// <summary>Logs faults and recoveries, but not so often that a bad contact could push the seizures out of the log.</summary>
/// <remarks>Three faults may be logged at once, and one more for each ten minutes. One that outlasts the wait is logged late.</remarks>
internal sealed class FaultJournal(EventLog log, Timekeeper time)
{
    private const long Interval = 600 * Timekeeper.Second;
    private const int Burst = 3;

    private long _allowanceFullAt = time.Now;
    private bool _isOpen;

    public void Note(Reason fault)
    {
        if (_isOpen && fault == Reason.None)
        {
            _isOpen = false;
            log.Add(EventKind.Recovered, 0);
        }
        else if (!_isOpen && fault != Reason.None && _allowanceFullAt - time.Now <= (Burst - 1) * Interval)
        {
            _isOpen = true;
            _allowanceFullAt = (_allowanceFullAt > time.Now ? _allowanceFullAt : time.Now) + Interval;
            log.Add(EventKind.Fault, (int)fault);
        }
    }
}
