using System;

namespace EegEdge.Core.Acquisition;

/// <summary>
/// Holds frames, a slice at a time, between their arrival and their analysis, and keeps count of epochs.
/// A short loss is only noted, for <see cref="Bridging"/>, and a silent slice takes no room. After a longer loss, or when the queue
/// overflows, the epochs concerned are given up and queueing resumes with the next, so epochs never shift in time.
/// </summary>
internal sealed class FrameQueue
{
    /// <summary>Silent slices included. It is less than an epoch, so at most one ended epoch waits to be judged.</summary>
    private const int MostSlices = 16;

    // Public fields, because the pipeline reads them at every step and a property costs a call.

    /// <summary>The ring of slices, which are decoded where they lie.</summary>
    public readonly ushort[] Words;

    public readonly int WordsPerFrame;

    /// <summary>Where the oldest waiting slice begins in <see cref="Words"/>.</summary>
    public int Oldest;

    /// <summary>Slices that wait or are being analysed.</summary>
    public int Waiting;

    /// <summary>Epochs that were given up and have not been taken yet.</summary>
    public int EpochsGivenUp;

    public EpochQuality ReasonGivenUp;

    /// <summary>Epochs that have ended and have not been taken yet.</summary>
    public int EpochsEnded;

    /// <summary>For the waiting slices, oldest first, and then the open one: a bit for each lost frame.</summary>
    private readonly int[] _lost = new int[MostSlices];

    // A frame is kept as a head and, if the montage has a gap, a tail. Without one the tail begins at word 0.
    private readonly int _firstWord;
    private readonly int _headWords;
    private readonly int _tailWord;

    private readonly int _framesPerSlice;
    private readonly int _sliceWords;

    // Positions in the ring: of the next frame, and of the end of its slice.
    private int _next;
    private int _sliceEnd;

    private int _slicesInEpoch;
    private bool _isDiscarding;
    private int _lostInOpenSlice;
    private int _lostInOpenEpoch;
    private int _lostInEndedEpoch;
    private int _leadOffInOpenEpoch;
    private int _leadOffInEndedEpoch;

    /// <summary>Keeps the words of each frame that the montage needs, and has room for so many slices.</summary>
    public FrameQueue(Montage montage, int framesPerSlice, int slices)
    {
        _firstWord = montage.FirstByte / 2;
        WordsPerFrame = ((montage.EndByte + 1) / 2) - _firstWord - montage.GapWords;
        _headWords = montage.GapWords == 0 ? WordsPerFrame : montage.GapWord - _firstWord;
        _tailWord = montage.GapWord + montage.GapWords;
        _framesPerSlice = framesPerSlice;
        _sliceWords = framesPerSlice * WordsPerFrame;
        Words = new ushort[slices * _sliceWords];
        _sliceEnd = _sliceWords;
    }

    /// <summary>A bit for each frame that the oldest slice lost, or <see cref="Bridging.Silent"/>.</summary>
    public int LostInOldest => _lost[0];

    /// <summary>Takes a frame as SPI delivers it, with the first byte in the low half of the first word. This is a native copy.</summary>
    public void Add(ushort[] frame)
    {
        Array.Copy(frame, _firstWord, Words, _next, _headWords);
        if (_tailWord != 0)
        {
            Array.Copy(frame, _tailWord, Words, _next + _headWords, WordsPerFrame - _headWords);
        }

        if ((_next += WordsPerFrame) == _sliceEnd)
        {
            CloseSlice();
        }
    }

    public void Add(byte[] frame)
    {
        CopyBytes(frame, _firstWord, _next, _headWords);
        CopyBytes(frame, _tailWord, _next + _headWords, WordsPerFrame - _headWords);
        if ((_next += WordsPerFrame) == _sliceEnd)
        {
            CloseSlice();
        }
    }

    public void AddLost(int frames)
    {
        int longestGap = _framesPerSlice * Timing.SlicesPerSecond * Bridging.LongestGapMilliseconds / 1000;
        if (frames > longestGap)
        {
            Skip(frames);
            return;
        }

        bool isSilence = frames * Bridging.FramesPerPatch > _framesPerSlice;
        while (frames > 0)
        {
            int room = (_sliceEnd - _next) / WordsPerFrame, count = frames < room ? frames : room;
            _lost[Waiting] |= isSilence ? Bridging.Silent : ((1 << count) - 1) << (_framesPerSlice - room);
            _lostInOpenSlice += count;
            _next += count * WordsPerFrame;
            frames -= count;
            if (count == room)
            {
                CloseSlice();
            }
        }
    }

