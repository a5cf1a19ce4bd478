using System;
using EegEdge.Firmware.Bookkeeping;
using EegEdge.Firmware.Hardware;

namespace EegEdge.Firmware.Link;

/// <summary>Sends the chosen inputs' samples as <c>raw</c> lines.</summary>
/// <remarks>Frames wait for the loop and the link in a ring of blocks. A block is one line: consecutive frames, up to a gap.</remarks>
internal sealed class RawStream
{
    /// <summary>Set by a frame while a block is waiting, and cleared when <see cref="Work"/> can get no further.</summary>
    public bool HasWork = true;

    private const int LeastRingFrames = 48;
    private const int BytesBesideRing = 2100;

    // With few inputs, a full line would make the listener wait.
    private const int MostFramesPerLine = 16;
    private const int SamplesPerStep = 10;

    private readonly Port _port;
    private readonly DeviceCounters _counters;
    private readonly RawEncoder _encoder;
    private readonly int _inputs;
    private readonly int _firstWord;
    private readonly int _frameWords;
    private readonly int _blockWords;
    private readonly ushort[] _ring;

    // For each block, the number of its first frame, and how many frames it holds once it is closed.
    private readonly int[] _numbers;
    private readonly byte[] _lengths;
    private int _oldest;
    private int _closed;

    // Where the next frame goes, and where the open block ends. They are equal when no block is open.
    private int _next;
    private int _openEnd;
    private int _nextNumber;

    private bool _hasBacklog = true;
    private Stage _stage;
    private int _nextSample;

    /// <param name="offsets">Where each streamed input starts in a frame.</param>
    public RawStream(Port port, int[] offsets, DeviceCounters counters)
    {
        _port = port;
        _counters = counters;
        _inputs = offsets.Length;
        _firstWord = offsets[0] / 2;
        _frameWords = (offsets[_inputs - 1] / 2) + 2 - _firstWord;

        int frames = Least(MostFramesPerLine, Least(RawEncoder.SamplesPerLine / _inputs, RawEncoder.MostBlockWords / _frameWords));
        int blocks = (LeastRingFrames + frames - 1) / frames;
        _blockWords = frames * _frameWords;
        _ring = new ushort[blocks * _blockWords];
        _numbers = new int[blocks];
        _lengths = new byte[blocks];
        _encoder = new RawEncoder(offsets, _frameWords);
    }

    private enum Stage
    {
        Prepare,
        BeginLine,
        Encode,
        EndLine,
        Send,
    }

    /// <summary>Roughly what this stream holds.</summary>
    public int HeapBytes => BytesBesideRing + (2 * _ring.Length);

    public ILink Link => _port.Link;

    public void Add(ushort[] frame, int number)
    {
        if ((number != _nextNumber || _next == _openEnd) && !TryOpenBlock(number))
        {
            _counters.RawFramesLost++;
            HasWork = true;
            return;
        }

        Array.Copy(frame, _firstWord, _ring, _next, _frameWords);
        _nextNumber = number + 1;
        if ((_next += _frameWords) == _openEnd)
        {
            CloseBlock();
        }

        HasWork = _hasBacklog;
    }

    /// <summary>Does one step, and then more for as long as there is work and time.</summary>
    public void Work(IClock clock, long until)
    {
        do
        {
            HasWork = Step();
        }
        while (HasWork && clock.Microseconds() < until);

        _hasBacklog = _closed > 0 || _stage != Stage.BeginLine;
    }

    private static int Least(int a, int b) => a < b ? a : b;

    private bool TryOpenBlock(int number)
    {
        if (_next != _openEnd)
        {
            CloseBlock();
        }

        if (_closed == _numbers.Length)
        {
            return false;
        }

        int block = (_oldest + _closed) % _numbers.Length;
        _numbers[block] = number;
        _next = block * _blockWords;
        _openEnd = _next + _blockWords;
        return true;
    }

    private void CloseBlock()
    {
        _lengths[(_oldest + _closed++) % _lengths.Length] = (byte)((_next - _openEnd + _blockWords) / _frameWords);
        _next = _openEnd;
        _hasBacklog = true;
    }

    private bool Step()
    {
        switch (_stage)
        {
            case Stage.Prepare:
                _stage = _encoder.Prepare() ? Stage.BeginLine : _stage;
                return true;
            case Stage.BeginLine when _closed > 0:
                _encoder.BeginLine(_numbers[_oldest]);
                _nextSample = 0;
                _stage = Stage.Encode;
                return true;
            case Stage.Encode:
                Encode();
                return true;
            case Stage.EndLine when _port.Line == null:
                _port.Begin(_encoder.Line, _encoder.EndLine());
                return TrySend();
            case Stage.Send:
                return TrySend();
            default:
                // No block is complete, or a report has the port.
                return false;
        }
    }

    private void Encode()
    {
        int samples = _lengths[_oldest] * _inputs;
        int end = _nextSample + SamplesPerStep < samples ? _nextSample + SamplesPerStep : samples;
        _encoder.Add(_ring, _oldest * _blockWords, _nextSample, end);
        _nextSample = end;
        if (end == samples)
        {
            _oldest = (_oldest + 1) % _numbers.Length;
            _closed--;
            _stage = Stage.EndLine;
        }
    }

    private bool TrySend()
    {
        bool hasSent = _port.Line != _encoder.Line || _port.Send();
        _stage = _port.Line == _encoder.Line ? Stage.Send : Stage.BeginLine;
        return hasSent && (_stage == Stage.Send || _closed > 0);
    }
}
