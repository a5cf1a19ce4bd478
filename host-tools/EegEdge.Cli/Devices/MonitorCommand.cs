using System.CommandLine;
using EegEdge.Devices.Link;
using EegEdge.Devices.Monitoring;
using EegEdge.IO;
using Spectre.Console;

namespace EegEdge.Cli.Devices;

internal static class MonitorCommand
{
    private static readonly TimeSpan RedrawInterval = TimeSpan.FromSeconds(1);

    public static Command Create(Terminal terminal, DeviceConnector connector)
    {
        var seconds = LinkOptions.Seconds("Stop after this long. Without it, stop with Q or Ctrl+C.");
        var json = new JsonOption();
        var command = new ToolCommand(
            "monitor",
            "Show a device's risk level and electrodes live. "
                + "Rings the bell for a seizure, a fault or a silent device, until you acknowledge it.",
            "eegedge monitor --port /dev/ttyUSB1",
            "eegedge monitor --port /dev/ttyUSB1 --json --seconds 60") { seconds, json };
        var link = new LinkOptions(command, terminal);

        link.SetAction((call, cancellation) =>
        {
            // A line that bypassed the panel's console would tear the panel.
            var target = ShowsPanel(terminal, call.GetValue(json))
                ? link.Target(call) with { Progress = news => terminal.Rich.WriteLine(Wording.Printable(news)) }
                : link.Target(call);
            using var device = connector.StayConnected(target, cancellation);
            using var pipe = MonitorPipe.Open(terminal);
            try
            {
                var output = pipe is null ? terminal : new Terminal(pipe, terminal.Error);
                Run(output, device, call.GetValue(seconds) ?? double.PositiveInfinity, call.GetValue(json));
            }
            catch (IOException failure) when (MonitorPipe.HasLostItsReader(failure))
            {
                // A reader such as head has all that it wanted.
            }

            return ExitCode.Success;
        });
        return command;
    }

    private static void Run(Terminal terminal, DeviceClient device, double seconds, bool asJson)
    {
        var last = Show(terminal, device, seconds, asJson);
        if (device.MissedReports + device.DamagedLines > 0)
        {
            terminal.Warn($"Reports missed: {device.MissedReports}. Lines damaged or foreign: {device.DamagedLines}.");
        }

        if (last?.Link != LinkState.Live)
        {
            throw new TimeoutException(
                $"The device on {device.Name} was silent when monitoring ended; check its battery and its cable or distance.");
        }
    }

    private static bool ShowsPanel(Terminal terminal, bool asJson) =>
        !asJson && terminal.IsInteractive && terminal.Rich.Profile.Capabilities.Ansi;

    /// <returns>The last reading.</returns>
    private static Reading? Show(Terminal terminal, DeviceClient device, double seconds, bool asJson)
    {
        var session = new MonitorSession(device);
        var bell = new AlarmBell(terminal, device.Time);
        var last = ShowsPanel(terminal, asJson) ? WatchInPanel() : Watch(asJson ? WriteJson : WriteText);
        bell.WarnIfUnanswered();
        return last;

        void WriteJson(Reading reading) => terminal.WriteJson(MonitorLines.Json(reading));

        void WriteText(Reading reading) => terminal.Out.WriteLine(MonitorLines.Text(reading, session.LastState));

        // The panel is cleared at the end, so that no level stays on the screen with nothing behind it.
        Reading? WatchInPanel()
        {
            var panel = new MonitorPanel(session);
            return terminal.Rich.Live(Text.Empty).AutoClear(true).Start(
                live => Watch(reading => live.UpdateTarget(panel.Draw(reading)), RedrawInterval));
        }

        Reading? Watch(Action<Reading> show, TimeSpan? redrawInterval = null)
        {
            Reading? shown = null;
            long start = device.Time.GetTimestamp(), shownAt = start;
            try
            {
                while (device.Time.GetElapsedTime(start).TotalSeconds < seconds && Obey(terminal.PollKey(), session))
                {
                    var reading = session.Poll();
                    if (reading.IsNewsAfter(shown) || device.Time.GetElapsedTime(shownAt) >= redrawInterval)
                    {
                        show(reading);
                        (shown, shownAt) = (reading, device.Time.GetTimestamp());
                    }

                    bell.Follow(reading);
                }
            }
            catch (OperationCanceledException)
            {
                // Ctrl+C is how open-ended monitoring ends.
            }

            return shown;
        }
    }

    /// <returns>False for the key that quits.</returns>
    private static bool Obey(ConsoleKey? key, MonitorSession session)
    {
        if (AlarmBell.IsAnsweredBy(key))
        {
            session.Acknowledge();
        }
        else if (key == ConsoleKey.M)
        {
            session.ToggleMute();
        }

        return key != ConsoleKey.Q;
    }
}
