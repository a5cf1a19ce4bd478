using EegEdge.Firmware.Bookkeeping;
using EegEdge.Firmware.Hardware;

namespace EegEdge.Firmware.States;

/// <summary>The wearer's one button. A press silences what is sounding, or else marks the moment; holding it mutes or unmutes.</summary>
internal sealed class Button(IPanel panel, Status status)
{
    // A pin read makes garbage, so the button is read at every tick only while something sounds. Both are slower than it bounces.
    private const long QuietPollMicroseconds = 100_000;
    private const long HoldMicroseconds = 2 * Timekeeper.Second;
    private const int MuteSeconds = 600;

    private Position _position;
    private long _downSince;
    private long _polledAt;

    private enum Position
    {
        Up,
        Down,
        Held,
    }

    public void Poll(long now)
    {
        if (status.Sounding == Alert.None && now - _polledAt < QuietPollMicroseconds)
        {
            return;
        }

        _polledAt = now;
        if (!panel.IsButtonPressed())
        {
            if (_position == Position.Down)
            {
                status.Press();
            }

            _position = Position.Up;
        }
        else if (_position == Position.Up)
        {
            _position = Position.Down;
            _downSince = now;
        }
        else if (_position == Position.Down && now - _downSince >= HoldMicroseconds)
        {
            _position = Position.Held;
            status.Mute(status.Alerts.MuteSecondsLeft > 0 ? 0 : MuteSeconds);
        }
    }
}
