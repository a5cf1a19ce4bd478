using System.Collections.Concurrent;
using EegEdge.Devices.Link;
using EegEdge.Devices.Messages;
using EegEdge.Devices.Monitoring;
using EegEdge.Hub.Diary;
using EegEdge.Hub.Eeg;
using EegEdge.Protocol;

namespace EegEdge.Hub.Watching;

/// <summary>
/// Listens to the device, decides what sounds, and writes the diary. One thread steps it, and that thread waits for no page,
/// no webhook and no EEG file. Other threads read <see cref="Status"/> and leave requests.
/// </summary>
internal sealed class Vigil
{
    private static readonly TimeSpan TestLength = TimeSpan.FromSeconds(60);

    /// <summary>A status this old means that the watch itself has stopped.</summary>
    private static readonly TimeSpan StatusLife = TimeSpan.FromSeconds(3);

    private readonly ConcurrentQueue<(Action Act, TaskCompletionSource Done)> _requests = new();
    private readonly StatusListener _statuses = new();
    private readonly DeviceClient _device;
    private readonly MonitorSession _session;
    private readonly EventDiary _diary;
    private readonly HubTroubles _troubles;
    private readonly AlarmJournal _alarms;
    private readonly OutageJournal _faults;
    private readonly OutageJournal _losses;
    private readonly EegStream _stream;
    private HubStatus _status;
    private Reading _reading = new(LinkState.Connecting, null, null, [], Sound: false);
    private string _name = "EegEdge";
    private long _lastHeard;
    private long? _testStart;
    private int _tests;
    private bool _isForeign;

    /// <summary>The alarm that the device holds has been answered here, though the device has not confirmed it and may never.</summary>
    private bool _isHeldAlarmAnswered;

    public Vigil(DeviceClient device, EventDiary diary, EegClock clock, HubTroubles troubles, Action<EegBlock> onEeg)
    {
        (_device, _diary, _troubles) = (device, diary, troubles);
        _session = new MonitorSession(device);
        _session.Heard += Accept;
        _alarms = new AlarmJournal(diary, clock, Time);
        _faults = new OutageJournal(DiaryKind.Fault, diary, clock, Time);
        _losses = new OutageJournal(DiaryKind.Lost, diary, clock, Time);
        _stream = new EegStream(device, clock, troubles, onEeg);
        Trend = new LevelTrend(Time);
        _lastHeard = Time.GetTimestamp();
        _status = Describe();
    }

    /// <summary>After every step, on the stepping thread. A handler must not block.</summary>
    public event Action<HubStatus>? Stepped;

    public HubStatus Status => Time.GetElapsedTime(_status.Timestamp) < StatusLife
        ? _status
        : new HubStatus(LinkState.Lost, _status.Name) { Sounding = true, Alarm = _status.Alarm, LastState = _status.LastState };

    public LevelTrend Trend { get; }

    public DeviceStatus? Device => _statuses.Latest;

    /// <summary>Set when the hub may have missed something that the device logged. Whoever fetches the log clears it.</summary>
    public bool WantsLog { get; set; } = true;

    public bool HasRequests => !_requests.IsEmpty;

    private TimeProvider Time => _device.Time;

    /// <summary>Takes in the next message, if one comes within a moment.</summary>
    public void Step()
    {
        // Requests come first, so that an acknowledgement answers only what has been shown.
        var served = new List<TaskCompletionSource>();
        while (_requests.TryDequeue(out var request))
        {
            request.Act();
            served.Add(request.Done);
        }

        Poll();
        _isHeldAlarmAnswered &= _reading is { Alarm: not null } and not { Link: LinkState.Live, Sound: true };
        _alarms.Follow(_reading);
        NoteOutages();
        CountCoverage();
        _status = Describe();
        Stepped?.Invoke(_status);
        served.ForEach(done => done.SetResult());
    }

    public void Merge(IEnumerable<DeviceEvent> log)
    {
        _alarms.Merge(log);

        // Not sooner, since the log may say when a fault ended while the hub was off.
        if (_reading.State is { } state)
        {
            _faults.CloseInherited(state.UptimeSeconds);
        }
    }

    /// <summary>Spares the device a stream that nobody would read.</summary>
    public void Finish() => _stream.Stop();

