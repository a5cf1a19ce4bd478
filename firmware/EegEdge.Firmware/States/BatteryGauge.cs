using EegEdge.Firmware.Bookkeeping;
using EegEdge.Firmware.Hardware;
using EegEdge.Protocol;

namespace EegEdge.Firmware.States;

/// <summary>Estimates a lithium cell's charge from its voltage, and says when that is low.</summary>
internal sealed class BatteryGauge(IBattery battery)
{
    public const int LowPercent = 20;
    public const int EmptyPercent = 10;

    // A reading near a limit must not raise the same alert over and over.
    private const int RecoveryPercent = 5;
    private const long ReadMicroseconds = Timekeeper.Second / 2;
    private const int ReadingsInMean = 3;

    private long _readAt;
    private int _millivolts;

    public int Percent => PercentAt(_millivolts);

    /// <summary>None, BatteryLow or BatteryEmpty.</summary>
    public Reason Trouble { get; private set; }

    /// <summary>A typical cell's discharge curve at a light load, in four straight pieces.</summary>
    public static int PercentAt(int millivolts) => millivolts switch
    {
        <= 3300 => 0,
        <= 3680 => (millivolts - 3300) * 10 / 380,
        <= 3730 => 10 + ((millivolts - 3680) * 10 / 50),
        <= 3860 => 20 + ((millivolts - 3730) * 38 / 130),
        <= 4200 => 58 + ((millivolts - 3860) * 42 / 340),
        _ => 100,
    };

    /// <returns>Whether the battery has just become low or empty.</returns>
    public bool Poll(long now)
    {
        if (now < _readAt)
        {
            return false;
        }

        int reading = battery.Millivolts();
        _millivolts = _readAt == 0 ? reading : _millivolts + ((reading - _millivolts) / ReadingsInMean);
        _readAt = now + ReadMicroseconds;

        Reason before = Trouble;
        Trouble = Judge(Percent, before);
        return Trouble != before && Trouble != Reason.None && before != Reason.BatteryEmpty;
    }

    private static Reason Judge(int percent, Reason before)
    {
        if (percent <= EmptyPercent + (before == Reason.BatteryEmpty ? RecoveryPercent : 0))
        {
            return Reason.BatteryEmpty;
        }

        return percent <= LowPercent + (before == Reason.None ? 0 : RecoveryPercent) ? Reason.BatteryLow : Reason.None;
    }
}
