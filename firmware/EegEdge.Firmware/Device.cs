using EegEdge.Firmware.Adc;
using EegEdge.Firmware.Bookkeeping;
using EegEdge.Firmware.Commands;
using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;
using EegEdge.Firmware.Link;
using EegEdge.Firmware.Loading;
using EegEdge.Firmware.Loop;
using EegEdge.Firmware.Monitoring;
using EegEdge.Firmware.Reports;
using EegEdge.Firmware.States;
using EegEdge.Firmware.Storage;
using EegEdge.Protocol;

namespace EegEdge.Firmware;

/// <summary>The whole firmware, as one cooperative loop: call <see cref="Start"/>, and then <see cref="RunOnce"/> for ever.</summary>
/// <remarks>
/// The runtime cannot preempt a thread within 20 ms and the chip keeps a frame for only 4. So there is one thread, and each turn
/// reads the clock and then does one thing. Long work goes in short steps, and stops when the next frame is due.
/// </remarks>
public sealed class Device
{
    /// <summary>After a turn with nothing to do, the time before which there will be nothing.</summary>
    internal long RestsUntil;

    private const long TickMicroseconds = 62_500;

    // No step starts this close to a frame, so that the longest one, the watchdog and a collection together still end in time.
    private const long ClearanceMicroseconds = 320;

    private readonly IClock _clock;
    private readonly Timekeeper _time;
    private readonly FrameClock _frames;
    private readonly EventLog _log;
    private readonly Outbox _outbox;
    private readonly Supervisor _supervisor;
    private readonly LinkService _links;
    private readonly Indicators _indicators;
    private readonly Button _button;
    private long _tickAt;
    private bool _isSlowTick;
    private Turn _lastTurn;

    /// <param name="settings">Usable settings, such as <see cref="SettingsStore.Load"/> gives.</param>
    /// <param name="builtInModel">The model file to use when none is stored.</param>
    public Device(Board board, DeviceSettings settings, byte[] builtInModel)
        : this(board, () => builtInModel, settings)
    {
    }

    internal Device(Board board, BuiltInModelSource builtInModel, DeviceSettings settings)
    {
        string? problem = settings.FindProblem();
        if (problem != null)
        {
            throw new System.ArgumentException(problem);
        }

        _clock = board.Clock;
        _time = new Timekeeper(_clock.Microseconds());
        _frames = new FrameClock(settings.SampleRate, _time.Now);
        _log = new EventLog(new CountingFileStore(board.Files, Counters), _time, _frames, Counters);
        Status = new Status(_time, _log, board.Battery, settings.LatchEnabled);
        Watchdog = new Watchdog(_time, _log);
        _indicators = new Indicators(board.Panel);
        _button = new Button(board.Panel, Status);

        var links = new Links(board, Counters);
        _outbox = new Outbox(links.Ports, _time, Counters);
        _supervisor = new Supervisor(board, settings, new ActiveModel(board, builtInModel), _frames, Status, _outbox, _time, Counters);
        var reporter = new Reporter(_outbox, Status, _supervisor, _log, _time, Counters);
        var commands = new CommandRunner(_supervisor, Status, reporter, _outbox, _log, _time, Counters);
        _links = new LinkService(links, _outbox, reporter, commands, _log, _supervisor, _clock, Counters);
    }

    private enum Turn
    {
        Rest,

        /// <summary>Look at the links and the button 16 times a second, and at the state and the timers every other time.</summary>
        Tick,

        Links,

        /// <summary>Load a model, run the self-test or publish an epoch.</summary>
        Supervise,

        Stream,
        Analyse,
    }

    internal DeviceCounters Counters { get; } = new();

    internal Status Status { get; }

    internal Watchdog Watchdog { get; }

    internal Core.Pipeline? Pipeline => _supervisor.Model.Pipeline;

    /// <summary>True once the self-test has passed. The pipeline gets every frame from then on.</summary>
    internal bool IsMonitoring => _supervisor.IsMonitoring;

