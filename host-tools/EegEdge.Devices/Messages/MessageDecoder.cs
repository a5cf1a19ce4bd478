using EegEdge.Protocol;


namespace EegEdge.Devices.Messages;

/// <summary>Finds a device's messages in a stream of bytes that may be cut anywhere, and counts what went missing.</summary>
public sealed class MessageDecoder
{
    private readonly LineReader _lines = new(LinkProtocol.LongestReport);
    private long _malformed;
    private uint? _nextReport;

    /// <summary>Lines that were too long, failed their checksum or made no sense.</summary>
    public long DamagedLines => _lines.Dropped + _malformed;

    /// <summary>Reports that the sequence numbers show to have been skipped.</summary>
    public long MissedReports { get; private set; }

    public List<DeviceMessage> Decode(byte[] bytes, int count)
    {
        var messages = new List<DeviceMessage>();
        for (int at = 0; at < count;)
        {
            at = _lines.Accept(bytes, at, count);
            if (_lines.Length == 0)
            {
                continue;
            }

            if (MessageParser.Parse(_lines.Text()) is { } message)
            {
                FollowSequence(message);
                messages.Add(message);
            }
            else
            {
                _malformed++;
            }
        }

        return messages;
    }

    private void FollowSequence(DeviceMessage message)
    {
        // A line of an unknown type is taken for a report if its number says so.
        if (message is Report || (message is UnknownMessage && message.Sequence == _nextReport))
        {
            // The subtraction wraps as the counter does. A step back is a reboot, which says nothing of what was missed.
            int skipped = unchecked((int)(message.Sequence - (_nextReport ?? message.Sequence)));
            MissedReports += Math.Max(skipped, 0);
            _nextReport = unchecked(message.Sequence + 1);
        }
    }
}
