using EegEdge.Firmware.Hardware;

namespace EegEdge.Firmware.States;

/// <summary>The wearer's one button. A press silences what is sounding, or else marks the moment; holding it mutes or unmutes.</summary>
/// <remarks>It is read once a tick, which is slower than a contact bounces.</remarks>
internal sealed class Button(IPanel panel, Status status)
{
    private const long HoldMicroseconds = 2 * Timekeeper.Second;
    private const int MuteSeconds = 600;

    private bool _down;
    private bool _handled;
    private long _downSince;

    public void Poll(long now)
    {
        bool down = panel.IsButtonPressed();
        if (down && !_down)
        {
            _downSince = now;
            _handled = false;
        }
        else if (down && !_handled && now - _downSince >= HoldMicroseconds)
        {
            _handled = true;
            status.Mute(status.MuteSecondsLeft > 0 ? 0 : MuteSeconds);
        }
        else if (!down && _down && !_handled)
        {
            status.Press();
        }

        _down = down;
    }
}
