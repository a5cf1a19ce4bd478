using EegEdge.Firmware.Bookkeeping;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Link;

/// <summary>Turns posted messages into checksummed lines on the links, in order, a short step at a time.</summary>
/// <remarks>
/// All links send from the one line buffer, so the next line waits for the slowest of them, but not for long:
/// a listener that takes too long is left behind, and misses whole lines until it has caught up.
/// </remarks>
internal sealed class Outbox(Port[] ports, Timekeeper time, DeviceCounters counters)
{
    /// <summary>The message being written; null when there is nothing to do.</summary>
    public Message? First;

    private const int ChecksumBytesPerStep = 32;
    private const long PatienceMicroseconds = 400_000;

    private readonly LineWriter _line = new();
    private Message? _last;
    private Stage _stage;

    // The next part while composing, and the next byte while summing.
    private int _progress;
    private int _crc;

    // One bit for each port that has yet to begin the line.
    private int _unserved;
    private long _giveUpAt;

    private Message? _reply;
    private Port? _replyTo;
    private int _replySequence;

    private enum Stage
    {
        Begin,
        Compose,
        Sum,
        Deliver,
    }

    /// <summary>The next report's sequence number.</summary>
    public int Sequence { get; set; }

    /// <summary>Whether the next step hands a finished line to the ports.</summary>
    public bool IsDelivering => _stage == Stage.Deliver;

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

    /// <summary>Sends a line to the one port that asked. The reply before it must have gone.</summary>
    public void PostReply(Message message, Port port, int sequence)
    {
        _reply = message;
        _replyTo = port;
        _replySequence = sequence;
        Post(message);
    }

    /// <summary>Call only while <see cref="First"/> is not null.</summary>
    /// <returns>False if it has to wait for a link.</returns>
    public bool Step()
    {
        switch (_stage)
        {
            case Stage.Begin:
                _line.Begin(First!.Type, First == _reply ? _replySequence : Sequence++);
                Enter(Stage.Compose);
                return true;
            case Stage.Compose:
                Compose();
                return true;
            case Stage.Sum:
                Sum();
                return true;
            default:
                return Deliver();
        }
    }

    private void Enter(Stage stage)
    {
        _stage = stage;
        _progress = 0;
        _crc = Crc16.Initial;
    }

    private void Compose()
    {
        if (_line.HasLongText)
        {
            _line.ContinueLongText();
        }
        else if (!First!.WritePart(_line, _progress++))
        {
            Enter(Stage.Sum);
        }
    }

    private void Sum()
    {
        int length = _line.Length;
        int end = length - _progress < ChecksumBytesPerStep ? length : _progress + ChecksumBytesPerStep;
        _crc = Crc16.Update(_crc, _line.Bytes, _progress, end);
        if (end > _progress)
        {
            _progress = end;
            return;
        }

        LinkProtocol.WriteTrailer(_crc, _line.Bytes, length);
        for (int i = 0; i < ports.Length; i++)
        {
            _unserved |= First != _reply || ports[i] == _replyTo ? 1 << i : 0;
        }

        _giveUpAt = time.Now + PatienceMicroseconds;
        Enter(Stage.Deliver);
    }

    private bool Deliver()
    {
        int unservedBefore = _unserved;
        bool isAnyoneBehind = false;
        for (int i = 0; i < ports.Length; i++)
        {
            isAnyoneBehind |= Serve(ports[i], 1 << i);
        }

        if (isAnyoneBehind)
        {
            return _unserved != unservedBefore;
        }

        Message message = First!;
        message.IsPending = false;
        First = message.Next;
        message.Next = null;
        _reply = message == _reply ? null : _reply;
        _last = First == null ? null : _last;
        Enter(Stage.Begin);
        return true;
    }

    /// <returns>Whether the line must wait for this port.</returns>
    private bool Serve(Port port, int bit)
    {
        bool isUnserved = (_unserved & bit) != 0;
        if (isUnserved && port.Line == null)
        {
            _unserved &= ~bit;
            port.Begin(_line.Bytes, _line.Length + LinkProtocol.TrailerLength);
            return true;
        }

        if (!isUnserved && port.Line != _line.Bytes)
        {
            return false;
        }

        if (!port.IsLagging)
        {
            if (time.Now < _giveUpAt)
            {
                return true;
            }

            port.LeaveBehind();
        }

        _unserved &= ~bit;
        counters.UnsentLines += isUnserved ? 1 : 0;
        return false;
    }
}
