using EegEdge.Core;
using EegEdge.Firmware.Adc;
using EegEdge.Firmware.Bookkeeping;
using EegEdge.Firmware.Feeding;
using EegEdge.Protocol;

namespace EegEdge.Firmware.SelfTesting;

/// <summary>Lets the real loop monitor the electrodes for one epoch, and measures how much of the time that takes.</summary>
/// <remarks>The epoch is marked as unfit to judge, so that the model learns nothing from it. That leaves out the classifier.</remarks>
internal sealed class LoadTrial
{
    /// <summary>The load that is reported when the loop lost frames or dropped the epoch.</summary>
    public const int Overloaded = 100;

    private const int EveryInput = -1;

    private readonly Timekeeper _time;
    private long _startedAt;
    private long _spareAtStart;

    public LoadTrial(Pipeline pipeline, Sampler sampler, Timekeeper time)
    {
        _time = time;

        // A feed of its own keeps the trial's frames out of the device's counts and a listener's recording.
        Feed = new FrameFeed(sampler.Clock, new DeviceCounters());
        Feed.Restart(pipeline);
        pipeline.MarkLeadOff(EveryInput);
        sampler.Start(InputSource.Electrodes);
    }

    public FrameFeed Feed { get; }

    /// <summary>Call at every tick.</summary>
    public void Tick()
    {
        if (!Feed.HasBegun)
        {
            _startedAt = _time.Now;
            _spareAtStart = _time.SpareMicroseconds;
        }
    }

    /// <summary>The load in percent, once the pipeline has reported the epoch.</summary>
    public long Finish(EpochReport report, long now)
    {
        // One gap is an accident, such as a phone pairing. Monitoring reports it in the same way.
        if (report.Quality == EpochQuality.Overloaded || Feed.TakeCauseOfLoss() == Reason.Overload)
        {
            return Overloaded;
        }

        return 100 - (100 * (_time.SpareMicroseconds - _spareAtStart) / (now - _startedAt));
    }
}
