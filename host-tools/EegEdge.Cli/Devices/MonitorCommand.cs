using System.CommandLine;
using System.Diagnostics;
using EegEdge.Devices.Link;
using EegEdge.Devices.Monitoring;
using Spectre.Console;

namespace EegEdge.Cli.Devices;

internal static class MonitorCommand
{
    private static readonly TimeSpan Beat = TimeSpan.FromSeconds(1);

    public static Command Create(Terminal terminal)
    {
        var seconds = LinkOptions.Seconds("Stop after this long. Without it, stop with Q or Ctrl+C.");
        var json = new JsonOption();
        var command = new ToolCommand(
            "monitor",
            "Show a device's risk level and electrodes live. Rings the bell for a seizure, a fault or a silent device.",
            "eegedge monitor --port /dev/ttyUSB1",
            "eegedge monitor --port /dev/ttyUSB1 --json --seconds 60") { seconds, json };
        var link = new LinkOptions(command);

        link.SetAction((call, cancellation) =>
        {
            using var device = link.StayConnected(call, cancellation);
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
        var last = Show(terminal, new MonitorSession(device), seconds, asJson);
        if (device.MissedReports + device.DamagedLines > 0)
        {
            terminal.Warn($"Reports missed: {device.MissedReports}. Lines damaged or foreign: {device.DamagedLines}.");
        }

        if (last?.Link != LinkState.Live)
        {
            throw new TimeoutException(
                $"The device on {device.Name} was silent when monitoring ended; check its battery, the cable and --baud.");
        }
    }

    /// <returns>The last reading.</returns>
    private static Reading? Show(Terminal terminal, MonitorSession session, double seconds, bool asJson)
    {
        if (asJson)
        {
            return Watch(terminal, session, seconds, reading => terminal.WriteJson(MonitorLines.Json(reading)));
        }

        if (!terminal.IsInteractive || !terminal.Rich.Profile.Capabilities.Ansi)
        {
            return Watch(
                terminal, session, seconds, reading => terminal.Out.WriteLine(MonitorLines.Text(reading, session.LastState)));
        }

        // The panel is cleared at the end, so that no level stays on the screen with nothing behind it.
        var panel = new MonitorPanel(session);
        return terminal.Rich.Live(Text.Empty).AutoClear(true).Start(live =>
            Watch(terminal, session, seconds, reading => live.UpdateTarget(panel.Draw(reading)), showsEveryBeat: true));
    }

    private static Reading? Watch(
        Terminal terminal, MonitorSession session, double seconds, Action<Reading> show, bool showsEveryBeat = false)
    {
        var sinceStart = Stopwatch.StartNew();
        var nextBeat = TimeSpan.Zero;
        Reading? last = null;
        try
        {
            while (sinceStart.Elapsed.TotalSeconds < seconds && Obey(Keyboard.Poll(terminal), session))
            {
                var reading = session.Poll();
                bool isBeat = sinceStart.Elapsed >= nextBeat || (reading.Sound && last is not { Sound: true });
                nextBeat = isBeat ? sinceStart.Elapsed + Beat : nextBeat;
                if (reading.IsNewsAfter(last) || (isBeat && showsEveryBeat))
                {
                    show(reading);
                }

                if (isBeat && reading.Sound)
                {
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
