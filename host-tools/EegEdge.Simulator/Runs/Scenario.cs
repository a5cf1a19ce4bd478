using EegEdge.Core;
using EegEdge.Devices;
using EegEdge.Devices.Boards;
using EegEdge.Firmware.Configuration;
using EegEdge.Simulator.Faults;
using EegEdge.Simulator.Peripherals;

namespace EegEdge.Simulator.Runs;

/// <summary>A board, the model in its image, its processor, and what goes wrong with it.</summary>
public sealed record Scenario(DeviceSettings Board, Model Model)
{
    // Together these reach the datasheet's limit of 2.5%, on the side that leaves the loop the least time.
    private const double ClockError = 0.02;
    private const double ClockDrift = 0.005;

    public ProcessorCosts Processor { get; init; } = ProcessorCosts.Esp32;

    /// <summary>Null for the processor's own speed.</summary>
    public double? InstructionsPerSecond { get; init; }

    /// <summary>Null for the processor's own heap.</summary>
    public int? HeapBytes { get; init; }

    /// <summary>False leaves open every pin that the model does not need, as the boards' pages allow.</summary>
    public bool IsFullyWired { get; init; }

    public Fault? Fault { get; init; }

    public double Speed => InstructionsPerSecond ?? Processor.InstructionsPerSecond;

    /// <summary>One bit for each input that the model reads.</summary>
    public int ModelInputs
    {
        get
        {
            var montage = Wiring.Resolve(Model.Derivations, Board);
            return Enumerable.Range(0, Model.ChannelCount).Aggregate(0, (mask, channel) => mask | montage.InputMask(channel));
        }
    }

    public DeviceOptions Options => new(Board, ModelBytes)
    {
        Processor = Processor,
        InstructionsPerSecond = InstructionsPerSecond,
        HeapBytes = HeapBytes,
        ClockError = ClockError,
        ClockDrift = ClockDrift,
        WiredInputs = IsFullyWired ? -1 : ModelInputs,
    };

    /// <summary>Checked when the scenario is made, so a board that cannot form the model's derivations is refused at once.</summary>
    private byte[] ModelBytes { get; } = ModelUpload.Check(Model, Board.Electrodes, Board.Reference);

    public static Scenario On(BoardProfile board, Model model) =>
        new(board.ToSettings(), model) { Processor = ProcessorCosts.Of(board.Target) };

    public SimulatedDevice Build() => Fault?.Build(Options) ?? new SimulatedDevice(Options);

    /// <param name="offset">The time in the recording of the first frame.</param>
    public void Boot(SimulatedDevice device, IEnumerable<int[]> frames, double offset = 0)
    {
        device.Boot(frames);
        Fault?.Schedule(device, Model.Derivations[0], offset);
    }
}
