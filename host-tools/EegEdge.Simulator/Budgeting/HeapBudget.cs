using EegEdge.Firmware.Configuration;
using EegEdge.Simulator.Counting;
using EegEdge.Simulator.Peripherals;
using EegEdge.Simulator.Runs;

namespace EegEdge.Simulator.Budgeting;

/// <summary>What a model needs of a board's heap while it monitors.</summary>
/// <param name="FirmwareBytes">What the firmware and the model hold.</param>
/// <param name="NeededBytes">The same with the assemblies and the adapters.</param>
public sealed record HeapBudget(int FirmwareBytes, int NeededBytes, int AvailableBytes)
{
    /// <summary>Room for garbage, commands and a raw stream.</summary>
    public const int LeastSpareBytes = 4000;

    private const int RoomForAnyModel = 256 * 1024;

    public int SpareBytes => AvailableBytes - NeededBytes;

    public bool Fits => SpareBytes >= LeastSpareBytes;

    /// <summary>The board's own heap if the model fits that, or else one on which the rest of its cost can be measured.</summary>
    public int SufficientBytes => Fits ? AvailableBytes : NeededBytes + (2 * LeastSpareBytes);

    public string Shortfall =>
        $"it needs {NeededBytes} bytes of heap and {LeastSpareBytes} to work in, where the board has {AvailableBytes}";

    public static HeapBudget Measure(Scenario scenario)
    {
        var options = AsFlashed(scenario) with { HeapBytes = RoomForAnyModel, InstructionsPerSecond = null };
        var device = new SimulatedDevice(options);

        // By then the self-test's last lines have gone.
        device.Boot([]).RunFor(1);
        int held = HeapCensus.LiveBytes(device.Firmware) - HeapCensus.BallastBytes(device.Firmware);
        return new(held, held + SimulatedDevice.BytesBesideFirmware(options), scenario.HeapBytes ?? scenario.Processor.HeapBytes);
    }

    /// <summary>The device that <c>eegedge flash</c> leaves: with Bluetooth if its runtime has it, and a UART if it has the pins.</summary>
    public static DeviceOptions AsFlashed(Scenario scenario)
    {
        var settings = SettingsFormat.Decode(SettingsFormat.Encode(scenario.Board))!;
        settings.Passkey = scenario.Processor == ProcessorCosts.Esp32WithoutBluetooth ? DeviceSettings.NoPasskey : 0;
        return scenario.Options with { Settings = settings, HasUart = settings.UartTxPin != DeviceSettings.NoPin };
    }
}
