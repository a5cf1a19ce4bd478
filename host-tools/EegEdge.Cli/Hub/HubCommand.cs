using System.CommandLine;
using EegEdge.Analysis;
using EegEdge.Cli.Devices;
using EegEdge.Devices.Link;
using EegEdge.Hub;
using EegEdge.Hub.Eeg;
using EegEdge.Hub.Links;
using EegEdge.Hub.Web;

namespace EegEdge.Cli.Hub;

internal sealed class HubCommand
{
    private const string BrowserPort = "browser";
    private const string TokenVariable = "EEGEDGE_TOKEN";
    private const double BytesPerGigabyte = 1e9;

    /// <summary>Learning and reports keep pool threads busy, and a notification must never wait for the pool to grow.</summary>
    private const int SpareThreads = 32;

    private readonly Option<bool> _demo = new("--demo")
    {
        Description = "Watch a synthetic wearer on a simulated device, in place of --port.",
    };
    private readonly Option<string?> _data = new("--data")
    {
        Description = $"The folder for the diary and the EEG. Without it, {DefaultFolder}; for --demo, one that is deleted at the end.",
        HelpName = "DIR",
    };
    private readonly RangeOption _cap = new("--cap", 0.001, 100_000)
    {
        Description =
            $"The most EEG to keep, in gigabytes; {DiskCap.DefaultBytes / BytesPerGigabyte} if not given. Ordinary EEG is dropped first.",
        HelpName = "GB",
    };
    private readonly ModelOption _model = new()
    {
        Description = "A copy of the model that the device runs, if it is not the built-in one.",
    };
    private readonly Option<bool> _showCode = new("--show-code")
    {
        Description = "Show the QR code of a hub that runs as a service, given its --data and --listen, and end.",
    };
    private readonly LinkOptions _link;
    private readonly ServerOptions _server;
    private readonly CallingOptions _calling;
    private readonly Terminal _terminal;
    private readonly DeviceConnector _connector;

    public HubCommand(Terminal terminal, DeviceConnector connector)
    {
        (_terminal, _connector) = (terminal, connector);
        Command = new ToolCommand(
            "hub",
            "Receive a device day and night: sound on phones, call out, and keep a diary and the EEG. It prints its page's address first. "
                + $"With --port {BrowserPort}, that page relays a device by Web Bluetooth.",
            "eegedge hub --demo",
            "eegedge hub --port ble:EegEdge-4F2A --listen 0.0.0.0:8740 --notify http://localhost:8080/bedroom",
            $"eegedge hub --port {BrowserPort}");
        _link = new LinkOptions(Command, terminal);
        Array.ForEach<Option>([_demo, _data, _cap, _model, _showCode], Command.Options.Add);
        _server = new ServerOptions(Command);
        _calling = new CallingOptions(Command);
        Command.SetAction(RunAsync);
    }

    public Command Command { get; }

    private static string DefaultFolder => Path.Combine(
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
        "eegedge",
        "hub");

    private async Task RunAsync(ParseResult call, CancellationToken cancellation)
    {
        bool isDemo = call.GetValue(_demo);
        if (isDemo && _link.HasPort(call))
        {
            throw new UsageException("--demo brings its own device, so leave out --port.");
        }

        // A synthetic wearer's seizures must never land in a real diary.
        string? scratch =
            isDemo && call.GetValue(_data) is null ? Path.Combine(Path.GetTempPath(), $"eegedge-demo-{Guid.NewGuid():N}") : null;
        var options = Read(call, scratch ?? call.GetValue(_data) ?? DefaultFolder);
        if (call.GetValue(_showCode))
        {
            ShowCode(options);
            return;
        }

        try
        {
            await ServeAsync(call, options, cancellation);
        }
        finally
        {
            if (Directory.Exists(scratch))
            {
                Directory.Delete(scratch, recursive: true);
            }
        }
    }

    private HubOptions Read(ParseResult call, string folder) => _calling.Apply(call, _server.Apply(call, new HubOptions(
        new HubFolder(folder.Length > 0 ? folder : throw new UsageException("--data is empty; name a folder.")))
    {
        Token = Environment.GetEnvironmentVariable(TokenVariable)?.Trim() is { Length: > 0 } token ? token : null,
        CapBytes = call.GetValue(_cap) is { } gigabytes ? (long)(gigabytes * BytesPerGigabyte) : DiskCap.DefaultBytes,
        KnownModels = [_model.Load(call), ModelFile.Load(null)],
        IsDemo = call.GetValue(_demo),

        // A terminal that is paused, or a pipe that nobody reads, must not stop the watch.
        Warn = sentence => _ = Task.Run(() => _terminal.Warn(sentence)),
    }));

    private void ShowCode(HubOptions options)
    {
        if (options.Token is null && !File.Exists(options.Folder.Token))
        {
            throw new IOException($"{options.Folder.Root} holds no token; give the running hub's --data, as a user who may read it.");
        }

        HubWelcome.ShowCode(_terminal.Out, AccessToken.For(options).LinkTo(HubAddress.Of(options, options.Listen)));
    }

    private async Task ServeAsync(ParseResult call, HubOptions options, CancellationToken cancellation)
    {
        ThreadPool.GetMinThreads(out int workers, out int completions);
        ThreadPool.SetMinThreads(Math.Max(workers, Environment.ProcessorCount + SpareThreads), completions);

        var troubles = new HubTroubles(options.Warn);
        var link = options.IsDemo ? new DemoDevice(options.KnownModels[0], options.Time) : Open(_link.Target(call), troubles, options.Time);
        await using var hub = new BedsideHub(options, link, troubles);
        var token = AccessToken.For(options);
        await using var server = await HubServer.StartAsync(hub, token, link as QueuedLink);
        HubWelcome.Print(_terminal, options, HubAddress.Of(options, server.Endpoint), token);
        await hub.RunAsync(cancellation);
    }

    /// <summary>A device that is away when the hub starts, as after a power cut, is a lost one and no reason to end.</summary>
    private ITransport Open(LinkTarget target, HubTroubles troubles, TimeProvider time)
    {
        if (target.Port == BrowserPort)
        {
            return new QueuedLink("the browser");
        }

        target = target with { Progress = news => troubles.Report(HubPart.Link, news) };
        target.Passkey.StopAsking();
        return new ReconnectingTransport(target, first: null, stop => _connector.OpenAsync(target, stop), time);
    }
}
