using EegEdge.Core;
using EegEdge.Firmware.Adc;
using EegEdge.Firmware.Bookkeeping;
using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Feeding;
using EegEdge.Firmware.Hardware;
using EegEdge.Firmware.Link;
using EegEdge.Firmware.Loading;
using EegEdge.Firmware.SelfTesting;
using EegEdge.Firmware.States;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Monitoring;

/// <summary>Takes the device from loading a model, through the self-test, to monitoring, and publishes each epoch.</summary>
internal sealed class Supervisor(
    Board board, DeviceSettings settings, ActiveModel model, FrameClock frames, Status status, Outbox outbox, Timekeeper time,
    DeviceCounters counters)
{
    // These are fields because most turns read them, and a property costs a call.
    public readonly FrameFeed Feed = new(frames, counters);

    /// <summary>Made anew for each self-test.</summary>
    public Sampler? Sampler;

    /// <summary>True once the self-test has passed. The feed gets every frame from then on.</summary>
    public bool IsMonitoring;

    /// <summary>Whether <see cref="Step"/> has something to do.</summary>
    public bool HasWork;

    /// <summary>The pipeline while it may have work; null from when it idles until the next tick.</summary>
    public Pipeline? BusyPipeline;

    private const long RetryMicroseconds = 2 * Timekeeper.Second;

    private Phase _phase;
    private SelfTestRunner? _selfTest;
    private int _knownAnswer;
    private Reason _testFault;
    private long _retryAt;
    private bool _isEpochReady;

    private enum Phase
    {
        /// <summary>The next step loads the model, which no command's data is in the way of by then.</summary>
        Loading,

        Testing,

        /// <summary>The self-test found the chip unusable, and will be run again.</summary>
        Failed,

        /// <summary>Frames flow. Without a model they can still be streamed, to train one.</summary>
        Monitoring,

        /// <summary>The model has given up its heap to an upload.</summary>
        StoodDown,
    }

    /// <summary>What the next restart uses.</summary>
    public DeviceSettings Settings { get; set; } = settings;

    public ActiveModel Model => model;

    /// <summary>The last epoch.</summary>
    public EpochLine Epoch { get; private set; } = new(0);

    /// <summary>What the self-test found that does not rule out judging.</summary>
    public Reason Caution { get; private set; }

    public bool IsTesting => _phase is Phase.Loading or Phase.Testing;

    public bool IsConverting => Sampler != null && Sampler.IsConverting;

    public bool IsStoodDown => _phase == Phase.StoodDown;

    public bool IsAnalysisBehind => BusyPipeline != null && BusyPipeline.IsBehind;

    /// <summary>What rules out judging, if anything.</summary>
    public Reason Fault => _testFault == Reason.None && IsMonitoring ? Sampler!.Fault : _testFault;

    /// <summary>Whether so much heap is free. On a small heap this also joins the free blocks up, which may cost a frame.</summary>
    public bool HasRoomFor(int bytes)
    {
        if (model.Ballast != null)
        {
            return bytes <= Ballast.BytesLeftFree;
        }

        counters.ExpectGap();
        return bytes <= board.Heap.FreeBytes();
    }

    /// <summary>Runs the self-test, keeping the model and what it has learnt of the wearer. Monitoring follows, from epoch 0.</summary>
    public void Restart()
    {
        if (model.Pipeline == null || _phase == Phase.Loading)
        {
            Reload();
            return;
        }

        Halt(Phase.Testing);
        BeginSelfTest();
    }

    /// <summary>Like <see cref="Restart"/>, for when the model or the wiring has changed.</summary>
    public void Reload() => Halt(Phase.Loading);

    /// <summary>Stops monitoring and frees the model's heap, until the next restart.</summary>
    public void StandDown()
    {
        Halt(Phase.StoodDown);
        model.Release();
    }

    /// <summary>Stops conversions for work that cannot be cut into steps. The frames missed are counted as lost.</summary>
    public void Pause()
    {
        counters.ExpectGap();
        Sampler?.Stop();
    }

    public void Resume()
    {
        if (IsMonitoring)
        {
            Sampler!.Start(InputSource.Electrodes);
        }
        else
        {
            Restart();
        }
    }

    /// <summary>Takes a frame that is not for monitoring.</summary>
    public void AddTestFrame() => _selfTest!.AddFrame();

    /// <summary>Steps <see cref="BusyPipeline"/> once, and then for as long as it has work and there is time.</summary>
    public void Analyse(long until)
    {
        Pipeline pipeline = BusyPipeline!;
        IClock clock = board.Clock;
        StepResult result;
        while ((result = pipeline.Step()) == StepResult.Worked)
        {
            if (clock.Microseconds() >= until)
            {
                return;
            }
        }

        BusyPipeline = null;
        HasWork = _isEpochReady = result == StepResult.EpochReady;
    }

    public void Step()
    {
        if (_isEpochReady)
        {
            TakeEpoch();
        }
        else if (_phase == Phase.Loading)
        {
            LoadModel();
        }
        else
        {
            HasWork = _selfTest != null && StepSelfTest(_selfTest);
        }
    }

    public void Tick(long now)
    {
        if (!IsConverting)
        {
            frames.SkipOverdue(now);
        }

        Sampler?.Tick(now);
        if (IsMonitoring)
        {
            Feed.CountOutage(Sampler!);
        }

        if (IsRetryDue(now))
        {
            Restart();
        }

        HasWork = _isEpochReady || IsTesting;
        if (!_isEpochReady && (IsMonitoring || _selfTest?.Trial != null))
        {
            BusyPipeline = model.Pipeline;
        }
    }

    private bool IsRetryDue(long now)
    {
        // A retry would break a recording.
        bool isWaitingForModel = IsMonitoring && _testFault == Reason.NoModel && Feed.Stream == null;
        return (_phase == Phase.Failed || isWaitingForModel) && now >= _retryAt;
    }

    private void Halt(Phase next)
    {
        Sampler?.Stop();
        _selfTest = null;
        _phase = next;
        IsMonitoring = false;
        _isEpochReady = false;
        BusyPipeline = null;
        HasWork = IsTesting;
        Feed.Restart(null);
        Feed.Stream = null;
        Epoch = new EpochLine(0);
        status.Restart(Settings);
    }

    private void LoadModel()
    {
        model.Release();
        _knownAnswer = KnownAnswer.Measure(Settings.SampleRate);
        model.Load(Settings);
        _phase = Phase.Testing;
        BeginSelfTest();
    }

    private void BeginSelfTest()
    {
        Sampler = new Sampler(board, Settings, new InputMap(Settings, model.Inputs), frames, counters);
        _selfTest = new SelfTestRunner(board, Settings, model, _knownAnswer, Sampler, time, outbox);
    }

    private bool StepSelfTest(SelfTestRunner test)
    {
        bool worked = test.Step();
        Caution = test.Caution;

        // The last test's fault stands until this one has passed, so a broken device does not flicker to STARTING.
        _testFault = test.IsDone || test.Fault != Reason.None ? test.Fault : _testFault;
        if (test.IsDone)
        {
            _selfTest = null;
            EndSelfTest();
        }

        return worked;
    }

    private void EndSelfTest()
    {
        _retryAt = time.Now + RetryMicroseconds;
        if (_testFault is not (Reason.None or Reason.NoModel or Reason.Overload))
        {
            _phase = Phase.Failed;
            return;
        }

        _phase = Phase.Monitoring;
        IsMonitoring = true;
        Epoch = new EpochLine(model.Channels.Length);
        if (model.Pipeline != null)
        {
            model.Pipeline.Sensitivity = Settings.Sensitivity;
        }

        Feed.Restart(model.Pipeline);
        Sampler!.Start(InputSource.Electrodes);
        if (_testFault == Reason.Overload)
        {
            // The sampler keeps trying, and reports the overload for as long as it lasts.
            _testFault = model.Problem == null ? Reason.None : Reason.NoModel;
            Feed.BeginWithoutFrames();
        }
    }

    private void TakeEpoch()
    {
        // The line of the epoch before is still being written only after a long gap. The pipeline waits for it, until the next tick.
        HasWork = false;
        if (_selfTest == null && Epoch.IsPending)
        {
            return;
        }

        _isEpochReady = false;
        EpochReport report = model.Pipeline!.Report;
        if (_selfTest != null)
        {
            _selfTest.EndTrial(report);
            return;
        }

        status.HasChanged |= Epoch.Take(report);
        outbox.Post(Epoch);
        status.AddEpoch(report, Feed.TakeCauseOfLoss(), Settings);
        BusyPipeline = model.Pipeline;
    }
}
