using EegEdge.Firmware.Configuration;
using EegEdge.Simulator.Peripherals;

namespace EegEdge.Simulator;

/// <summary>What a <see cref="SimulatedDevice"/> is made of.</summary>
/// <param name="Settings">The board's wiring, and what is flashed to it.</param>
/// <param name="BuiltInModel">The model file inside the firmware's image.</param>
public sealed record DeviceOptions(DeviceSettings Settings, byte[] BuiltInModel)
{
    public ProcessorCosts Processor { get; init; } = ProcessorCosts.Esp32;

    /// <summary>Null for the processor's own speed.</summary>
    public double? InstructionsPerSecond { get; init; }

    /// <summary>Null for the processor's own heap, which a <see cref="Runs.Scenario"/> asks for. The default suits any model.</summary>
    public int? HeapBytes { get; init; } = 128 * 1024;

    /// <summary>How far the chip's clock is from nominal: 0.005 runs half a percent fast.</summary>
    public double ClockError { get; init; }

    /// <summary>How far the chip's clock wanders to either side of that.</summary>
    public double ClockDrift { get; init; }

    /// <summary>The inputs that have electrodes, one bit each. The others' pins are open.</summary>
    public int WiredInputs { get; init; } = -1;

    /// <summary>True gives the firmware a UART even if the board has no pins for one, so that a host can reach it.</summary>
    public bool HasUart { get; init; } = true;

    /// <summary>A model file to flash beside the settings.</summary>
    public byte[]? StoredModel { get; init; }

    /// <summary>The flash of an earlier device, to reboot it; nothing is flashed then.</summary>
    public Dictionary<string, byte[]>? Files { get; init; }

    /// <summary>What the processor's clock reads at power-on, in nanoseconds.</summary>
    public long ClockStart { get; init; }
}
