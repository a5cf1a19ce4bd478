using EegEdge.Core;
using EegEdge.Protocol;

namespace EegEdge.Devices.Messages;

internal sealed record EpochMessage(
    long Number,
    RiskLevel Level,
    int Score,
    RiskLevel SvdLevel,
    bool Alarm,
    Word<EpochQuality> Quality,
    int FramesLost,
    IReadOnlyList<string> Codes,
    IReadOnlyList<Word<ChannelQuality>> Signals) : Report;

internal sealed record EventMessage(DeviceEvent Entry) : Report;

internal enum TestResult
{
    Pass,
    Fail,
    Skip,
}

internal sealed record TestMessage(string Item, Word<TestResult> Result, long? Value, string Unit, long? Min, long? Max) : Report;

internal sealed record TestedMessage(int Passed, int Failed, int Skipped) : Report;

internal sealed record IdentityMessage(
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

internal sealed record InputsMessage(string Reference, IReadOnlyList<string> Electrodes) : Report
{
    public bool IsWiredAs(InputsMessage other) => Reference == other.Reference && Electrodes.SequenceEqual(other.Electrodes);
}

internal enum ModelSource
{
    None,
    BuiltIn,
    Stored,
}

internal sealed record ModelMessage(
    Word<ModelSource> Source, int Bytes, string Crc, IReadOnlyList<string> Channels, string Message) : Report;

internal sealed record CountsMessage(IReadOnlyDictionary<string, long> Counts) : Report;
