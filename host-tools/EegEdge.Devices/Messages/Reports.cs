using EegEdge.Core;
using EegEdge.Protocol;

namespace EegEdge.Devices.Messages;

public sealed record EpochMessage(
    long Number,
    RiskLevel Level,
    int Score,
    RiskLevel SvdLevel,
    bool Alarm,
    Word<EpochQuality> Quality,
    int FramesLost,
    IReadOnlyList<string> Codes,
    IReadOnlyList<Word<ChannelQuality>> Signals) : Report;

public sealed record EventMessage(DeviceEvent Entry) : Report;

public enum TestResult
{
    Pass,
    Fail,
    Skip,
}

public sealed record TestMessage(string Item, Word<TestResult> Result, long? Value, string Unit, long? Min, long? Max) : Report;

public sealed record TestedMessage(int Passed, int Failed, int Skipped) : Report;

public sealed record IdentityMessage(
    int Protocol, string Firmware, string Name, int Rate, int Gain, bool Buzzer, bool LeadOff, int ProlongedSeconds) : Report
{
    /// <summary>Whether an alarm lasts until it is acknowledged. Like the two below, null for older firmware.</summary>
    public bool? Latch { get; init; }

    /// <summary>In steps from 0, which is as the model was trained; higher alarms more readily.</summary>
    public int? Sensitivity { get; init; }

    public bool? HasBuzzer { get; init; }

    public void RequireOurProtocol(string port)
    {
        const int Ours = LinkProtocol.Version;
        if (Protocol != Ours)
        {
            throw new InvalidDataException(
                $"The device on {port} speaks protocol {Protocol} and this eegedge speaks {Ours}; update the older one.");
        }
    }
}

public sealed record InputsMessage(string Reference, IReadOnlyList<string> Electrodes) : Report
{
    public bool IsWiredAs(InputsMessage other) => Reference == other.Reference && Electrodes.SequenceEqual(other.Electrodes);
}

public enum ModelSource
{
    None,
    BuiltIn,
    Stored,
}

public sealed record ModelMessage(
    Word<ModelSource> Source, int Bytes, string Crc, IReadOnlyList<string> Channels, string Message) : Report;

public sealed record CountsMessage(IReadOnlyDictionary<string, long> Counts) : Report;
