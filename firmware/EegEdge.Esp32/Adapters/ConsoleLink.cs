using System;
using System.Text;
using EegEdge.Esp32.Flow;
using EegEdge.Firmware.Hardware;

namespace EegEdge.Esp32.Adapters;

/// <summary>The one-way link on the board's USB socket.</summary>
internal sealed class ConsoleLink(IClock clock) : ILink
{
    private readonly ConsolePacer _pacer = new();
    private readonly Encoding _encoding = Encoding.UTF8;

    public int Read(byte[] buffer) => 0;

    public int Write(byte[] data, int offset, int count)
    {
        count = _pacer.Admit(clock.Microseconds(), count);
        if (count > 0)
        {
            Console.Write(_encoding.GetString(data, offset, count));
        }

        return count;
    }
}
