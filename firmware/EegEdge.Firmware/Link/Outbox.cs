using EegEdge.Protocol;

namespace EegEdge.Firmware.Link;

/// <summary>Turns posted messages into checksummed lines in the links' queues, in order, a short step at a time.</summary>
internal sealed class Outbox(SendQueue[] queues, DeviceCounters counters)
{
    /// <summary>The message being written; null when there is nothing to do. A field, because the loop looks at it often.</summary>
    public Message? First;

    private const int NotBegun = -1;
    private const int Composed = -2;
    private const int ChecksumBytesPerStep = 32;

    private readonly LineWriter _line = new();
    private Message? _last;
    private int _part = NotBegun;
    private int _summed;
    private int _crc;

    /// <summary>The next report's sequence number.</summary>
    public int Sequence { get; set; }

    /// <summary>Sends a report on every link, unless it is waiting to be sent already.</summary>
    public void Post(Message message)
    {
        if (message.IsPending)
        {
            return;
        }

        message.IsPending = true;
        message.Next = null;
        if (First == null)
        {
            First = message;
        }
        else
        {
            _last!.Next = message;
        }

        _last = message;
    }

    public void Reply(Message message, SendQueue queue, int sequence)
    {
        message.ReplyTo = queue;
        message.ReplySequence = sequence;
        Post(message);
    }

    /// <summary>Call only while <see cref="First"/> is not null.</summary>
    /// <returns>Whether a line has just joined the queues.</returns>
    public bool Step()
    {
        Message message = First!;
        if (_part == NotBegun)
        {
            _line.Begin(message.Type, message.ReplyTo == null ? Sequence++ : message.ReplySequence);
            _part = 0;
            _summed = 0;
            _crc = Crc16.Initial;
        }
        else if (_line.HasLongText)
        {
            _line.ContinueLongText();
        }
        else if (_part != Composed)
        {
            _part = message.WritePart(_line, _part) ? _part + 1 : Composed;
        }
        else if (_summed < _line.Length)
        {
            int end = _line.Length - _summed < ChecksumBytesPerStep ? _line.Length : _summed + ChecksumBytesPerStep;
            _crc = Crc16.Update(_crc, _line.Bytes, _summed, end);
            _summed = end;
        }
        else
        {
            Deliver(message);
            return true;
        }

        return false;
    }

    private void Deliver(Message message)
    {
        LinkProtocol.WriteTrailer(_crc, _line.Bytes, _line.Length);
        foreach (SendQueue queue in queues)
        {
            if ((message.ReplyTo == null || message.ReplyTo == queue)
                && !queue.TryAdd(_line.Bytes, _line.Length + LinkProtocol.TrailerLength))
            {
                counters.UnsentLines++;
            }
        }

        message.IsPending = false;
        First = message.Next;
        _part = NotBegun;
    }
}
