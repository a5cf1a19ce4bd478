using System.CommandLine;
using EegEdge.Devices;
using EegEdge.IO;

namespace EegEdge.Cli.Devices;

internal static class PageCommand
{
    public static Command Create(Terminal terminal)
    {
        var output = new Argument<string>("output")
        {
            Description = "The file to write.",
            DefaultValueFactory = _ => "monitor.html",
        };
        var command = new ToolCommand(
            "page",
            "Write the web page that shows a device on a phone or laptop, by Bluetooth or cable.",
            "eegedge page monitor.html") { output };

        command.SetAction(call =>
        {
            string path = call.GetRequiredValue(output);
            AtomicFile.WriteAllText(path, WebPages.Monitor());
            terminal.Progress($"Wrote {path}. Open it in Chrome or Edge; for a phone, put it at an HTTPS address.");
        });
        return command;
    }
}
