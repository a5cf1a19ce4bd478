using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Loading;
using EegEdge.Firmware.Monitoring;
using EegEdge.Firmware.Storage;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Commands;

/// <summary>The <c>set</c> command. Checking and storing take many frames' time, so conversions are stopped for them.</summary>
internal static class SettingChange
{
    public static Answer Run(ReceivedCommand command, Supervisor supervisor, EventLog log)
    {
        string name = command.ReadWord();
        bool changesWiring = name is CommandName.ReferenceSetting or CommandName.ElectrodesSetting;
        long number = changesWiring ? 0 : ReadNumber(name, command);
        if (number == ReceivedCommand.NotANumber)
        {
            return Answer.Error(Refusal.BadArgument);
        }

        supervisor.Pause();
        if (!supervisor.HasRoomFor(ActiveModel.BytesToStore))
        {
            supervisor.StandDown();
        }

        DeviceSettings changed = SettingsFormat.Decode(SettingsFormat.Encode(supervisor.Settings))!;
        Apply(name, (int)number, command, changed);
        string? problem = changed.FindProblem();
        if (problem != null || !SettingsStore.Save(log.Files.Store, changed))
        {
            supervisor.Resume();
            return problem != null ? Answer.Refuse(problem) : Answer.Error(Refusal.StorageFailed);
        }

        supervisor.Settings = changed;
        if (changesWiring)
        {
            supervisor.Reload();
        }
        else
        {
            supervisor.Restart();
        }

        log.Add(EventKind.Settings, 0);
        return Answer.Ok();
    }

    private static long ReadNumber(string name, ReceivedCommand command) => name switch
    {
        CommandName.BuzzerSetting or CommandName.LeadOffSetting or CommandName.LatchSetting => command.ReadLastNumber(0, 1),
        CommandName.ProlongedSetting => command.ReadLastNumber(0, int.MaxValue),
        CommandName.SensitivitySetting => command.ReadLastNumber(-int.MaxValue, int.MaxValue),
        _ => ReceivedCommand.NotANumber,
    };

    private static void Apply(string name, int number, ReceivedCommand command, DeviceSettings settings)
    {
        int start = command.IsAtEnd ? command.End : command.Position;
        switch (name)
        {
            case CommandName.BuzzerSetting:
                settings.BuzzerEnabled = number != 0;
                break;
            case CommandName.LeadOffSetting:
                settings.LeadOffEnabled = number != 0;
                break;
            case CommandName.LatchSetting:
                settings.LatchEnabled = number != 0;
                break;
            case CommandName.ProlongedSetting:
                settings.ProlongedSeconds = number;
                break;
            case CommandName.SensitivitySetting:
                settings.Sensitivity = number;
                break;
            case CommandName.ReferenceSetting:
                settings.Reference = Ascii.Read(command.Bytes, start, command.End);
                break;
            default:
                settings.Electrodes = Ascii.SplitAtCommas(command.Bytes, start, command.End);
                break;
        }
    }
}
