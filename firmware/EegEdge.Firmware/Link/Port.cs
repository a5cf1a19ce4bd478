using System;
using EegEdge.Firmware.Hardware;

namespace EegEdge.Firmware.Link;

/// <summary>The sending side of a link. It has no queue, to save heap: it sends one line at a time from its writer's buffer.</summary>
internal sealed class Port(ILink link)
{
    /// <summary>The buffer that is being sent from, which its writer must leave alone; null when the port is free.</summary>
    public byte[]? Line;

    /// <summary>True from <see cref="LeaveBehind"/> until the listener has caught up. No writer waits for it meanwhile.</summary>
    public bool IsLagging;

    private int _start;
    private int _end;

    public ILink Link => link;

    /// <summary>Call only while the port is free.</summary>
    public void Begin(byte[] line, int length)
    {
        Line = line;
        _start = 0;
        _end = length;
    }

    /// <summary>Offers the rest of the line to the link once, and says whether it took any.</summary>
    public bool Send()
    {
        int sent = link.Write(Line!, _start, _end - _start);
        _start += sent;
        if (_start == _end)
        {
            Line = null;
            IsLagging = false;
        }

        return sent > 0;
    }

    /// <summary>Frees the writer's buffer by copying the rest of the line, so that a slow listener still gets it whole.</summary>
    public void LeaveBehind()
    {
        byte[] rest = new byte[_end - _start];
        Array.Copy(Line!, _start, rest, 0, rest.Length);
        Begin(rest, rest.Length);
        IsLagging = true;
    }
}
