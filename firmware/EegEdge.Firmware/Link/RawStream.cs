using System;
using EegEdge.Firmware.Bookkeeping;
using EegEdge.Firmware.Hardware;

namespace EegEdge.Firmware.Link;

/// <summary>Sends the chosen inputs' samples as <c>raw</c> lines.</summary>
/// <remarks>Frames wait for the loop and the link in a ring of blocks. A block is one line: consecutive frames, up to a gap.</remarks>
internal sealed class RawStream
{
    /// <summary>What a stream of a few inputs holds.</summary>
    public const int LeastFreeBytes = 3000;

    /// <summary>Set by a frame while a block is waiting, and cleared when <see cref="Work"/> can get no further.</summary>
    public bool HasWork = true;

    // The ring must outlast the work at an epoch's end, even when a command is answered in the midst of it.
    private const int LeastRingFrames = 64;

    // With few inputs, a full line would make the listener wait.
    private const int MostFramesPerLine = 16;
    private const int SamplesPerStep = 10;

    private readonly Port _port;
    private readonly DeviceCounters _counters;
    private readonly RawEncoder _encoder;
    private readonly int _inputs;
    private readonly int _firstWord;
    private readonly int _frameWords;

    // Each block is an array of its own, because a nearly full heap has no long free run.
    private readonly ushort[][] _ring;

    // For each block, the number of its first frame, and how many frames it holds once it is closed.
    private readonly int[] _numbers;
    private readonly byte[] _lengths;
    private int _oldest;
    private int _closed;

    // The block being filled, and where the next frame goes in it. That is 0 only when no block is open.
    private ushort[] _open;
    private int _next;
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
        _ring = new ushort[blocks][];
        for (int block = 0; block < blocks; block++)
        {
            _ring[block] = new ushort[frames * _frameWords];
        }

        _open = _ring[0];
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

    public ILink Link => _port.Link;

    public void Add(ushort[] frame, int number)
    {
        if ((number != _nextNumber || _next == 0) && !TryOpenBlock(number))
        {
            _counters.RawFramesLost++;
            HasWork = true;
            return;
        }

        Array.Copy(frame, _firstWord, _open, _next, _frameWords);
        _nextNumber = number + 1;
        if ((_next += _frameWords) == _open.Length)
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
        if (_next != 0)
        {
            CloseBlock();
        }

        if (_closed == _numbers.Length)
        {
            return false;
        }

        int block = (_oldest + _closed) % _numbers.Length;
        _numbers[block] = number;
        _open = _ring[block];
        return true;
    }

    private void CloseBlock()
    {
        _lengths[(_oldest + _closed++) % _lengths.Length] = (byte)(_next / _frameWords);
        _next = 0;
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
        _encoder.Add(_ring[_oldest], _nextSample, end);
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
