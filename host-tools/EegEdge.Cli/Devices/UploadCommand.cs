using System.CommandLine;
using EegEdge.Devices;
using EegEdge.Devices.Link;
using EegEdge.IO;

namespace EegEdge.Cli.Devices;

internal static class UploadCommand
{
    public static Command Create(Terminal terminal, DeviceConnector connector)
    {
        var file = new Argument<string>("model") { Description = $"A model that 'eegedge train' wrote, or '{ModelArgument.BuiltIn}'." };
        var command = new ToolCommand(
            "upload",
            "Put a model on a running device, which checks it and until then keeps the one that it has.",
            "eegedge upload me.eegm --port /dev/ttyUSB1") { file };
        var link = new LinkOptions(command, terminal);

        link.SetAction((call, cancellation) =>
        {
            string path = call.GetRequiredValue(file);
            var model = ModelArgument.Load(path);
            using var device = connector.Connect(link.Target(call), cancellation);
            terminal.Progress($"Uploading {path}...");
            var active = ModelUpload.Send(device, model);
            terminal.Out.WriteLine(Wording.Printable(
                $"{path} is active: {active.Bytes} bytes, checksum {active.Crc}, reading {string.Join(", ", active.Channels)}."));
            terminal.Progress("The device now tests itself, and monitors again in a few seconds.");
            return ExitCode.Success;
        });
        return command;
    }
}
