using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;
using EegEdge.Firmware.Monitoring;
using EegEdge.Firmware.Storage;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Commands;

/// <summary>Checks and stores a new model or setting. That takes many frames' time, so conversions are stopped for it.</summary>
/// <remarks>Each method returns the reason for an <c>error</c> answer, or null.</remarks>
internal sealed class Installer(Supervisor supervisor, IFileStore files, EventLog log, Answer answer)
{
    private readonly string[] _names =
    {
        CommandName.BuzzerSetting, CommandName.LeadOffSetting, CommandName.ProlongedSetting, CommandName.ReferenceSetting,
        CommandName.ElectrodesSetting,
    };

    private enum Setting
    {
        Buzzer,
        LeadOff,
        Prolonged,
        Reference,
        Electrodes,
    }

    public string? InstallModel(byte[] file)
    {
        supervisor.Pause();
        string? problem = new ActiveModel(file, supervisor.Settings).Problem;
        string? error = problem != null ? answer.Refuse(problem)
            : new SlotPair(files, SlotFormat.ModelName).Save(file) ? null
            : Refusal.StorageFailed;
        return Finish(error, EventKind.Model, file.Length);
    }

    public string? ChangeSetting(CommandLine command)
    {
        int index = command.ReadWord(_names);
        var setting = (Setting)index;
        long number = setting switch
        {
            Setting.Buzzer or Setting.LeadOff => command.ReadLastNumber(0, 1),
            Setting.Prolonged => command.ReadLastNumber(0, int.MaxValue),
            _ => 0,
        };
        if (index < 0 || number == CommandLine.NotANumber)
        {
            return Refusal.BadArgument;
        }

        supervisor.Pause();
        DeviceSettings changed = SettingsFormat.Decode(SettingsFormat.Encode(supervisor.Settings))!;
        Apply(setting, (int)number, command, changed);
        string? problem = changed.FindProblem();
        string? error = problem != null ? answer.Refuse(problem) : SettingsStore.Save(files, changed) ? null : Refusal.StorageFailed;
        supervisor.Settings = error == null ? changed : supervisor.Settings;
        return Finish(error, EventKind.Settings, 0);
    }

    private static void Apply(Setting setting, int number, CommandLine command, DeviceSettings settings)
    {
        int start = command.IsAtEnd ? command.End : command.Position;
        switch (setting)
        {
            case Setting.Buzzer:
                settings.BuzzerEnabled = number != 0;
                break;
            case Setting.LeadOff:
                settings.LeadOffEnabled = number != 0;
                break;
            case Setting.Prolonged:
                settings.ProlongedSeconds = number;
                break;
            case Setting.Reference:
                settings.Reference = Ascii.Read(command.Bytes, start, command.End);
                break;
            default:
                settings.Electrodes = Ascii.SplitAtCommas(command.Bytes, start, command.End);
                break;
        }
    }

    private string? Finish(string? error, EventKind kind, int value)
    {
        if (error == null)
        {
            log.Add(kind, value);
            supervisor.Restart();
        }
        else
        {
            supervisor.Resume();
        }

        return error;
    }
}
