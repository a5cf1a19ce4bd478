using EegEdge.Core;
using EegEdge.Firmware.Adc;
using EegEdge.Firmware.Bookkeeping;
using EegEdge.Firmware.Link;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Feeding;

/// <summary>Hands frames to the pipeline and the raw stream, and accounts for every frame that is missing between them.</summary>
internal sealed class FrameFeed(FrameClock clock, DeviceCounters counters)
{
    public RawStream? Stream;

    private const long NoFrameYet = long.MinValue;

    // A pause makes one gap. So many in one epoch mean that the processor is too slow.
    private const int GapsOfOverload = 6;

    // An outage is reported in pieces too long for the pipeline to bridge.
    private const int ShortestOutageFrames = 125;

    private Pipeline? _pipeline;
    private long _nextNumber = NoFrameYet;
    private int _unexpectedGaps;
    private bool _hasMetBadFrames;

    public bool HasBegun => _nextNumber != NoFrameYet;

    /// <summary>Starts afresh. The next frame begins epoch 0, and the time before it is no loss.</summary>
    /// <param name="pipeline">Null to stream frames without judging them.</param>
    public void Restart(Pipeline? pipeline)
    {
        pipeline?.Restart();
        _pipeline = pipeline;
        _nextNumber = NoFrameYet;
        _ = TakeCauseOfLoss();
    }

    /// <summary>Counts losses from now on, even if no frame ever comes.</summary>
    public void BeginWithoutFrames() => _nextNumber = clock.Number + 1;

    /// <summary>Takes the frame that the sampler has just read.</summary>
    public void Add(Sampler sampler)
    {
        long number = clock.Number;
        if (number != _nextNumber)
        {
            LoseUpTo(number, sampler);
        }

        _nextNumber = number + 1;
        counters.FramesRead++;
        if (sampler.LeadOff != 0)
        {
            _pipeline?.MarkLeadOff(sampler.LeadOff);
        }

        ushort[] frame = sampler.Frame;
        _pipeline?.Queue.Add(frame);
        Stream?.Add(frame, (int)number);
    }

    /// <summary>Call once a tick. Epochs go on through an outage, so that they keep their place in time.</summary>
    public void CountOutage(Sampler sampler)
    {
        if (HasBegun && clock.Number - _nextNumber >= ShortestOutageFrames)
        {
            LoseUpTo(clock.Number + 1, sampler);
        }
    }

    /// <summary>Why frames were lost since this was last asked; None if only the firmware's own stalls cost any.</summary>
    public Reason TakeCauseOfLoss()
    {
        Reason cause = _unexpectedGaps switch
        {
            _ when _hasMetBadFrames => Reason.BadFrames,
            0 => Reason.None,
            < GapsOfOverload => Reason.FramesLost,
            _ => Reason.Overload,
        };
        _unexpectedGaps = 0;
        _hasMetBadFrames = false;
        return cause;
    }

    private void LoseUpTo(long number, Sampler sampler)
    {
        if (HasBegun)
        {
            int frames = (int)(number - _nextNumber);
            _unexpectedGaps += counters.IsGapExpected ? 0 : 1;
            _hasMetBadFrames |= sampler.BadFrames > 0;
            counters.BadFrames += sampler.BadFrames;
            counters.CountLost(frames);
            _pipeline?.AddLostFrames(frames);
        }

        sampler.BadFrames = 0;
        _nextNumber = number;
    }
}
