namespace EegEdge.Simulator.Peripherals;

/// <summary>
/// What a call into the hardware costs, adapter and native code together, in instructions' worth (1.25 µs each on an ESP32).
/// They are estimates, most of them counted from the adapters' and libraries' source: docs/simulator.md gives the grounds.
/// </summary>
internal static class PlatformCharges
{
    public const int ClockRead = 40;
    public const int PinRead = 80;
    public const int PinToggle = 45;
    public const int PinWrite = 240;

    /// <summary>The time that the bits take on the wire is added to this.</summary>
    public const int SpiTransfer = 220;

    public const int PulseCounterRead = 120;
    public const int LinkPoll = 30;
    public const int LinkTransfer = 220;

    /// <summary>A BLE notification or console text, for which the platform makes a copy.</summary>
    public const int LinkCopy = 320;

    public const int FileCall = 400;
}
