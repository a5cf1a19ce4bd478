using EegEdge.Core;
using EegEdge.Protocol;

namespace EegEdge.Devices.Messages;

internal sealed record StateMessage(
    string State,
    string Reason,
    bool Acknowledged,
    int MutedSeconds,
    bool Sound,
    int SeizureSeconds,
    bool Prolonged,
    int BurdenPercent,
    long UptimeSeconds,
    IReadOnlyList<ChannelSignal> BadChannels) : Report
{
    /// <summary>False too for a state that this program does not know, which must not pass for a healthy one.</summary>
    public bool CanJudge => State is "OK" or "WARNING" or "ALARM";
}

internal sealed record ChannelSignal(string Name, string Quality);

internal sealed record EpochMessage(
    long Number,
    RiskLevel Level,
    int Score,
    RiskLevel SvdLevel,
    bool Alarm,
    string Quality,
    int FramesLost,
    IReadOnlyList<string> Codes,
    IReadOnlyList<string> Signals) : Report;

internal sealed record EventMessage(LogEntry Entry) : Report;

/// <param name="Time">Null if the device's clock had not been set.</param>
internal sealed record LogEntry(long Number, string Kind, string Value, DateTimeOffset? Time, long UptimeSeconds, uint Frame);

internal sealed record TestMessage(string Item, string Result, long? Value, string Unit, long? Min, long? Max) : Report;

internal sealed record TestedMessage(int Passed, int Failed, int Skipped) : Report;

internal sealed record IdentityMessage(
    int Protocol, string Firmware, string Name, int Rate, int Gain, bool Buzzer, bool LeadOff, int ProlongedSeconds) : Report
{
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

internal sealed record ModelMessage(
    string Source, int Bytes, string Crc, IReadOnlyList<string> Channels, string Message) : Report;

internal sealed record CountsMessage(IReadOnlyDictionary<string, long> Counts) : Report;
