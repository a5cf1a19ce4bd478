using System.CommandLine;
using EegEdge.Hub;

namespace EegEdge.Cli.Hub;

/// <summary>
/// The addresses that the hub calls out to. Every user of a computer can read a process's arguments, so each address has
/// a variable too, and one with a password must come from there. No message repeats an address.
/// </summary>
internal sealed class CallingOptions
{
    private readonly Address _notify =
        new("--notify", "EEGEDGE_NOTIFY", ["http", "https"], "Post each alarm here as one sentence, as ntfy takes it.");
    private readonly Address _heartbeat =
        new("--heartbeat", "EEGEDGE_HEARTBEAT", ["http", "https"], "Fetch this every minute while the hub is alive.");
    private readonly Address _mqtt =
        new("--mqtt", "EEGEDGE_MQTT", ["mqtt", "mqtts"], "Publish the state to this broker, for Home Assistant.");

    public CallingOptions(Command command) => Array.ForEach([_notify, _heartbeat, _mqtt], command.Options.Add);

    public HubOptions Apply(ParseResult call, HubOptions options) =>
        options with { Notify = _notify.Read(call), Heartbeat = _heartbeat.Read(call), Mqtt = _mqtt.Read(call) };

    private sealed class Address : Option<string?>
    {
        private readonly string _variable;
        private readonly string[] _schemes;

        public Address(string name, string variable, string[] schemes, string description)
            : base(name)
        {
            (_variable, _schemes) = (variable, schemes);
            Description = $"{description} Put an address that holds a secret in {variable} instead.";
            HelpName = "URL";
        }

        public Uri? Read(ParseResult call)
        {
            string? argument = call.GetValue(this);
            string? text = argument ?? Environment.GetEnvironmentVariable(_variable);
            if (argument is null && string.IsNullOrEmpty(text))
            {
                return null;
            }

            if (!Uri.TryCreate(text, UriKind.Absolute, out var address) || !_schemes.Contains(address.Scheme) || address.Host.Length == 0)
            {
                string source = argument is null ? _variable : Name;
                throw new UsageException($"{source} must be an address that begins {_schemes[0]}:// or {_schemes[1]}://.");
            }

            return argument is null || address.UserInfo.Length == 0
                ? address
                : throw new UsageException(
                    $"{Name} holds a login, which other users of this computer could read; put the address in {_variable}.");
        }
    }
}
