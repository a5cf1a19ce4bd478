using EegEdge.Core;
using EegEdge.Firmware.Adc;
using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;
using EegEdge.Firmware.Link;
using EegEdge.Firmware.Reports;
using EegEdge.Firmware.SelfTesting;
using EegEdge.Firmware.States;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Monitoring;

/// <summary>Runs the self-test, and then carries frames to the pipeline and its epochs to the status and the listeners.</summary>
internal sealed class Supervisor(
    Board board, DeviceSettings settings, byte[] builtInModel, FrameClock frames, Status status, Outbox outbox, DeviceCounters counters)
{
    // The loop reads these at every turn, so they are fields. Restart sets those that start as null.
    public Sampler Sampler = null!;
    public RawStream? Stream;

    /// <summary>The pipeline while it may have work, which the loop steps; null from when it idles until the next tick.</summary>
    public Pipeline? BusyPipeline;

    /// <summary>Whether <see cref="Step"/> may have a self-test to run or an epoch to publish.</summary>
    public bool HasWork;

    private const long RetryMicroseconds = 2 * Timekeeper.Second;

    // A pause or a flash write makes one or two gaps. So many in one epoch mean that the processor is too slow.
    private const int GapsOfOverload = 6;

    private SelfTest? _selfTest;
    private Pipeline? _pipeline;
    private Reason _testFault;
    private long _retryAt;
    private bool _hasFirstFrame;
    private bool _epochIsReady;
    private int _gaps;
    private bool _sawBadFrame;

    /// <summary>What the next <see cref="Restart"/> uses.</summary>
    public DeviceSettings Settings { get; set; } = settings;

    public ActiveModel Model { get; private set; } = null!;

    /// <summary>The last epoch.</summary>
    public EpochLine Epoch { get; private set; } = new(0);

    /// <summary>Epochs since boot.</summary>
    public long EpochCount { get; private set; }

    public bool IsTesting => _selfTest != null;

    /// <summary>True from the start of conversions after a self-test, until the next self-test.</summary>
    public bool IsMonitoring { get; private set; }

    /// <summary>What the self-test found that does not rule out judging.</summary>
    public Reason Caution { get; private set; }

    /// <summary>Loads the model and runs the self-test. Monitoring follows, from epoch 0.</summary>
    public void Restart()
    {
        Sampler?.Stop();
        _pipeline = BusyPipeline = null;
        IsMonitoring = _hasFirstFrame = _epochIsReady = false;
        Model = ActiveModel.Load(board.Files, builtInModel, Settings);
        Epoch = new EpochLine(Model.Channels.Length);
        Sampler = new Sampler(board, Settings, new InputMap(Settings, Model.Inputs), frames, counters);
        _selfTest = new SelfTest(board, Settings, Model, Sampler, outbox);
        status.Restart();
    }

    /// <summary>Stops conversions for work that cannot be cut into steps. The frames missed are counted as lost.</summary>
    public void Pause() => Sampler.Stop();

    public void Resume()
    {
        if (IsMonitoring)
        {
            Sampler.Start(InputSource.Electrodes);
        }
        else
        {
            Restart();
        }
    }

    /// <summary>Reads the frame that DRDY announced.</summary>
    /// <param name="waited">Whether the loop was idle until it came.</param>
    public void TakeFrame(bool waited)
    {
        Sampler sampler = Sampler;
        bool isUsual = sampler.Read(waited);
        if (!(isUsual && _hasFirstFrame) && !(isUsual ? AccountFor(0, 0) : AccountFor(sampler.Missed, sampler.LeadOff)))
        {
            return;
        }

        counters.FramesRead++;
        _pipeline?.AddFrame(sampler.Frame);
        Stream?.Add(sampler.Frame, (int)frames.Number);
    }

    /// <summary>Call when a step of <see cref="BusyPipeline"/> has found nothing to do or has ended an epoch.</summary>
    public void SetPipelineAside(StepResult result)
    {
        BusyPipeline = null;
        HasWork = _epochIsReady = result == StepResult.EpochReady;
    }

    /// <returns>Whether it did anything.</returns>
    public bool Step() => HasWork = _epochIsReady ? TryPublishEpoch() : _selfTest != null && StepSelfTest(_selfTest);

    /// <returns>What rules out judging, if anything.</returns>
    public Reason Tick(long now)
    {
        Sampler sampler = Sampler;
        if (!sampler.IsConverting)
        {
            // Epochs go on through an outage, so that they keep their place in time.
            Lose(frames.SkipOverdue(now));
        }

        HasWork = _epochIsReady || _selfTest != null;
        BusyPipeline = _epochIsReady ? null : _pipeline;
        sampler.Tick(now);
        if (_selfTest != null)
        {
            Caution = _selfTest.Caution;
            return _testFault = _selfTest.Fault == Reason.None ? _testFault : _selfTest.Fault;
        }

        IsMonitoring = IsMonitoring || sampler.IsConverting;
        if (_testFault == Reason.None)
        {
            return sampler.Fault;
        }

        // Without a model the frames can still be recorded, to train one; a retry would break the recording.
        if (now >= _retryAt && (Stream == null || !IsMonitoring))
        {
            Restart();
        }

        return _testFault;
    }

    /// <returns>Whether the frame goes on to the pipeline.</returns>
    private bool AccountFor(int missed, int leadOff)
    {
        bool isBad = leadOff == FrameReader.BadFrame;
        if (_selfTest != null)
        {
            if (!isBad)
            {
                _selfTest.Chip.AddFrame(leadOff);
            }

            return false;
        }

        // The time before monitoring's first frame is no loss.
        missed = _hasFirstFrame ? missed : 0;
        _hasFirstFrame = true;
        Lose(isBad ? missed + 1 : missed);
        if (isBad)
        {
            counters.BadFrames++;
            _sawBadFrame = true;
            return false;
        }

        _gaps += missed > 0 ? 1 : 0;
        _pipeline?.MarkLeadOff(leadOff);
        return true;
    }

    private void Lose(int count)
    {
        if (count > 0 && _hasFirstFrame)
        {
            counters.CountLost(count);
            _pipeline?.AddLostFrames(count);
        }
    }

    private bool StepSelfTest(SelfTest test)
    {
        bool worked = test.Step();
        if (test.IsDone)
        {
            _selfTest = null;
            _testFault = test.Fault;
            Caution = test.Caution;
            _retryAt = board.Clock.Microseconds() + RetryMicroseconds;
            if (_testFault is Reason.None or Reason.NoModel)
            {
                _pipeline = test.Pipeline;
                Sampler.Start(InputSource.Electrodes);
            }
        }

        return worked;
    }

    // The pipeline waits while the line of the epoch before is still being written, which happens only after a long gap.
    private bool TryPublishEpoch()
    {
        EpochLine epoch = Epoch;
        if (epoch.IsPending)
        {
            return false;
        }

        status.HasChanged |= epoch.Take(_pipeline!.Report);
        outbox.Post(epoch);
        EpochCount++;
        Reason cause = _gaps >= GapsOfOverload ? Reason.Overload : _sawBadFrame ? Reason.BadFrames : Reason.FramesLost;
        status.AddEpoch(epoch.Report, cause, Settings.ProlongedSeconds);
        _gaps = 0;
        _sawBadFrame = _epochIsReady = false;
        BusyPipeline = _pipeline;
        return true;
    }
}
