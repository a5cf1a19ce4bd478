using System.CommandLine;
using EegEdge.Devices.Link;

namespace EegEdge.Cli.Devices;

/// <summary><c>--port</c>. It is never guessed: the only port of a computer may belong to some other device.</summary>
internal sealed class PortOption : Option<string?>
{
    public PortOption(string description)
        : base("--port")
    {
        Description = description;
        HelpName = "PORT";
    }

    public string Require(ParseResult call) => call.GetValue(this) is [not '-', ..] port
        ? port
        : throw new UsageException($"Give the device's serial port with --port; {SerialTransport.DescribePorts()}.");
}
