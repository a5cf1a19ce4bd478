using EegEdge.Devices.Link;
using EegEdge.Devices.Messages;
using EegEdge.Protocol;

namespace EegEdge.Devices.Monitoring;

/// <summary>Watches a device without ever waiting for an answer, so that it works on a one-way link too.</summary>
public sealed class MonitorSession(DeviceClient device)
{
    public const int MuteSeconds = 300;

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(100);

    private readonly DeviceWatch _watch = new(device.Time);
    private long? _lastGreeting;
    private bool _knowsDevice;
    private long _lastAck;
    private int _ackRepeatsLeft;

    /// <summary>For a device that has just given its status, and so need not be asked who it is.</summary>
    public MonitorSession(DeviceClient device, DeviceStatus status)
        : this(device)
    {
        (DeviceName, _knowsDevice) = (status.Identity.Name, true);
        _watch.Accept(status.Model);
        _watch.Accept(status.State);
    }

    /// <summary>Every message that <see cref="Poll"/> takes in, raw frames and events included.</summary>
    public event Action<DeviceMessage>? Heard;

    public string DeviceName { get; private set; } = device.Name;

    public StateMessage? LastState => _watch.LastState;

    /// <summary>Takes in the next message, if one comes within a moment.</summary>
    public Reading Poll()
    {
        if (!_knowsDevice && (_lastGreeting is not { } last || device.Time.GetElapsedTime(last) >= DeviceClient.ReplyTimeout))
        {
            _lastGreeting = device.Time.GetTimestamp();
            device.Post(CommandName.Status);
        }

        if (device.Receive(Tick) is { } message)
        {
            Introduce(message);
            _watch.Accept(message);
            Heard?.Invoke(message);
        }

        var reading = _watch.Now();
        RepeatLostAck(reading);
        return reading;
    }

    public void Acknowledge()
    {
        // While the link is lost the key answers that, and must not silence a seizure that nobody here has seen.
        if (_watch.Link == LinkState.Live)
        {
            SendAck(repeatsLeft: DeviceClient.Attempts - 1);
        }

        _watch.Hush();
    }

    public void ToggleMute()
    {
        if (_watch.Now().State is { } state)
        {
            device.Post(CommandName.Mute, state.MutedSeconds > 0 ? 0 : MuteSeconds);
        }
    }

    private void SendAck(int repeatsLeft)
    {
        (_lastAck, _ackRepeatsLeft) = (device.Time.GetTimestamp(), repeatsLeft);
        device.Post(CommandName.Ack);
    }

    /// <summary>Only while the device still sounds for what was answered here: a repeat must never silence something new.</summary>
    private void RepeatLostAck(Reading reading)
    {
        if (reading is not { Sound: false, State.Sound: true })
        {
            _ackRepeatsLeft = 0;
        }
        else if (_ackRepeatsLeft > 0 && device.Time.GetElapsedTime(_lastAck) >= DeviceClient.ReplyTimeout)
        {
            SendAck(_ackRepeatsLeft - 1);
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
                device.Post(CommandName.Clock, device.Time.GetUtcNow().ToUnixTimeSeconds());
                break;
            case StateMessage state when state.UptimeSeconds < LastState?.UptimeSeconds || _watch.Link == LinkState.Lost:
                // It has rebooted or been away, so it may have another model and no date.
                _knowsDevice = false;
                break;
        }
    }
}
