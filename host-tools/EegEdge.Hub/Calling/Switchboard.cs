using EegEdge.Hub.Watching;

namespace EegEdge.Hub.Calling;

/// <summary>Decides when each concern is called about, and hands the calls to the routes. It never waits for one.</summary>
internal sealed class Switchboard : IAsyncDisposable
{
    /// <summary>A concern that comes back within this time, as a wavering battery's does, is not news.</summary>
    private static readonly TimeSpan Memory = TimeSpan.FromMinutes(30);

    private readonly Dictionary<string, (long Called, long Seen)> _subjects = [];
    private readonly TimeProvider _time;
    private readonly Webhook? _webhook;
    private readonly Heartbeat? _heartbeat;
    private readonly MqttPublisher? _mqtt;
    private int _answers;
    private int _tests;

    public Switchboard(HubOptions options, HubTroubles troubles)
    {
        _time = options.Time;
        _webhook = options.Notify is null ? null : new Webhook(new WebTarget(options.Notify), troubles, _time);
        _heartbeat = options.Heartbeat is null ? null : new Heartbeat(new WebTarget(options.Heartbeat), troubles, _time);
        _mqtt = options.Mqtt is null ? null : new MqttPublisher(options.Mqtt, new MqttTopics(options.Folder.Root), troubles, _time);
    }

    public IReadOnlyList<RouteHealth> Routes =>
    [
        _webhook?.Health ?? new(Webhook.Name, null, "Not set up, so a locked phone is not woken."),
        _mqtt?.Health ?? new(MqttPublisher.Name, null, "Not set up."),
        _heartbeat?.Health ?? new(Heartbeat.Name, null, "Not set up, so only an open page notices a dead hub."),
    ];

    public void Follow(HubStatus status)
    {
        var concerns = CallConcerns.Of(status, _time.LocalTimeZone).ToList();
        if (status.Answers != _answers)
        {
            // Someone knows, so what has been answered need not get through any more, and is news if it comes back.
            foreach (string answered in _subjects.Keys.Except(concerns.Select(call => call.Subject)).ToList())
            {
                _webhook?.Withdraw(answered);
                _subjects.Remove(answered);
            }
        }

        concerns.ForEach(CallIfDue);
        foreach (var (subject, _) in _subjects.Where(pair => _time.GetElapsedTime(pair.Value.Seen) > Memory).ToList())
        {
            _subjects.Remove(subject);
        }

        _mqtt?.Publish(status);
        _heartbeat?.Beat(atOnce: status.Tests != _tests);
        (_answers, _tests) = (status.Answers, status.Tests);
    }

    public async ValueTask DisposeAsync()
    {
        _webhook?.Dispose();
        _heartbeat?.Dispose();
        await (_mqtt?.DisposeAsync() ?? ValueTask.CompletedTask);
    }

    private void CallIfDue(Call call)
    {
        long now = _time.GetTimestamp();
        bool isDue = !_subjects.TryGetValue(call.Subject, out var earlier) || _time.GetElapsedTime(earlier.Called) >= call.RepeatEvery;
        _subjects[call.Subject] = (isDue ? now : earlier.Called, now);
        if (isDue)
        {
            _webhook?.Post(call);
            _mqtt?.Publish(call);
        }
    }
}