    /// <summary>Loads the model and begins the self-test, which the first few seconds of turns carry out.</summary>
    public void Start()
    {
        _log.Add(EventKind.Boot, 0);
        _supervisor.Reload();
        _supervisor.Step();
    }

    /// <summary>Reads the frame if it is due, or else works until it is. It never waits.</summary>
    /// <returns>False if there was nothing to do. Call again at once all the same: a sleep lasts 10 ms.</returns>
    public bool RunOnce()
    {
        long now = _clock.Microseconds();
        if (now < RestsUntil)
        {
            return false;
        }

        if (now >= _frames.DueAt)
        {
            Supervisor supervisor = _supervisor;
            if (!supervisor.Sampler!.Attend(now))
            {
                return true;
            }

            if (supervisor.IsMonitoring)
            {
                supervisor.Feed.Add(supervisor.Sampler);
            }
            else
            {
                supervisor.AddTestFrame();
            }

            return true;
        }

        // A step could also run past the edge that the clock wants to see.
        long until = _frames.DueAt - ClearanceMicroseconds;
        if (now >= until || _frames.IsAwaitingEdge)
        {
            Rest(now, _frames.DueAt);
            return false;
        }

        until = until < _tickAt ? until : _tickAt;
        _lastTurn = ChooseTurn(now);
        switch (_lastTurn)
        {
            case Turn.Tick:
                Tick(now);
                return true;
            case Turn.Links:
                _time.SpareMicroseconds += _links.Work(now, until) - now;
                return true;
            case Turn.Supervise:
                _supervisor.Step();
                _links.DueAt = now;
                return true;
            case Turn.Stream:
                _supervisor.Feed.Stream!.Work(_clock, until);
                return true;
            case Turn.Analyse:
                _supervisor.Analyse(until);
                return true;
            default:
                Rest(now, Earlier(_frames.DueAt, Earlier(_tickAt, _links.DueAt)));
                return false;
        }
    }

    /// <summary>Starts the 32-bit numbers on the link from a chosen value, to test their wrap.</summary>
    internal void PresetCounters(int value)
    {
        _outbox.Sequence = value;
        _frames.Number = value & 0xFFFFFFFFL;
    }

    private static long Earlier(long a, long b) => a < b ? a : b;

    private Turn ChooseTurn(long now)
    {
        if (now >= _tickAt)
        {
            return Turn.Tick;
        }

        // The links and the monitoring take turns, so that an overloaded device can still say so.
        bool linksHaveWork = now >= _links.DueAt;
        if (linksHaveWork && _lastTurn != Turn.Links)
        {
            return Turn.Links;
        }

        if (_supervisor.HasWork)
        {
            return Turn.Supervise;
        }

        // A stream that the processor cannot carry must lose its own frames, not the pipeline's.
        if (_supervisor.Feed.Stream is { HasWork: true } && !_supervisor.IsAnalysisBehind)
        {
            return Turn.Stream;
        }

        if (_supervisor.BusyPipeline != null)
        {
            return Turn.Analyse;
        }

        return linksHaveWork ? Turn.Links : Turn.Rest;
    }

    private void Tick(long now)
    {
        _time.Now = now;

        // Ticks keep their rhythm when one is late, but those that a stall has cost are not made up.
        _tickAt = (now - _tickAt < TickMicroseconds ? _tickAt : now) + TickMicroseconds;
        _supervisor.Tick(now);
        _button.Poll(now);
        _links.Poll();
        _isSlowTick = !_isSlowTick;
        if (_isSlowTick)
        {
            Status.Update(_supervisor.Fault, _log.IsFailing ? Reason.Storage : _supervisor.Caution);
            _indicators.Show(Status, _supervisor.Settings.BuzzerEnabled);
            _links.Tick(now);
        }
    }

    private void Rest(long now, long until)
    {
        RestsUntil = until;
        _time.SpareMicroseconds += until - now;
    }
}
