using System;
using EegEdge.Firmware.Hardware;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Link;

/// <summary>Holds whole lines until a link takes them, so that a slow listener never makes the loop wait.</summary>
internal sealed class SendQueue(ILink link)
{
    public const int Capacity = 1024;

    /// <summary>The bytes waiting. A field, because the loop looks at it for every frame.</summary>
    public int Count;

    private readonly byte[] _bytes = new byte[Capacity];
    private int _start;

    /// <summary>Whether bulk data of this length may join, which leaves room for any report.</summary>
    public bool HasRoomForBulk(int length) => Count + length <= Capacity - LinkProtocol.LongestReport;

    public bool TryAdd(byte[] line, int length)
    {
        if (Count + length > Capacity)
        {
            return false;
        }

        if (_start + Count + length > Capacity)
        {
            Array.Copy(_bytes, _start, _bytes, 0, Count);
            _start = 0;
        }

        Array.Copy(line, 0, _bytes, _start + Count, length);
        Count += length;
        return true;
    }

    /// <summary>Offers the waiting bytes to the link once, and says whether it took any.</summary>
    public bool Send()
    {
        int sent = link.Write(_bytes, _start, Count);
        Count -= sent;
        _start = Count == 0 ? 0 : _start + sent;
        return sent > 0;
    }
}
