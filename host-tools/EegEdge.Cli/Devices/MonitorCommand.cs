using System.CommandLine;
using System.Diagnostics;
using EegEdge.Devices.Monitoring;
using Spectre.Console;

namespace EegEdge.Cli.Devices;

internal static class MonitorCommand
{
    private static readonly TimeSpan BellInterval = TimeSpan.FromSeconds(1);

    public static Command Create(Terminal terminal)
    {
        var seconds = LinkOptions.Seconds("Stop after this long. Without it, stop with Q or Ctrl+C.");
        var json = new JsonOption();
        var command = new ToolCommand(
            "monitor",
            "Show a device's risk level and electrodes live. Rings the terminal's bell for a seizure, a fault or a silent device.",
            "eegedge monitor --port /dev/ttyUSB1",
            "eegedge monitor --port /dev/ttyUSB1 --json --seconds 60") { seconds, json };
        var link = new LinkOptions(command);

        link.SetAction((call, cancellation) =>
        {
            using var device = link.StayConnected(call, cancellation);
            var session = new MonitorSession(device);
            double limit = call.GetValue(seconds) ?? double.PositiveInfinity;
            Reading? last = null;
            if (call.GetValue(json))
            {
                last = Watch(terminal, session, limit, reading => terminal.WriteJson(MonitorLines.Json(reading)));
            }
            else if (terminal.IsInteractive && terminal.Rich.Profile.Capabilities.Ansi)
            {
                var panel = new MonitorPanel(session);
                terminal.Rich.Live(Text.Empty).AutoClear(true).Start(live =>
                    last = Watch(terminal, session, limit, reading => live.UpdateTarget(panel.Draw(reading))));
            }
            else
            {
                last = Watch(terminal, session, limit, reading => terminal.Out.WriteLine(MonitorLines.Text(reading, session.LastState)));
            }

            if (device.MissedReports + device.DamagedLines > 0)
            {
                terminal.Warn($"{device.MissedReports} reports were missed, and {device.DamagedLines} lines were damaged or not the device's.");
            }

            return last?.Link == LinkState.Live
                ? ExitCode.Success
                : throw new TimeoutException($"The device on {device.Name} was silent when monitoring ended; check its battery, the cable and --baud.");
        });
        return command;
    }

    /// <returns>The last reading.</returns>
    private static Reading? Watch(Terminal terminal, MonitorSession session, double seconds, Action<Reading> show)
    {
        var sinceStart = Stopwatch.StartNew();
        var nextBell = TimeSpan.Zero;
        Reading? last = null;
        try
        {
            while (sinceStart.Elapsed.TotalSeconds < seconds && Obey(Keyboard.Poll(terminal), session))
            {
                var reading = session.Poll();
                if (reading.IsNewsAfter(last))
                {
                    show(reading);
                }

                if (reading.Sound && sinceStart.Elapsed >= nextBell)
                {
                    nextBell = sinceStart.Elapsed + BellInterval;
                    terminal.Error.Write('\a');
                }

                last = reading;
            }
        }
        catch (OperationCanceledException)
        {
            // Ctrl+C is how open-ended monitoring ends.
        }

        return last;
    }

    /// <returns>False for the key that quits.</returns>
    private static bool Obey(ConsoleKey? key, MonitorSession session)
    {
        switch (key)
        {
            case ConsoleKey.A or ConsoleKey.Spacebar:
                session.Acknowledge();
                break;
            case ConsoleKey.M:
                session.ToggleMute();
                break;
        }

        return key != ConsoleKey.Q;
    }
}
