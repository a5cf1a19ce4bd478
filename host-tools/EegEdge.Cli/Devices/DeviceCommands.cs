using System.CommandLine;
using EegEdge.Devices.Link;

namespace EegEdge.Cli.Devices;

internal static class DeviceCommands
{
    public static Command[] Create(Terminal terminal, DeviceConnector connector) =>
    [
        BoardsCommand.Create(terminal),
        FlashCommand.Create(terminal),
        SelfTestCommand.Create(terminal, connector),
        MonitorCommand.Create(terminal, connector),
        PageCommand.Create(terminal),
        RecordCommand.Create(terminal, connector),
        UploadCommand.Create(terminal, connector),
        LogCommand.Create(terminal, connector),
        SettingsCommand.Create(terminal, connector),
    ];
}
