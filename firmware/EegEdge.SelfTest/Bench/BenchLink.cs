using System;
using EegEdge.Firmware.Hardware;

namespace EegEdge.SelfTest.Bench;

internal delegate void Listener(byte[] data, int offset, int count);

/// <summary>A listener on the UART, or a paired one on Bluetooth at the smallest MTU.</summary>
internal sealed class BenchLink(Listener listener) : ILink, IBleRadio
{
    private byte[] _incoming = new byte[0];
    private int _taken;

    public bool IsAuthenticated => true;

    public int Mtu => 23;

    public void Send(byte[] line)
    {
        _incoming = line;
        _taken = 0;
    }

    public int Read(byte[] buffer)
    {
        int count = _incoming.Length - _taken < buffer.Length ? _incoming.Length - _taken : buffer.Length;
        Array.Copy(_incoming, _taken, buffer, 0, count);
        _taken += count;
        return count;
    }

    public int Write(byte[] data, int offset, int count)
    {
        listener(data, offset, count);
        return count;
    }

    public bool Notify(byte[] data, int offset, int count) => Write(data, offset, count) == count;
}
