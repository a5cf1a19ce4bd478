using EegEdge.Devices.Monitoring;

namespace EegEdge.Cli.Devices;

/// <summary>Rings the terminal's bell once a second while a device's readings call for it.</summary>
internal sealed class AlarmBell(Terminal terminal, TimeProvider time)
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    private Reading? _latest;
    private long _rungAt;

    public static bool IsAnsweredBy(ConsoleKey? key) => key is ConsoleKey.A or ConsoleKey.Spacebar;

    public void Follow(Reading reading)
    {
        bool isDue = _latest is not { Sound: true } || time.GetElapsedTime(_rungAt) >= Interval;
        if (reading.Sound && isDue)
        {
            terminal.Error.Write('\a');
            _rungAt = time.GetTimestamp();
        }

        _latest = reading;
    }

    /// <summary>For the end of a command: the bell stops then, and an alarm must not vanish with it.</summary>
    public void WarnIfUnanswered()
    {
        if (_latest is { Alarm: { } alarm })
        {
            terminal.Warn(ReadingText.Describe(alarm, _latest));
        }
    }
}