    /// <summary>Each request's task ends once <see cref="Status"/> shows its effect.</summary>
    public Task AcknowledgeAsync() => Request(() =>
    {
        (_testStart, _isHeldAlarmAnswered) = (null, true);
        _session.Acknowledge();
        _alarms.Answer();
    });

    public Task MuteAsync(int seconds) => Request(() => _device.Post(CommandName.Mute, seconds));

    public Task TestAsync() => Request(() => (_testStart, _tests) = (Time.GetTimestamp(), _tests + 1));

    private Task Request(Action act)
    {
        var done = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        _requests.Enqueue((act, done));
        return done.Task;
    }

    private void Poll()
    {
        try
        {
            _reading = _session.Poll();
        }
        catch (InvalidDataException foreign)
        {
            _isForeign = true;
            _troubles.Report(HubPart.Protocol, foreign.Message);
        }
    }

    private void Accept(DeviceMessage message)
    {
        if (_statuses.Accept(message) is { } status)
        {
            _stream.Choose(status);
        }

        _stream.Accept(message);
        switch (message)
        {
            case IdentityMessage identity:
                (_name, _alarms.Latches, _isForeign) = (identity.Name, identity.Latch != false, false);
                _troubles.Clear(HubPart.Protocol);
                break;
            case StateMessage state:
                WantsLog |= _reading.State is not { } earlier || state.UptimeSeconds < earlier.UptimeSeconds;
                _lastHeard = Time.GetTimestamp();
                _troubles.Clear(HubPart.Link);
                _alarms.Accept(state);
                break;
            case EpochMessage epoch:
                Trend.Add(epoch.Level);
                break;
            case EventMessage { Entry: { Kind.Value: EventKind.Marker or EventKind.Battery or EventKind.Model } entry }:
                _alarms.Merge([entry with { Time = Time.GetUtcNow() }]);
                break;
            case EventMessage { Entry.Kind.Value: EventKind.AlarmEnd }:
                // The log has the seizure's exact length, and all of it if its reports were missed.
                WantsLog = true;
                break;
        }
    }

    private void NoteOutages()
    {
        if (_reading.Link == LinkState.Lost)
        {
            _losses.Continue(age: Time.GetElapsedTime(_lastHeard));
        }
        else
        {
            _losses.End();
        }

        if (_reading.Link == LinkState.Live)
        {
            _losses.CloseInherited();
        }

        if (_reading.State is { IsFault: true } fault)
        {
            _faults.Continue(detail: fault.Reason.Text, uptime: fault.UptimeSeconds);
        }
        else
        {
            _faults.End();
        }
    }

    private void CountCoverage()
    {
        var elapsed = Time.GetElapsedTime(_status.Timestamp);
        if (_reading.Link == LinkState.Live && elapsed < StatusLife)
        {
            double judged = _reading.Level is null ? 0 : elapsed.TotalSeconds;
            _diary.AddCoverage(new(Coverage.QuarterOf(Time.GetUtcNow()), judged, elapsed.TotalSeconds - judged));
        }
    }

    private HubStatus Describe()
    {
        var unanswered = _alarms.Unanswered;
        bool isTesting = _testStart is { } start && Time.GetElapsedTime(start) < TestLength;
        bool isMuted = _reading.State?.MutedSeconds > 0;
        var held = _isHeldAlarmAnswered ? null : _reading.Alarm;
        return new HubStatus(_reading.Link, _name)
        {
            Report = _reading.State,
            LastState = _session.LastState?.State.Text,
            Level = _isForeign ? null : _reading.Level,
            Sounding = _reading.Sound || isTesting || (unanswered is not null && !isMuted),
            Foreign = _isForeign,
            Testing = isTesting,
            Seizure = _alarms.Seizure,
            Alarm = unanswered ?? (held is null ? null : new SeizureTiming(held.Began, held.LastedSeconds)),
            Channels = _reading.Channels,
            Fault = _faults.Current,
            Loss = _losses.Current,
            CutOff = _alarms.CutOff,
            Tests = _tests,
            Answers = _alarms.Answers,
            Timestamp = Time.GetTimestamp(),
        };
    }
}
