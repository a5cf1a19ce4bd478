using EegEdge.Core;
using EegEdge.Devices;
using EegEdge.Firmware.Configuration;
using EegEdge.Simulator.Faults;
using EegEdge.Simulator.Peripherals;

namespace EegEdge.Simulator.Runs;

/// <summary>A board, the model in its image, its speed, and what goes wrong with it.</summary>
internal sealed record Scenario(DeviceSettings Board, Model Model)
{
    public double InstructionsPerSecond { get; init; } = SimulatedClock.Esp32Speed;

    public Fault? Fault { get; init; }

    /// <summary>Checked when the scenario is made, so a board that cannot form the model's derivations is refused at once.</summary>
    private byte[] ModelBytes { get; } = ModelUpload.Check(Model, Board.Electrodes, Board.Reference);

    public SimulatedDevice Build()
    {
        var options = new DeviceOptions(Board, ModelBytes) { InstructionsPerSecond = InstructionsPerSecond };
        return Fault?.Build(options) ?? new SimulatedDevice(options);
    }

    /// <param name="offset">The time in the recording of the first frame.</param>
    public void Boot(SimulatedDevice device, IEnumerable<int[]> frames, double offset = 0)
    {
        device.Boot(frames);
        Fault?.Schedule(device, Model.Derivations[0], offset);
    }
}
