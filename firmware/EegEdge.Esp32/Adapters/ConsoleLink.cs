using System;
using System.Text;
using EegEdge.Esp32.Flow;
using EegEdge.Firmware.Hardware;

namespace EegEdge.Esp32.Adapters;

/// <summary>The one-way link on the board's USB socket.</summary>
internal sealed class ConsoleLink(IClock clock) : ILink
{
    // The runtime holds back up to 80 characters, then spins until the 128-byte FIFO has taken them and the new ones.
    private const int SafeBytes = 40;
    private const int DebuggerBaud = 921_600;

    private readonly FifoPacer _pacer = new(SafeBytes, DebuggerBaud);
    private readonly Encoding _encoding = Encoding.UTF8;

    public int Read(byte[] buffer) => 0;

    public int Write(byte[] data, int offset, int count)
    {
        count = _pacer.Room(clock.Microseconds(), count);
        if (count > 0)
        {
            Console.Write(_encoding.GetString(data, offset, count));
            _pacer.Sent(clock.Microseconds(), count);
        }

        return count;
    }
}
