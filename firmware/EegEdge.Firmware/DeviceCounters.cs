namespace EegEdge.Firmware;

/// <summary>What has happened since boot. At 64 bits none of these wraps. They are fields because a property costs a call.</summary>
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

    public long BadLines;

    /// <summary>Lines dropped because a listener's queue was full.</summary>
    public long UnsentLines;

    public long RawFramesLost;

    public long LogEntriesLost;

    // The count of a gap leans low and is made up a few frames later, so a loss that soon after a write is the write's.
    private const int FramesBlamedOnAWrite = 4;

    private long _framesReadAtWrite = -FramesBlamedOnAWrite;

    public void CountFlashWrite()
    {
        FlashWrites++;
        _framesReadAtWrite = FramesRead;
    }

    public void CountLost(int frames)
    {
        FramesLost += frames;
        FlashLost += FramesRead - _framesReadAtWrite < FramesBlamedOnAWrite ? frames : 0;
    }
}
