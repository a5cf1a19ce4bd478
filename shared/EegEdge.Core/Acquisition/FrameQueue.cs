using System;

namespace EegEdge.Core.Acquisition;

/// <summary>
/// Holds frames, a slice at a time, between their arrival and their analysis, and keeps count of epochs.
/// A short loss is bridged. After a longer one, or when the queue overflows, the epochs concerned are given up and
/// queueing resumes with the next, so epochs never shift in time.
/// </summary>
internal sealed class FrameQueue
{
    /// <summary>Half a second of slack covers a block's analysis and the end of an epoch together.</summary>
    private const int Capacity = 6;

    private readonly byte[][][] _slices = new byte[Capacity][][];
    private readonly int _frameBytes;
    private readonly int _framesPerSlice;

    private byte[][] _filling;
    private int _framesFilled;
    private int _newest;
    private int _oldest;
    private int _slicesInEpoch;
    private bool _hasHistory;
    private bool _isDiscarding;

    private int _epochsEnded;
    private int _lostInOpenEpoch;
    private int _lostInEndedEpoch;
    private int _leadOffInOpenEpoch;
    private int _leadOffInEndedEpoch;

    public FrameQueue(int frameBytes, int framesPerSlice)
    {
        _frameBytes = frameBytes;
        _framesPerSlice = framesPerSlice;
        for (int slice = 0; slice < Capacity; slice++)
        {
            _slices[slice] = new byte[framesPerSlice][];
            for (int frame = 0; frame < framesPerSlice; frame++)
            {
                // The three bytes past the frame stay zero, for DerivationDecoder.
                _slices[slice][frame] = new byte[frameBytes + 3];
            }
        }

        _filling = _slices[0];
    }

    // Fields, because the pipeline reads these at every step and a property costs a call.

    /// <summary>Slices waiting to be analysed.</summary>
    public int Waiting;

    /// <summary>Epochs that were given up and have not been taken yet.</summary>
    public int EpochsGivenUp;

    public EpochQuality ReasonGivenUp { get; private set; }

    public byte[][] Oldest => _slices[_oldest];

    public bool HasEndedEpoch => _epochsEnded > 0;

    public void Add(byte[] frame)
    {
        Array.Copy(frame, _filling[_framesFilled], _frameBytes);
        if (++_framesFilled == _framesPerSlice)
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

    public void RemoveOldest()
    {
        _oldest = (_oldest + 1) % Capacity;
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
            byte[][] source = _slices[(_newest + Capacity - 1) % Capacity], target = _filling;
            int from = _framesFilled, bytes = _frameBytes;
            int to = from + frames < _framesPerSlice ? from + frames : _framesPerSlice;
            for (int i = from; i < to; i++)
            {
                Array.Copy(source[i], target[i], bytes);
            }

            frames -= to - from;
            _lostInOpenEpoch += to - from;
            _framesFilled = to;
            if (to == _framesPerSlice)
            {
                CloseSlice();
            }
        }
    }

    private void Skip(int frames)
    {
        int framesPerEpoch = _framesPerSlice * Timing.SlicesPerEpoch;
        long position = (long)frames + (_slicesInEpoch * _framesPerSlice) + _framesFilled;
        int remainder = (int)(position % framesPerEpoch);
        _epochsEnded += (int)(position / framesPerEpoch);
        _slicesInEpoch = remainder / _framesPerSlice;
        _framesFilled = remainder % _framesPerSlice;
        GiveUp(EpochQuality.FramesLost, includingOpenEpoch: remainder != 0);
    }

    private void CloseSlice()
    {
        _framesFilled = 0;
        if (!_isDiscarding && Waiting == Capacity - 1)
        {
            GiveUp(EpochQuality.Overloaded, includingOpenEpoch: true);
        }

        if (!_isDiscarding)
        {
            Waiting++;
            _hasHistory = true;
            _newest = (_newest + 1) % Capacity;
            _filling = _slices[_newest];
        }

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
        _oldest = _newest;
        Waiting = _lostInOpenEpoch = _leadOffInOpenEpoch = 0;
    }
}
