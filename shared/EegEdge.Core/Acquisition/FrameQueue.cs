using System;

namespace EegEdge.Core.Acquisition;

/// <summary>
/// Holds frames, a slice at a time, between their arrival and their analysis, and keeps count of epochs.
/// A short loss is bridged. After a longer one, or when the queue overflows, the epochs concerned are given up and
/// queueing resumes with the next, so epochs never shift in time.
/// </summary>
internal sealed class FrameQueue
{
    /// <summary>With the slice under analysis, half a second of slack: enough for a block and the end of an epoch together.</summary>
    private const int Slices = 5;

    private readonly byte[] _ring;
    private readonly int _firstByte;
    private readonly int _frameBytes;
    private readonly int _framesPerSlice;
    private readonly int _sliceBytes;

    // Positions in the ring: of the next frame, of the end of its slice, and of the oldest waiting slice.
    private int _next;
    private int _sliceEnd;
    private int _oldest;

    private int _slicesInEpoch;
    private bool _hasHistory;
    private bool _isDiscarding;

    private int _epochsEnded;
    private int _lostInOpenEpoch;
    private int _lostInEndedEpoch;
    private int _leadOffInOpenEpoch;
    private int _leadOffInEndedEpoch;

    /// <summary>Keeps the bytes of each frame from firstByte up to endByte.</summary>
    public FrameQueue(int firstByte, int endByte, int framesPerSlice)
    {
        _firstByte = firstByte;
        _frameBytes = endByte - firstByte;
        _framesPerSlice = framesPerSlice;
        _sliceEnd = _sliceBytes = framesPerSlice * _frameBytes;
        _ring = new byte[Slices * _sliceBytes];
    }

    // Fields, because the pipeline reads these at every step and a property costs a call.

    /// <summary>Slices waiting to be analysed.</summary>
    public int Waiting;

    /// <summary>Epochs that were given up and have not been taken yet.</summary>
    public int EpochsGivenUp;

    public EpochQuality ReasonGivenUp { get; private set; }

    public bool HasEndedEpoch => _epochsEnded > 0;

    public void Add(byte[] frame)
    {
        Array.Copy(frame, _firstByte, _ring, _next, _frameBytes);
        if ((_next += _frameBytes) == _sliceEnd)
        {
            CloseSlice();
        }
    }

    public void AddLost(int frames)
    {
        if (_hasHistory && !_isDiscarding && frames <= _framesPerSlice - _lostInOpenEpoch)
        {
            Bridge(frames);
        }
        else
        {
            Skip(frames);
        }
    }

    public void MarkLeadOff(int inputMask) => _leadOffInOpenEpoch |= inputMask;

    public void TakeSlice(PackedSlice slice)
    {
        slice.Fill(_ring, _oldest);
        _oldest = (_oldest + _sliceBytes) % _ring.Length;
        Waiting--;
    }

    /// <summary>Takes the oldest ended epoch off the books.</summary>
    /// <returns>How many of its frames were lost.</returns>
    public int TakeEpoch(out int leadOffMask)
    {
        _epochsEnded--;
        leadOffMask = _leadOffInEndedEpoch;
        if (EpochsGivenUp == 0)
        {
            return _lostInEndedEpoch;
        }

        EpochsGivenUp--;
        return _framesPerSlice * Timing.SlicesPerEpoch;
    }

    /// <summary>Repeats the frames of 100 ms before, which keeps mains in phase for the notch.</summary>
    private void Bridge(int frames)
    {
        while (frames > 0)
        {
            int room = (_sliceEnd - _next) / _frameBytes, count = frames < room ? frames : room;
            Array.Copy(_ring, (_next + _ring.Length - _sliceBytes) % _ring.Length, _ring, _next, count * _frameBytes);
            _next += count * _frameBytes;
            _lostInOpenEpoch += count;
            frames -= count;
            if (count == room)
            {
                CloseSlice();
            }
        }
    }

    private void Skip(int frames)
    {
        int framesPerEpoch = _framesPerSlice * Timing.SlicesPerEpoch;
        long position = (long)frames + (_slicesInEpoch * _framesPerSlice) + (_next % _sliceBytes / _frameBytes);
        int remainder = (int)(position % framesPerEpoch);
        _epochsEnded += (int)(position / framesPerEpoch);
        _slicesInEpoch = remainder / _framesPerSlice;
        _next = _sliceEnd - _sliceBytes + (remainder % _framesPerSlice * _frameBytes);
        GiveUp(EpochQuality.FramesLost, includingOpenEpoch: remainder != 0);
    }

    private void CloseSlice()
    {
        if (!_isDiscarding && Waiting == Slices - 1)
        {
            GiveUp(EpochQuality.Overloaded, includingOpenEpoch: true);
        }

        if (!_isDiscarding)
        {
            Waiting++;
            _hasHistory = true;
            _sliceEnd = (_sliceEnd % _ring.Length) + _sliceBytes;
        }

        _next = _sliceEnd - _sliceBytes;
        if (++_slicesInEpoch == Timing.SlicesPerEpoch)
        {
            _slicesInEpoch = 0;
            _epochsEnded++;
            _isDiscarding = false;
            _lostInEndedEpoch = _lostInOpenEpoch;
            _leadOffInEndedEpoch = _leadOffInOpenEpoch;
            _lostInOpenEpoch = _leadOffInOpenEpoch = 0;
        }
    }

    private void GiveUp(EpochQuality reason, bool includingOpenEpoch)
    {
        ReasonGivenUp = reason;
        EpochsGivenUp = includingOpenEpoch ? _epochsEnded + 1 : _epochsEnded;
        _isDiscarding = includingOpenEpoch;
        _hasHistory = false;
        _oldest = _sliceEnd - _sliceBytes;
        Waiting = _lostInOpenEpoch = _leadOffInOpenEpoch = 0;
    }
}
