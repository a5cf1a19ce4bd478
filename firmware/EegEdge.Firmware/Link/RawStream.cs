using System;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Link;

/// <summary>Sends the chosen inputs' samples as <c>raw</c> lines. Frames wait in a ring while the pipeline has the processor.</summary>
internal sealed class RawStream
{
    private const int NumberOffset = 4;
    private const int HeaderLength = 13;

    // The pipeline comes first, and may keep the processor for most of its 400 ms block.
    private const int RingFrames = 128;
    private const int SamplesPerLine = 96;
    private const int SamplesPerStep = 8;

    private static readonly byte[] Base64Digits = Ascii.BytesOf("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/");
    private static readonly byte[] Header = Ascii.BytesOf(LineType.Raw + " 00000000 ");

    private readonly byte[] _line = new byte[HeaderLength + (4 * SamplesPerLine) + LinkProtocol.TrailerLength];
    private readonly int[] _numbers = new int[RingFrames];
    private readonly byte[] _ring;
    private readonly int[] _offsets;
    private readonly int _firstByte;
    private readonly int _span;
    private readonly int _framesPerStep;
    private readonly int _fullLength;
    private readonly SendQueue _queue;
    private readonly DeviceCounters _counters;

    private int _added;
    private int _taken;
    private int _nextInput;
    private int _nextNumber;
    private int _length;
    private int _crc;
    private bool _hasOverflowed;

    /// <param name="offsets">Where each streamed input's three bytes start in a frame.</param>
    public RawStream(SendQueue queue, int[] offsets, DeviceCounters counters)
    {
        _queue = queue;
        _firstByte = offsets[0];
        _span = offsets[offsets.Length - 1] + 3 - _firstByte;
        _offsets = offsets;
        _counters = counters;
        _ring = new byte[RingFrames * _span];

        // Moving to the next frame costs a third of a sample, so steps with few inputs hold fewer samples.
        _framesPerStep = offsets.Length > SamplesPerStep / 2 ? 1 : offsets.Length > 2 ? 2 : 5 - offsets.Length;
        _fullLength = HeaderLength + (4 * offsets.Length * (SamplesPerLine / offsets.Length));
        Array.Copy(Header, _line, HeaderLength);
    }

    /// <summary>Whether the ring is filling. A stream that has overflowed is beyond saving, and must not take monitoring with it.</summary>
    public bool IsUrgent => _added - _taken > RingFrames / 4 && !_hasOverflowed;

    public void Add(byte[] frame, int number)
    {
        if (_added - _taken == RingFrames)
        {
            _counters.RawFramesLost++;
            _hasOverflowed = true;
            return;
        }

        int slot = _added++ & (RingFrames - 1);
        _numbers[slot] = number;
        Array.Copy(frame, _firstByte, _ring, slot * _span, _span);
    }

    /// <summary>Does one piece of work; false if there is none until more frames come or the link takes some bytes.</summary>
    public bool Step()
    {
        if (_length == _fullLength)
        {
            return TryEndLine();
        }

        if (_added - _taken < _framesPerStep)
        {
            _hasOverflowed = false;
            return _queue.Count > 0 && _queue.Send();
        }

        int number = _numbers[_taken & (RingFrames - 1)];
        if (_length == 0)
        {
            Hex.Write(number, 8, _line, NumberOffset);
            _crc = Crc16.Update(Crc16.Initial, _line, 0, HeaderLength);
            _length = HeaderLength;
            _nextNumber = number;
            return true;
        }

        if (number != _nextNumber)
        {
            return TryEndLine();
        }

        // A step lasts about as long as the UART takes to empty its FIFO, so this keeps it fed without turns of its own.
        _ = _queue.Count > 0 && _queue.Send();
        Encode();
        return true;
    }

    // Base64 and the checksum share one flat loop: this runs for every streamed sample, beside the pipeline.
    private void Encode()
    {
        byte[] ring = _ring;
        byte[] line = _line;
        byte[] digits = Base64Digits;
        ushort[] table = Crc16.Table;
        ushort[] pair = Crc16.PairTable;
        int[] offsets = _offsets;
        int position = _length;
        int crc = _crc;
        int input = _nextInput;
        int end = offsets.Length - input > SamplesPerStep ? input + SamplesPerStep : offsets.Length;
        int frames = _framesPerStep;
        do
        {
            int frame = ((_taken & (RingFrames - 1)) * _span) - _firstByte;
            for (; input < end; input++)
            {
                int at = frame + offsets[input];
                int code = (ring[at] << 16) | (ring[at + 1] << 8) | ring[at + 2];
                crc = pair[(crc >> 8) ^ (line[position] = digits[code >> 18])]
                    ^ table[(crc & 255) ^ (line[position + 1] = digits[(code >> 12) & 63])];
                crc = pair[(crc >> 8) ^ (line[position + 2] = digits[(code >> 6) & 63])]
                    ^ table[(crc & 255) ^ (line[position + 3] = digits[code & 63])];
                position += 4;
            }

            if (input < offsets.Length)
            {
                break;
            }

            input = 0;
            _taken++;
            _nextNumber++;
        }
        while (--frames > 0 && position < _fullLength && _numbers[_taken & (RingFrames - 1)] == _nextNumber);

        _nextInput = input;
        _length = position;
        _crc = crc;
    }

    private bool TryEndLine()
    {
        int length = _length + LinkProtocol.TrailerLength;
        if (!_queue.HasRoomForBulk(length))
        {
            return _queue.Send();
        }

        LinkProtocol.WriteTrailer(_crc, _line, _length);
        _length = 0;
        return _queue.TryAdd(_line, length);
    }
}
