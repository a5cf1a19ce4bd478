using System;

namespace EegEdge.Firmware.Link;

/// <summary>Sends the chosen inputs' samples as <c>raw</c> lines. Frames wait in a ring while the pipeline has the processor.</summary>
internal sealed class RawStream
{
    private const string Base64Digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    private const string Prefix = "raw 00000000 ";
    private const int NumberOffset = 4;
    private const int HeaderLength = 13;
    private const int RingFrames = 64;
    private const int SamplesPerLine = 64;
    private const int SamplesPerStep = 8;

    private readonly byte[] _digits = new byte[64];
    private readonly byte[] _line = new byte[HeaderLength + (4 * SamplesPerLine) + Protocol.TrailerLength];
    private readonly int[] _numbers = new int[RingFrames];
    private readonly byte[] _ring;
    private readonly int[] _offsets;
    private readonly int _frameLength;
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

    /// <param name="offsets">Where each streamed input's three bytes start in a frame.</param>
    public RawStream(SendQueue queue, int frameLength, int[] offsets, DeviceCounters counters)
    {
        _queue = queue;
        _frameLength = frameLength;
        _offsets = offsets;
        _counters = counters;
        _ring = new byte[RingFrames * frameLength];
        _framesPerStep = offsets.Length < SamplesPerStep ? SamplesPerStep / offsets.Length : 1;
        _fullLength = HeaderLength + (4 * offsets.Length * (SamplesPerLine / offsets.Length));
        Ascii.Copy(Base64Digits, _digits, 0);
        Ascii.Copy(Prefix, _line, 0);
    }

    public void Add(byte[] frame, int number)
    {
        if (_added - _taken == RingFrames)
        {
            _counters.RawFramesLost++;
            return;
        }

        int slot = _added++ & (RingFrames - 1);
        _numbers[slot] = number;
        Array.Copy(frame, 0, _ring, slot * _frameLength, _frameLength);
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
            return false;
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

        Encode();
        return true;
    }

    // Base64 and the checksum share one flat loop: this runs for every streamed sample, beside the pipeline.
    private void Encode()
    {
        byte[] ring = _ring;
        byte[] line = _line;
        byte[] digits = _digits;
        ushort[] table = Crc16.Table;
        int[] offsets = _offsets;
        int position = _length;
        int crc = _crc;
        int input = _nextInput;
        int end = offsets.Length - input > SamplesPerStep ? input + SamplesPerStep : offsets.Length;
        int frames = _framesPerStep;
        do
        {
            int frame = (_taken & (RingFrames - 1)) * _frameLength;
            for (; input < end; input++)
            {
                int at = frame + offsets[input];
                int code = (ring[at] << 16) | (ring[at + 1] << 8) | ring[at + 2];
                crc = (crc << 8) ^ table[((crc >> 8) ^ (line[position] = digits[code >> 18])) & 255];
                crc = (crc << 8) ^ table[((crc >> 8) ^ (line[position + 1] = digits[(code >> 12) & 63])) & 255];
                crc = (crc << 8) ^ table[((crc >> 8) ^ (line[position + 2] = digits[(code >> 6) & 63])) & 255];
                crc = (crc << 8) ^ table[((crc >> 8) ^ (line[position + 3] = digits[code & 63])) & 255];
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
        int length = _length + Protocol.TrailerLength;
        if (!_queue.HasRoomForBulk(length))
        {
            return false;
        }

        Protocol.WriteTrailer(_crc, _line, _length);
        _length = 0;
        return _queue.TryAdd(_line, length);
    }
}
