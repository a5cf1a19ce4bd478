using System;
using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;

namespace EegEdge.Firmware.Adc;

/// <summary>Reads one conversion of every chip into <see cref="Frame"/>, and checks the status words.</summary>
/// <remarks>It reads by RDATA: in continuous mode a read that overlaps the next conversion is corrupted with no sign of it.</remarks>
internal sealed class FrameReader
{
    /// <summary>What <see cref="Read"/> returns for a frame with a wrong status word.</summary>
    public const int BadFrame = -1;

    public readonly ushort[] Frame;

    // A status word is 1100, eight positive comparators, eight negative ones and four GPIO levels (datasheet 9.4.4.2).
    private const int StatusMarker = 0xC;

    private readonly IAdcPort _port;
    private readonly IWordBus _bus;
    private readonly InputMap _inputs;
    private readonly int _lastStatusOffset;
    private readonly ushort[] _request;
    private readonly ushort[]? _cascadePart;

    // Status words seldom change, so what they meant is remembered.
    private int _firstStatus;
    private int _lastStatus;
    private int _leadOff = BadFrame;

    public FrameReader(IAdcPort port, DeviceSettings settings, InputMap inputs)
    {
        _port = port;
        _inputs = inputs;
        _lastStatusOffset = FrameLayout.StatusOffset(settings, settings.ChipCount - 1);
        Frame = new ushort[FrameLayout.Words(settings)];
        _cascadePart = settings.Layout == ChipLayout.Cascade ? new ushort[Frame.Length / 2] : null;
        _request = new ushort[(_cascadePart ?? Frame).Length];
        _request[0] = (ushort)Opcode.ReadData;
        _bus = port as IWordBus ?? new ByteBus(port, _request.Length);
    }

    /// <summary>A chip that has been reset is back in continuous mode, and sends its status word during the command.</summary>
    public bool LooksReset => FrameLayout.BitsAt(Frame, 0) >> 20 == StatusMarker;

    private bool HasOneChip => _lastStatusOffset == FrameLayout.FirstStatus;

    /// <summary>Takes CS low and leaves it there, which saves two pin writes a frame.</summary>
    public void HoldChipSelect() => _port.SelectChips(HasOneChip || _cascadePart != null ? 1 : 3);

    /// <summary>Returns the mask of inputs with a loose electrode, or <see cref="BadFrame"/>.</summary>
    public int Read()
    {
        ushort[] frame = Frame;
        if (_cascadePart == null)
        {
            _bus.Transfer(_request, frame);
        }
        else
        {
            ReadCascade(_cascadePart);
        }

        // Only a change matters here, so the first status word's bytes are compared as they lie.
        int first = (frame[0] >> 8) | (frame[1] << 8);
        int last = _lastStatusOffset == FrameLayout.FirstStatus ? first : FrameLayout.BitsAt(frame, _lastStatusOffset);
        if (first != _firstStatus || last != _lastStatus)
        {
            _firstStatus = first;
            _lastStatus = last;
            _leadOff = DecodeStatus();
        }

        return _leadOff;
    }

    private void ReadCascade(ushort[] part)
    {
        _bus.Transfer(_request, part);
        Array.Copy(part, Frame, part.Length);
        _port.SelectChips(2);
        _bus.Transfer(_request, part);
        Array.Copy(part, 0, Frame, part.Length, part.Length);
        _port.SelectChips(1);
    }

    private int DecodeStatus()
    {
        int first = FrameLayout.BitsAt(Frame, FrameLayout.FirstStatus);
        int last = FrameLayout.BitsAt(Frame, _lastStatusOffset);
        bool isSound = first >> 20 == StatusMarker && last >> 20 == StatusMarker;
        return isSound ? _inputs.SpoiltBy(first >> 4, HasOneChip ? 0 : last >> 4) : BadFrame;
    }
}
