namespace EegEdge.Devices.Messages;

/// <summary>One line from a device. docs/protocol.md says what each field means.</summary>
public abstract record DeviceMessage
{
    public uint Sequence { get; init; }
}

/// <summary>A line that goes to every listener, numbered by the device.</summary>
public abstract record Report : DeviceMessage;

/// <summary>A line that answers a command, and carries the command's number.</summary>
public abstract record Reply : DeviceMessage;

/// <param name="Entries">After <c>log</c>: how many entries the device sent.</param>
/// <param name="First">The number of the first of those.</param>
public sealed record OkReply(int? Entries = null, long? First = null) : Reply;

internal sealed record ErrorReply(string Reason, string Message) : Reply;

internal sealed record EntryReply(DeviceEvent Entry) : Reply;

/// <summary>Consecutive frames of the raw stream; the sequence number is that of the first.</summary>
public sealed record RawMessage(byte[] Bytes) : DeviceMessage
{
    private const int BytesPerCode = 3;

    /// <summary>The ADC codes, frame after frame.</summary>
    public int[] Codes() => [.. Bytes.Chunk(BytesPerCode).Select(code => ((sbyte)code[0] << 16) | (code[1] << 8) | code[2])];

    public bool HoldsWholeFramesOf(int inputs) => Bytes.Length > 0 && Bytes.Length % (inputs * BytesPerCode) == 0;
}

/// <summary>A type of line from a later firmware.</summary>
internal sealed record UnknownMessage(string Type) : DeviceMessage;
