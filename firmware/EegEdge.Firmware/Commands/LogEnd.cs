using EegEdge.Firmware.Link;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Commands;

/// <summary>The <c>ok</c> that ends a listing of the log. It says what was sent, so that a listener can tell if lines were lost.</summary>
internal sealed class LogEnd : Message
{
    private int _entries;
    private long _first;

    public override string Type => LineType.Ok;

    public void Count(long entryNumber) => _first = _entries++ == 0 ? entryNumber : _first;

    public override bool WritePart(LineWriter line, int part) => part switch
    {
        0 => line.Field(" entries=", _entries),
        1 => line.Field(" first=", _first),
        _ => false,
    };
}
