namespace EegEdge.Firmware.Bookkeeping;

/// <summary>What has happened since boot. At 64 bits none of these wraps.</summary>
internal sealed class DeviceCounters
{
    public long FramesRead;

    /// <summary>Frames missed while monitoring, for any cause.</summary>
    public long FramesLost;

    /// <summary>Those of <see cref="FramesLost"/> that were read with a wrong status word.</summary>
    public long BadFrames;

    /// <summary>Those of <see cref="FramesLost"/> that fell in a flash write.</summary>
    public long FlashLost;

    public long FlashWrites;
    public long ChipRestarts;

    /// <summary>Times that DRDY fell so far from its expected moment that a frame may have been repeated or skipped.</summary>
    public long PhaseSlips;

    public long BadLines;

    /// <summary>Lines dropped because a listener had fallen behind.</summary>
    public long UnsentLines;

    public long RawFramesLost;
    public long LogEntriesLost;

    private long _framesReadAtWrite = -1;
    private long _framesReadAtStall = -1;

    /// <summary>True if no frame has been read since the firmware itself stalled the processor, which explains a gap.</summary>
    public bool IsGapExpected => FramesRead == _framesReadAtStall;

    /// <summary>Call before work that is known to outlast a frame.</summary>
    public void ExpectGap() => _framesReadAtStall = FramesRead;

    public void CountFlashWrite()
    {
        FlashWrites++;
        _framesReadAtWrite = FramesRead;
        ExpectGap();
    }

    public void CountLost(int frames)
    {
        FramesLost += frames;
        FlashLost += FramesRead == _framesReadAtWrite ? frames : 0;
    }
}
