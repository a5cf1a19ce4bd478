using System;
using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;

namespace EegEdge.Firmware.Adc;

/// <summary>Reads one conversion of every chip into <see cref="Frame"/> and checks the status words.</summary>
/// <remarks>
/// It reads by RDATA: in continuous mode a late read that overlaps the next conversion is corrupted with no sign of it.
/// The frame is the byte that came back during the command, then each chip's status word and samples.
/// </remarks>
internal sealed class FrameReader
{
    /// <summary>What <see cref="Read"/> returns for a frame with a wrong status word.</summary>
    public const int BadFrame = -1;

    private const int StatusMarker = 0xC0;

    private readonly IAdcPort _port;
    private readonly InputMap _inputs;
    private readonly int _channelsPerChip;
    private readonly int _lastStatus;
    private readonly byte[] _request;
    private readonly byte[]? _cascadePart;
    private int _lastSensors;
    private int _lastLeadOff;

    public FrameReader(IAdcPort port, DeviceSettings settings, InputMap inputs)
    {
        _port = port;
        _inputs = inputs;
        _channelsPerChip = settings.ChannelsPerChip;
        int chipBytes = 3 + (3 * _channelsPerChip);
        Frame = new byte[LengthFor(settings)];
        _lastStatus = Frame.Length - chipBytes;
        _cascadePart = settings.Layout == ChipLayout.Cascade ? new byte[1 + chipBytes] : null;
        _request = new byte[(_cascadePart ?? Frame).Length];
        _request[0] = (byte)Opcode.ReadData;
    }

    public byte[] Frame { get; }

    /// <summary>A chip that has been reset is back in continuous mode, and sends its status word during the command.</summary>
    public bool LooksReset => (Frame[0] & 0xF0) == StatusMarker;

    public static int LengthFor(DeviceSettings settings) => 1 + (3 * (settings.ChipCount + settings.InputCount));

    /// <summary>Where the three bytes of each input in a mask start in a frame.</summary>
    public static int[] OffsetsFor(DeviceSettings settings, int inputs)
    {
        int channelsPerChip = settings.ChannelsPerChip;
        int[] offsets = new int[Bits.Count(inputs)];
        for (int input = 0, found = 0; found < offsets.Length; input++)
        {
            if (((inputs >> input) & 1) != 0)
            {
                offsets[found++] = 4 + (3 * (input + (input / channelsPerChip)));
            }
        }

        return offsets;
    }

    /// <summary>Takes CS low and leaves it there, since a pin write costs as much as a whole transfer.</summary>
    public void HoldChipSelect() => _port.SelectChips(_lastStatus == 1 || _cascadePart != null ? 1 : 3);

    /// <summary>Returns the mask of inputs with a loose electrode, or <see cref="BadFrame"/>.</summary>
    public int Read(byte[] frame)
    {
        if (_cascadePart == null)
        {
            _port.Transfer(_request, frame);
        }
        else
        {
            ReadCascade(_cascadePart);
        }

        int last = _lastStatus;
        if (frame[1] == StatusMarker && (frame[2] | (frame[3] >> 4)) == 0
            && (last == 1 || (frame[last] == StatusMarker && (frame[last + 1] | (frame[last + 2] >> 4)) == 0)))
        {
            return 0;
        }

        return DecodeStatus(frame);
    }

    private void ReadCascade(byte[] part)
    {
        _port.Transfer(_request, part);
        Array.Copy(part, Frame, part.Length);
        _port.SelectChips(2);
        _port.Transfer(_request, part);
        Array.Copy(part, 1, Frame, _lastStatus, part.Length - 1);
        _port.SelectChips(1);
    }

    // A status word is 1100, eight positive comparators, eight negative ones and four GPIO levels (datasheet 9.4.4.2).
    private int DecodeStatus(byte[] frame)
    {
        int last = _lastStatus;
        if ((frame[1] & 0xF0) != StatusMarker || (frame[last] & 0xF0) != StatusMarker)
        {
            return BadFrame;
        }

        int first = (frame[1] << 12) | (frame[2] << 4) | (frame[3] >> 4);
        int second = last == 1 ? 0 : (frame[last] << 12) | (frame[last + 1] << 4) | (frame[last + 2] >> 4);
        int sensors = (first & 0xFFFF) | (second << 16);
        if (sensors != _lastSensors)
        {
            int shift = _channelsPerChip;
            int chip = (1 << shift) - 1;
            int positive = ((first >> 8) & chip) | (((second >> 8) & chip) << shift);
            int negative = (first & chip) | ((second & chip) << shift);
            _lastLeadOff = _inputs.SpoiltBy(positive, negative);
            _lastSensors = sensors;
        }

        return _lastLeadOff;
    }
}
