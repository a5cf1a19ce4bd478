using EegEdge.Firmware.Hardware;

namespace EegEdge.Simulator.Peripherals;

/// <summary>A lithium cell as the ESP32's noisy converter reads it.</summary>
internal sealed class SimulatedBattery(SimulatedClock clock) : IBattery
{
    public const int WellCharged = 4020;
    private const double NoiseMillivolts = 10;

    private readonly Random _noise = new(1);

    public int CellMillivolts { get; set; } = WellCharged;

    public int Millivolts()
    {
        clock.Charge(clock.Costs.BatteryRead);
        return CellMillivolts + (int)(NoiseMillivolts * _noise.NextGaussian());
    }
}
