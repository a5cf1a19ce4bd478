using System;
using EegEdge.Esp32.Flow;
using EegEdge.Firmware.Hardware;

namespace EegEdge.Esp32.Adapters;

/// <summary>The one-way link on the board's USB socket.</summary>
internal sealed class ConsoleLink(IClock clock) : ILink
{
    private readonly ConsolePacer _pacer = new();
    private readonly char[] _piece = new char[ConsolePacer.PieceBytes];

    public int Read(byte[] buffer) => 0;

    public int Write(byte[] data, int offset, int count)
    {
        count = _pacer.Admit(clock.Microseconds(), count);
        if (count > 0)
        {
            // The lines are ASCII, and the library's decoder would make four times the garbage.
            char[] piece = _piece;
            for (int i = 0; i < count; i++)
            {
                piece[i] = (char)data[offset + i];
            }

            Console.Write(new string(piece, 0, count));
        }

        return count;
    }
}
