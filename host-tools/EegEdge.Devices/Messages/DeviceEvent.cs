using System.Globalization;
using EegEdge.Protocol;

namespace EegEdge.Devices.Messages;

/// <summary>One entry of a device's event log.</summary>
/// <param name="Value">As the device wrote it; <see cref="Amount"/> and <see cref="FaultReason"/> read it.</param>
/// <param name="Time">Null if the device's clock had not been set.</param>
public sealed record DeviceEvent(long Number, Word<EventKind> Kind, string Value, DateTimeOffset? Time, long UptimeSeconds, uint Frame)
{
    /// <summary>The seconds, bytes, percentage or code that goes with the kind; 0 if the value is no number.</summary>
    public int Amount => int.TryParse(Value, CultureInfo.InvariantCulture, out int amount) ? amount : 0;

    public Word<Reason> FaultReason => Kind == EventKind.Fault ? new Word<Reason>(Value) : Reason.None;

    public bool IsButtonPress => Kind == EventKind.Marker && Amount == 0;
}
