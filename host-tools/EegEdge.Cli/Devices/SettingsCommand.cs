using System.CommandLine;
using EegEdge.Devices.Boards;
using EegEdge.Devices.Link;

namespace EegEdge.Cli.Devices;

internal static class SettingsCommand
{
    public static Command Create(Terminal terminal)
    {
        var buzzer = Switch("--buzzer", "Whether the buzzer sounds.");
        var leadOff = Switch("--lead-off", "Whether loose electrodes are sensed.");
        var prolonged = new Option<int?>("--prolonged")
        {
            Description = "How long a seizure lasts before the further alert.",
            HelpName = "SECONDS",
        };
        var reference = new Option<string?>("--reference") { Description = "The reference electrode.", HelpName = "NAME" };
        var electrodes = new Option<string?>("--electrodes")
        {
            Description = "What each input is wired to, in order; leave an unused one empty.",
            HelpName = "A,B,...",
        };
        var json = new JsonOption();
        var command = new ToolCommand(
            "settings",
            "Show a device's settings, model and counters, after making any changes.",
            "eegedge settings --port /dev/ttyUSB1",
            "eegedge settings --port /dev/ttyUSB1 --buzzer off --prolonged 180")
        {
            buzzer, leadOff, prolonged, reference, electrodes, json,
        };
        var link = new LinkOptions(command);

        link.SetAction((call, cancellation) =>
        {
            (string Name, object? Value)[] changes =
            [
                ("buzzer", AsDigit(call.GetValue(buzzer))),
                ("leadoff", AsDigit(call.GetValue(leadOff))),
                ("prolonged", call.GetValue(prolonged)),
                ("reference", AsNames(call.GetValue(reference))),
                ("electrodes", AsNames(call.GetValue(electrodes))),
            ];

            using var device = link.Connect(call, cancellation);
            var status = DeviceStatus.Ask(device);
            foreach (var (name, value) in changes.Where(change => change.Value is not null))
            {
                device.Ask("set", name, value!);
                terminal.Progress($"Stored {name}.");
                status = DeviceStatus.Ask(device);
            }

            Show(terminal, status, call.GetValue(json));
            return ExitCode.Success;
        });
        return command;
    }

    private static Option<string?> Switch(string name, string description) =>
        new Option<string?>(name) { Description = description }.AcceptOnlyFromAmong("on", "off");

    private static int? AsDigit(string? onOrOff) => onOrOff is null ? null : onOrOff == "on" ? 1 : 0;

    private static string? AsNames(string? list) => list?.Replace(" ", "").ToUpperInvariant();

    private static void Show(Terminal terminal, DeviceStatus status, bool asJson)
    {
        var (identity, inputs, model, counts, state) = status;
        if (model.Source == "none")
        {
            terminal.Warn($"The device is not monitoring: {model.Message}");
        }

        if (asJson)
        {
            terminal.WriteJson(new
            {
                identity.Name,
                identity.Firmware,
                state.State,
                state.Reason,
                identity.Rate,
                identity.Buzzer,
                identity.LeadOff,
                identity.ProlongedSeconds,
                inputs.Electrodes,
                inputs.Reference,
                model = new { model.Source, model.Bytes, model.Crc, model.Channels },
                counts.Counts,
            });
            return;
        }

        string channels = string.Join(", ", model.Channels);
        terminal.WriteTable(
            [identity.Name, $"firmware {identity.Firmware}"],
            [
                ["State", state.Reason == "none" ? state.State : $"{state.State} ({state.Reason})"],
                ["Inputs", $"{Wiring.Describe(inputs.Electrodes, inputs.Reference)}, at {identity.Rate} Hz"],
                ["Model", model.Source == "none" ? "none" : $"{model.Source}, checksum {model.Crc}, reading {channels}"],
                ["Buzzer", identity.Buzzer ? "on" : "off"],
                ["Lead-off", identity.LeadOff ? "on" : "off"],
                ["Prolonged", $"{identity.ProlongedSeconds} s"],
                ["Counters", string.Join(", ", counts.Counts.Select(count => $"{count.Key} {count.Value}"))],
            ]);
    }
}
