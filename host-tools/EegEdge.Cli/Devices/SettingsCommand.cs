using System.CommandLine;
using EegEdge.Devices.Boards;
using EegEdge.Devices.Link;
using EegEdge.Devices.Messages;
using EegEdge.Protocol;

namespace EegEdge.Cli.Devices;

internal static class SettingsCommand
{
    private const int SensitivitySteps = 5;

    public static Command Create(Terminal terminal, DeviceConnector connector)
    {
        var buzzer = Switch("--buzzer", "Whether the buzzer sounds.");
        var leadOff = Switch("--lead-off", "Whether loose electrodes are sensed.");
        var latch = Switch("--latch", "Whether an alarm goes on after the seizure, until someone acknowledges it.");
        var sensitivity = new Option<int?>("--sensitivity")
        {
            Description = "From -5 to 5. At 0 the model is as trained; higher finds more seizures and raises more false alarms.",
            HelpName = "STEPS",
        };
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
            buzzer, leadOff, latch, sensitivity, prolonged, reference, electrodes, json,
        };
        var link = new LinkOptions(command, terminal);

        link.SetAction((call, cancellation) =>
        {
            (string Name, object? Value)[] changes =
            [
                (CommandName.BuzzerSetting, AsDigit(call.GetValue(buzzer))),
                (CommandName.LeadOffSetting, AsDigit(call.GetValue(leadOff))),
                (CommandName.LatchSetting, AsDigit(call.GetValue(latch))),
                (CommandName.SensitivitySetting, InRange(call.GetValue(sensitivity))),
                (CommandName.ProlongedSetting, call.GetValue(prolonged)),
                (CommandName.ReferenceSetting, AsNames(call.GetValue(reference))),
                (CommandName.ElectrodesSetting, AsNames(call.GetValue(electrodes))),
            ];

            using var device = connector.Connect(link.Target(call), cancellation);
            var status = DeviceStatus.Ask(device);
            if (status.Identity.Latch is null && (call.GetValue(latch) is not null || call.GetValue(sensitivity) is not null))
            {
                throw new IOException(
                    $"The firmware of {status.Identity.Name} is too old for --latch and --sensitivity; flash it again.");
            }

            foreach (var (name, value) in changes.Where(change => change.Value is not null))
            {
                device.Ask(CommandName.Set, name, value!);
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

    private static int? InRange(int? sensitivity) => sensitivity is < -SensitivitySteps or > SensitivitySteps
        ? throw new UsageException($"--sensitivity must be a whole number from {-SensitivitySteps} to {SensitivitySteps}.")
        : sensitivity;

    private static string? AsNames(string? list) => list?.Replace(" ", "").ToUpperInvariant();

    private static string OnOrOff(bool isOn) => isOn ? "on" : "off";

    private static string DescribeBuzzer(IdentityMessage identity) => identity switch
    {
        { HasBuzzer: false } => "off: this board has none, so only a listener can sound",
        { HasBuzzer: null, Buzzer: true } => "enabled, if the board has one",
        _ => OnOrOff(identity.Buzzer),
    };

    private static void Show(Terminal terminal, DeviceStatus status, bool asJson)
    {
        var (identity, inputs, model, counts, state) = status;
        if (model.Source == ModelSource.None)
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
                state.BatteryPercent,
                buzzer = identity is { Buzzer: true, HasBuzzer: not false },
                identity.HasBuzzer,
                identity.Latch,
                identity.Sensitivity,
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
                ["State", state.Reason == Reason.None ? state.State.Text : $"{state.State} ({state.Reason})"],
                ["Inputs", $"{Wiring.Describe(inputs.Electrodes, inputs.Reference)}, at {identity.Rate} Hz"],
                ["Model", model.Source == ModelSource.None ? "none" : $"{model.Source}, checksum {model.Crc}, reading {channels}"],
                ["Battery", state.BatteryPercent is { } percent ? $"{percent}%" : "not measured"],
                ["Buzzer", DescribeBuzzer(identity)],
                ["Latch", identity.Latch is { } latch ? OnOrOff(latch) : "not in this firmware"],
                ["Sensitivity", identity.Sensitivity is { } steps ? $"{steps:+0;-0;0 (as trained)}" : "not in this firmware"],
                ["Lead-off", OnOrOff(identity.LeadOff)],
                ["Prolonged", $"{identity.ProlongedSeconds} s"],
                ["Counters", string.Join(", ", counts.Counts.Select(count => $"{count.Key} {count.Value}"))],
            ]);
    }
}
