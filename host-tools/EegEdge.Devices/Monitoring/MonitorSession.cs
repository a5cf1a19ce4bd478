using EegEdge.Devices.Link;
using EegEdge.Devices.Messages;

namespace EegEdge.Devices.Monitoring;

/// <summary>Watches a device without ever waiting for an answer, so that it works on a one-way link too.</summary>
internal sealed class MonitorSession(DeviceClient device)
{
    public const int MuteSeconds = 300;

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(100);

    private readonly DeviceWatch _watch = new(device.Time);
    private long? _lastGreeting;
    private bool _knowsDevice;

    public string DeviceName { get; private set; } = device.Name;

    public StateMessage? LastState => _watch.LastState;

    /// <summary>Takes in the next message, if one comes within a moment.</summary>
    public Reading Poll()
    {
        if (!_knowsDevice && (_lastGreeting is not { } last || device.Time.GetElapsedTime(last) >= DeviceClient.ReplyTimeout))
        {
            _lastGreeting = device.Time.GetTimestamp();
            device.Post("status");
        }

        if (device.Receive(Tick) is { } message)
        {
            Introduce(message);
            _watch.Accept(message);
        }

        return _watch.Now();
    }

    public void Acknowledge()
    {
        // While the link is lost the key answers that, and must not silence a seizure that nobody here has seen.
        if (_watch.Link == LinkState.Live)
        {
            device.Post("ack");
        }

        _watch.Hush();
    }

    public void ToggleMute()
    {
        if (_watch.Now().State is { } state)
        {
            device.Post("mute", state.MutedSeconds > 0 ? 0 : MuteSeconds);
        }
    }

    private void Introduce(DeviceMessage message)
    {
        switch (message)
        {
            case IdentityMessage identity:
                identity.RequireOurProtocol(device.Name);
                DeviceName = identity.Name;
                break;
            case ModelMessage when !_knowsDevice:
                _knowsDevice = true;
                device.Post("clock", device.Time.GetUtcNow().ToUnixTimeSeconds());
                break;
            case StateMessage state when state.UptimeSeconds < LastState?.UptimeSeconds || _watch.Link == LinkState.Lost:
                // It has rebooted or been away, so it may have another model and no date.
                _knowsDevice = false;
                break;
        }
    }
}
