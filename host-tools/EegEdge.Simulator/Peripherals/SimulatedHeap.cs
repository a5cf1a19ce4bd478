using EegEdge.Firmware.Hardware;
using EegEdge.Simulator.Counting;

namespace EegEdge.Simulator.Peripherals;

/// <summary>The managed heap. Garbage fills what the firmware leaves free, and the call that finds it full waits for a sweep.</summary>
internal sealed class SimulatedHeap : IHeap
{
    /// <summary>The firmware allocates only for commands and self-tests, so its objects are all taken to be this size.</summary>
    private const int TypicalObjectBytes = 60;

    /// <summary>Keeps an overfull heap collecting often, where a real one would have failed.</summary>
    private const int LeastRoom = 500;

    private readonly SimulatedClock _clock;
    private readonly Func<object?> _firmware;
    private readonly int _bytesForFirmware;
    private long _platformGarbage;
    private long _garbageAtCollection;
    private long _allocationsAtCensus = -1;
    private int _room;

    /// <param name="bytesForFirmware">The heap less the assemblies and the adapters.</param>
    public SimulatedHeap(SimulatedClock clock, int bytesForFirmware, Func<object?> firmware)
    {
        (_clock, _firmware) = (clock, firmware);
        _room = _bytesForFirmware = bytesForFirmware;
        clock.GarbageMade += AddGarbage;
    }

    /// <summary>What the firmware's objects and static fields hold.</summary>
    public int UsedBytes => _firmware() is { } firmware ? HeapCensus.LiveBytes(firmware) : 0;

    /// <summary>All that has been allocated since power-on.</summary>
    public long GarbageBytes => _platformGarbage + (_clock.Tally.Allocations * TypicalObjectBytes);

    public int Collections { get; private set; }

    /// <summary>The longest pause for a collection that the firmware did not ask for, in nanoseconds.</summary>
    public long LongestCollection { get; private set; }

    public int FreeBytes()
    {
        Collect();
        _clock.Charge(_clock.Costs.Compaction);
        int free = _bytesForFirmware - UsedBytes;

        // The firmware asks before it fills the heap, so the room is counted again at the next call.
        _allocationsAtCensus = -1;
        return Math.Max(0, free);
    }

    private void AddGarbage(int bytes)
    {
        // A census is slow, and nothing can have changed unless the firmware has allocated.
        if (_allocationsAtCensus != _clock.Tally.Allocations)
        {
            _allocationsAtCensus = _clock.Tally.Allocations;
            _room = _bytesForFirmware - UsedBytes;
        }

        _platformGarbage += bytes;
        if (GarbageBytes - _garbageAtCollection > Math.Max(_room, LeastRoom))
        {
            long start = _clock.Now;
            Collect();
            Collections++;
            LongestCollection = Math.Max(LongestCollection, _clock.Now - start);
        }
    }

    private void Collect()
    {
        var costs = _clock.Costs;
        long swept = GarbageBytes - _garbageAtCollection;
        _garbageAtCollection = GarbageBytes;
        _clock.Charge(new Price(costs.Collection.Microseconds + (swept * costs.SweepMicrosecondsPerByte)));
    }
}
