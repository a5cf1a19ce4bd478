using System.Globalization;
using EegEdge.Devices.Messages;
using EegEdge.Protocol;

namespace EegEdge.Devices.Link;

/// <summary>
/// One conversation with a device: commands with time-outs and retries, and whatever else it sends. For one thread.
/// </summary>
public sealed class DeviceClient(ITransport transport, TimeProvider time, CancellationToken cancellation) : IDisposable
{
    public const int Attempts = 3;

    public static readonly TimeSpan ReplyTimeout = TimeSpan.FromSeconds(2);

    /// <summary>The longest that a read blocks, and so the longest that Ctrl+C waits.</summary>
    private static readonly TimeSpan ReadSlice = TimeSpan.FromMilliseconds(100);

    private readonly MessageDecoder _decoder = new();
    private readonly Queue<DeviceMessage> _unread = new();
    private readonly byte[] _buffer = new byte[4096];

    // A reply that was meant for an earlier run of this program must not match.
    private uint _sequence = (uint)Random.Shared.Next();
    private bool _hasSpoken;
    private bool _hasHeard;

    public string Name => transport.Name;

    public TimeProvider Time => time;

    public long DamagedLines => _decoder.DamagedLines;

    public long MissedReports => _decoder.MissedReports;

    /// <summary>
    /// The next message, those that came during an earlier <see cref="Ask"/> included; null if none comes in time.
    /// </summary>
    public DeviceMessage? Receive(TimeSpan timeout)
    {
        long start = time.GetTimestamp();
        while (_unread.Count == 0 && time.GetElapsedTime(start) < timeout)
        {
            ReadSome().ForEach(_unread.Enqueue);
        }

        return _unread.TryDequeue(out var message) ? message : null;
    }

    /// <summary>Forgets the messages that have come and not been taken.</summary>
    public void DiscardUnread() => _unread.Clear();

    /// <summary>Sends a command once and does not wait, as befits a link that may be one-way.</summary>
    public void Post(string verb, params object[] arguments) => Send(LineOf(verb, arguments));

    /// <summary>Sends a command until the device accepts or refuses it.</summary>
    /// <returns>Everything that came meanwhile. <see cref="Receive"/> still gives those that are no replies.</returns>
    public List<DeviceMessage> Ask(string verb, params object[] arguments)
    {
        byte[] line = LineOf(verb, arguments);
        var heard = new List<DeviceMessage>();
        for (int attempt = 0; attempt < Attempts; attempt++)
        {
            Send(line);
            switch (AwaitVerdict(heard))
            {
                case OkReply:
                    return heard;
                case ErrorReply error:
                    throw new CommandRefusedException(Name, verb, error);
            }
        }

        throw new TimeoutException(ExplainSilence(verb));
    }

    public void Dispose() => transport.Dispose();

    private Reply? AwaitVerdict(List<DeviceMessage> heard)
    {
        Reply? verdict = null;
        for (long start = time.GetTimestamp(); verdict is null && time.GetElapsedTime(start) < ReplyTimeout;)
        {
            foreach (var message in ReadSome())
            {
                if (message is not Reply reply)
                {
                    heard.Add(message);
                    _unread.Enqueue(message);
                }
                else if (reply.Sequence == _sequence)
                {
                    // A long answer is still an answer: each line of it restarts the wait.
                    start = time.GetTimestamp();
                    heard.Add(reply);
                    verdict ??= reply is EntryReply ? null : reply;
                }
            }
        }

        return verdict;
    }

    private List<DeviceMessage> ReadSome()
    {
        cancellation.ThrowIfCancellationRequested();
        var messages = _decoder.Decode(_buffer, transport.Read(_buffer, ReadSlice));
        _hasHeard |= messages.Count > 0;
        return messages;
    }

    private byte[] LineOf(string verb, object[] arguments)
    {
        string[] words =
            [verb, $"{++_sequence:X8}", .. arguments.Select(value => Convert.ToString(value, CultureInfo.InvariantCulture)!)];
        string text = string.Join(' ', words);
        if (text.Length + LinkProtocol.TrailerLength > LinkProtocol.LongestCommand || text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            throw new InvalidDataException(
                $"The '{verb}' command must fit {LinkProtocol.LongestCommand} ASCII characters; use shorter, plainer names.");
        }

        return LinkProtocol.Frame(text);
    }

    private void Send(byte[] line)
    {
        // The line feed ends any half line that an earlier listener left.
        transport.Write(_hasSpoken ? line : [(byte)'\n', .. line]);
        _hasSpoken = true;
    }

    private string ExplainSilence(string verb) =>
        _hasHeard ? $"The device on {Name} did not answer '{verb}'; check its power and RX wire (its USB console only reports)."
        : DamagedLines > 0 ? $"What arrives on {Name} is not the EegEdge protocol; check the port and the baud rate."
        : $"No device answers on {Name}; check that it is switched on and, on a serial port, the baud rate and the wiring.";
}