    public void MarkLeadOff(int inputMask) => _leadOffInOpenEpoch |= inputMask;

    /// <summary>Frees the oldest slice, once it has been analysed.</summary>
    public void DropOldest()
    {
        if (_lost[0] != Bridging.Silent)
        {
            Oldest = (Oldest + _sliceWords) % Words.Length;
        }

        for (int slice = 0; slice < Waiting; slice++)
        {
            _lost[slice] = _lost[slice + 1];
        }

        Waiting--;
    }

    /// <summary>Takes the oldest ended epoch off the books.</summary>
    /// <returns>How many of its frames were lost.</returns>
    public int TakeEpoch(out int leadOffMask)
    {
        EpochsEnded--;
        leadOffMask = _leadOffInEndedEpoch;
        if (EpochsGivenUp == 0)
        {
            return _lostInEndedEpoch;
        }

        EpochsGivenUp--;
        return _framesPerSlice * Timing.SlicesPerEpoch;
    }

    /// <summary>Drops everything. The next frame begins an epoch.</summary>
    public void Clear()
    {
        EpochsEnded = _slicesInEpoch = 0;
        _next = _sliceEnd - _sliceWords;
        GiveUp(EpochQuality.FramesLost, includingOpenEpoch: false);
    }

    private void CopyBytes(byte[] frame, int firstWord, int word, int count)
    {
        ushort[] words = Words;
        for (int end = word + count, at = 2 * firstWord; word < end; word++, at += 2)
        {
            words[word] = (ushort)(at + 1 == frame.Length ? frame[at] : frame[at] + (frame[at + 1] << 8));
        }
    }

    private void Skip(int frames)
    {
        int framesPerEpoch = _framesPerSlice * Timing.SlicesPerEpoch, sliceStart = _sliceEnd - _sliceWords;
        long position = (long)frames + (_slicesInEpoch * _framesPerSlice) + ((_next - sliceStart) / WordsPerFrame);
        int remainder = (int)(position % framesPerEpoch);
        EpochsEnded += (int)(position / framesPerEpoch);
        _slicesInEpoch = remainder / _framesPerSlice;
        _next = sliceStart + (remainder % _framesPerSlice * WordsPerFrame);
        GiveUp(EpochQuality.FramesLost, includingOpenEpoch: remainder != 0);
    }

    private void CloseSlice()
    {
        if (!_isDiscarding)
        {
            Enqueue();
        }

        _lost[Waiting] = _lostInOpenSlice = 0;
        _next = _sliceEnd - _sliceWords;
        if (++_slicesInEpoch == Timing.SlicesPerEpoch)
        {
            EpochsEnded++;
            _isDiscarding = false;
            _lostInEndedEpoch = _lostInOpenEpoch;
            _leadOffInEndedEpoch = _leadOffInOpenEpoch;
            _slicesInEpoch = _lostInOpenEpoch = _leadOffInOpenEpoch = 0;
        }
    }

    private void Enqueue()
    {
        int nextStart = _sliceEnd % Words.Length;
        bool isSilent = _lost[Waiting] == Bridging.Silent || _lostInOpenSlice * Bridging.FramesPerPatch > _framesPerSlice;
        bool isRingFull = !isSilent && nextStart == Oldest;
        if (isRingFull || Waiting == MostSlices - 1)
        {
            GiveUp(EpochQuality.Overloaded, includingOpenEpoch: true);
            return;
        }

        if (isSilent)
        {
            _lost[Waiting] = Bridging.Silent;
        }
        else
        {
            _sliceEnd = nextStart + _sliceWords;
        }

        _lostInOpenEpoch += _lostInOpenSlice;
        Waiting++;
    }

    private void GiveUp(EpochQuality reason, bool includingOpenEpoch)
    {
        ReasonGivenUp = reason;
        EpochsGivenUp = includingOpenEpoch ? EpochsEnded + 1 : EpochsEnded;
        _isDiscarding = includingOpenEpoch;
        Oldest = _sliceEnd - _sliceWords;
        _lost[0] = Waiting = _lostInOpenSlice = _lostInOpenEpoch = _leadOffInOpenEpoch = 0;
    }
}
