using System.CommandLine;
using EegEdge.Devices.Capture;
using EegEdge.Devices.Link;
using EegEdge.Devices.Monitoring;
using EegEdge.IO;

namespace EegEdge.Cli.Devices;

internal static class RecordCommand
{
    public static Command Create(Terminal terminal, DeviceConnector connector)
    {
        var output = new Argument<string>("output") { Description = "The BDF+ file to write." };
        var inputs = new Option<string?>("--inputs")
        {
            Description = "The inputs to record, by name, or all. Without it, those that the device's model reads. "
                + "More than the built-in model reads can overload the device, so that it misses seizures.",
            HelpName = "A,B,...|all",
        };
        var seconds = LinkOptions.Seconds("Stop after this much EEG. Without it, stop with Q or Ctrl+C.");
        var json = new JsonOption();
        var command = new ToolCommand(
            "record",
            "Record a device's raw EEG, with markers and gaps. It goes on monitoring, and its alarms sound here. "
                + "The file stays readable whatever stops it.",
            "eegedge record night.bdf --port /dev/ttyUSB1",
            "eegedge record rest.bdf --port /dev/ttyUSB1 --seconds 600 --inputs F7-T7,T8-P8") { output, inputs, seconds, json };
        var link = new LinkOptions(command, terminal);

        link.SetAction((call, cancellation) =>
        {
            string path = call.GetRequiredValue(output);
            CheckTarget(path);
            string[] wanted =
                call.GetValue(inputs)?.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [];

            using var device = connector.StayConnected(link.Target(call), cancellation);
            var recorder = new RawRecorder(device, path, wanted, call.GetValue(seconds))
            {
                Progress = terminal.Progress,
                Warn = terminal.Warn,
            };
            try
            {
                using (recorder)
                {
                    RecordWarnings.Before(recorder).ToList().ForEach(terminal.Warn);
                    Record(terminal, recorder, device.Time);
                }

                Summarise(terminal, recorder, path, call.GetValue(json));
            }
            finally
            {
                RecordWarnings.After(recorder).ToList().ForEach(terminal.Warn);
            }

            return ExitCode.Success;
        });
        return command;
    }

    private static void CheckTarget(string path)
    {
        OutputPath.Check(path);
        if (!Path.GetExtension(path).Equals(".bdf", StringComparison.OrdinalIgnoreCase))
        {
            throw new UsageException(
                $"{path} would hold BDF+, so name it .bdf; 'eegedge convert' makes EDF+ or CSV of it afterwards.");
        }
    }

    private static void Record(Terminal terminal, RawRecorder recorder, TimeProvider time)
    {
        terminal.Progress($"Recording {Wording.List(recorder.Inputs.Labels)} at {recorder.Rate} Hz.");
        terminal.Progress(terminal.IsInteractive
            ? "Keys: S seizure starts, E seizure ends, M marker, A acknowledge an alarm, Q stop."
            : "Stop with Ctrl+C.");
        var bell = new AlarmBell(terminal, time);
        Reading? last = null;
        try
        {
            while (!recorder.IsComplete && Obey(terminal.PollKey(), recorder))
            {
                var reading = recorder.Poll();
                bell.Follow(reading);
                if (RecordWarnings.During(reading, last) is { } warning)
                {
                    terminal.Warn(warning);
                }

                last = reading;
            }
        }
        catch (OperationCanceledException)
        {
            // Ctrl+C is how an open-ended recording ends.
        }
        finally
        {
            bell.WarnIfUnanswered();
        }
    }

    /// <returns>False for the key that stops.</returns>
    private static bool Obey(ConsoleKey? key, RawRecorder recorder)
    {
        if (AlarmBell.IsAnsweredBy(key))
        {
            recorder.Session.Acknowledge();
        }
        else if (MarkerFor(key) is { } marker)
        {
            recorder.Mark(marker);
        }

        return key != ConsoleKey.Q;
    }

    private static string? MarkerFor(ConsoleKey? key) => key switch
    {
        ConsoleKey.S => "Seizure start",
        ConsoleKey.E => "Seizure end",
        ConsoleKey.M => "Marker",
        _ => null,
    };

    private static void Summarise(Terminal terminal, RawRecorder recorder, string path, bool asJson)
    {
        if (recorder.FramesWritten == 0)
        {
            string advice = recorder.History.Fault is { } fault ? $"mend the device's fault ({fault}) first" : "record for longer";
            throw new IOException($"No EEG had arrived, so {path} was not written; {advice}.");
        }

        if (asJson)
        {
            terminal.WriteJson(new
            {
                file = path,
                durationSeconds = recorder.Seconds,
                channels = recorder.Inputs.Labels,
                recorder.Rate,
                recorder.FramesLost,
                recorder.Gaps,
                recorder.Markers,
                recorder.History.Faults,
                recorder.History.UnjudgedSeconds,
            });
        }
        else
        {
            terminal.Out.WriteLine(Wording.Printable(
                $"Wrote {path}: {Wording.Number(recorder.Seconds)} s of {Wording.List(recorder.Inputs.Labels)}; "
                + $"{Wording.Count(recorder.Markers, "marker")}, {Wording.Count(recorder.FramesLost, "frame")} lost."));
        }
    }
}
