using System.CommandLine;

namespace EegEdge.Cli.Devices;

internal static class DeviceCommands
{
    public static Command[] Create(Terminal terminal) =>
    [
        BoardsCommand.Create(terminal),
        FlashCommand.Create(terminal),
        SelfTestCommand.Create(terminal),
        MonitorCommand.Create(terminal),
        PageCommand.Create(terminal),
        RecordCommand.Create(terminal),
        UploadCommand.Create(terminal),
        LogCommand.Create(terminal),
        SettingsCommand.Create(terminal),
    ];
}
