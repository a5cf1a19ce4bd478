using EegEdge.Core;
using EegEdge.Firmware.Adc;
using EegEdge.Firmware.Commands;
using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;
using EegEdge.Firmware.Link;
using EegEdge.Firmware.Monitoring;
using EegEdge.Firmware.Reports;
using EegEdge.Firmware.States;
using EegEdge.Firmware.Storage;
using EegEdge.Protocol;

namespace EegEdge.Firmware;

/// <summary>The whole firmware, as one cooperative loop: call <see cref="Start"/>, and then <see cref="RunOnce"/> for ever.</summary>
/// <remarks>
/// The runtime cannot preempt a thread within 20 ms and the chip keeps a frame for only 4, so there is one thread, and each
/// turn either reads a frame or does one short step. Frames come first, then the pipeline, then links and the log.
/// </remarks>
public sealed class Device
{
    private const long TickMicroseconds = 62_500;

    // However busy the pipeline is, it yields one turn in so many: to a line, to another chore, or just to look at the time.
    private const int PipelineTurnsPerLineStep = 5;
    private const int PipelineTurnsPerChore = 9;
    private const int PipelineTurnsPerLook = 24;

    // However fast frames come, other work gets a turn.
    private const int MostFramesInARow = 4;

    private readonly IAdcPort _adc;
    private readonly IClock _clock;
    private readonly Timekeeper _time;
    private readonly FrameClock _frames;
    private readonly EventLog _log;
    private readonly Outbox _outbox;
    private readonly Supervisor _supervisor;
    private readonly Reporter _reporter;
    private readonly Chores _chores;
    private readonly Indicators _indicators;
    private readonly Button _button;

    // 0 after an idle turn, 1 after a step, and rising with each frame in a row.
    private int _streak;
    private int _longestStreak = MostFramesInARow;
    private int _pipelineTurns;
    private long _tickAt;
    private bool _choresFirst;

    /// <param name="settings">Usable settings, such as <see cref="SettingsStore.Load"/> gives.</param>
    /// <param name="builtInModel">The model file to use when none is stored.</param>
    public Device(Board board, DeviceSettings settings, byte[] builtInModel)
    {
        string? problem = settings.FindProblem();
        if (problem != null)
        {
            throw new System.ArgumentException(problem);
        }

        _adc = board.Adc;
        _clock = board.Clock;
        _time = new Timekeeper(_clock.Microseconds());
        _frames = new FrameClock(settings.SampleRate, board.PulseCounter);
        var files = new CountingFileStore(board.Files, Counters);
        var links = new Links(board, Counters);
        _log = new EventLog(files, _time, _frames, Counters);
        _outbox = new Outbox(links.Queues, Counters);
        Status = new Status(_time, _log);
        _supervisor = new Supervisor(board, settings, builtInModel, _frames, Status, _outbox, Counters);
        _reporter = new Reporter(_outbox, Status, _supervisor, _log, _time, Counters);
        var commands = new CommandRunner(_supervisor, Status, _reporter, _outbox, _log, files, _time, Counters);
        _chores = new Chores(links, _outbox, _reporter, commands, _log, _supervisor);
        _indicators = new Indicators(board.Panel);
        _button = new Button(board.Panel, Status);
    }

    internal DeviceCounters Counters { get; } = new();

    internal Status Status { get; }

    /// <summary>True from the start of conversions after a self-test. The pipeline gets every frame from then on.</summary>
    internal bool IsMonitoring => _supervisor.IsMonitoring;

    /// <summary>The last epoch, which is new whenever <see cref="EpochCount"/> has risen.</summary>
    internal EpochReport Report => _supervisor.Epoch.Report;

    internal long EpochCount => _supervisor.EpochCount;

    /// <summary>Loads the model and begins the self-test, which the first few seconds of turns carry out.</summary>
    public void Start()
    {
        _log.Add(EventKind.Boot, 0);
        _supervisor.Restart();
    }

    /// <summary>Polls DRDY, and then reads the frame or does one step. It never waits.</summary>
    /// <returns>False if there was nothing to do. Call again at once all the same: a sleep lasts 10 ms.</returns>
    public bool RunOnce()
    {
        Supervisor supervisor = _supervisor;
        if (supervisor.Sampler.IsConverting && _adc.IsDataReady() && _streak <= _longestStreak)
        {
            supervisor.TakeFrame(waited: _streak++ == 0);
            return true;
        }

        // The pipeline takes most turns, so it is called from here: one more call would cost 2% of the processor.
        Pipeline? pipeline = supervisor.BusyPipeline;
        if (pipeline == null || --_pipelineTurns < 0)
        {
            return TakeOtherTurn();
        }

        _streak = 1;
        StepResult result = pipeline.Step();
        if (result != StepResult.Worked)
        {
            supervisor.SetPipelineAside(result);
        }

        return true;
    }

    /// <summary>Starts the 32-bit numbers on the link from a chosen value, to test their wrap.</summary>
    internal void PresetCounters(int value)
    {
        _outbox.Sequence = value;
        _frames.Number = value & 0xFFFFFFFFL;
    }

    private bool TakeOtherTurn()
    {
        Supervisor supervisor = _supervisor;
        Chores chores = _chores;
        bool wantsIdle = _frames.WantsIdle;

        // On a slow processor a tick is always due, and on a flooded link a chore is, so they take turns at coming first.
        bool choresFirst = _choresFirst = !_choresFirst;
        bool worked = (!choresFirst && TickIfDue())
            || (!wantsIdle
                && ((choresFirst && chores.MayHaveWork && chores.Step())
                    || (supervisor.HasWork && supervisor.Step())
                    || (chores.MayHaveWork && chores.Step())
                    || supervisor.BusyPipeline != null))
            || _streak > _longestStreak;
        _streak = worked ? 1 : 0;

        // A line under way gets more turns, and under overload all, even at the cost of frames: the device must say so.
        bool isReporting = _outbox.First != null && !wantsIdle;
        _longestStreak = isReporting ? 1 : MostFramesInARow;
        _pipelineTurns = wantsIdle || (isReporting && Status.Reason == Reason.Overload) ? 0
            : isReporting ? PipelineTurnsPerLineStep
            : chores.MayHaveWork ? PipelineTurnsPerChore
            : PipelineTurnsPerLook;
        return worked;
    }

    private bool TickIfDue()
    {
        long now = _clock.Microseconds();
        if (now < _tickAt)
        {
            return false;
        }

        _time.Now = now;
        _tickAt = now + TickMicroseconds;
        Reason fault = _supervisor.Tick(now);
        Status.Update(fault, _log.IsFailing ? Reason.Storage : _supervisor.Caution);
        _button.Poll(now);
        _indicators.Show(Status, _supervisor.Settings.BuzzerEnabled, now);
        _reporter.Tick(now);
        _chores.Tick();
        return true;
    }
}
