namespace EegEdge.Cli.Tests.Devices;

/// <summary>
/// <c>eegedge simulate --serve</c>, running for one test, and the commands that talk to it over its pseudo-terminal.
/// </summary>
internal sealed class ServedDevice : IAsyncDisposable
{
    /// <summary>Only reached when a test is about to fail: every wait ends as soon as what it waits for has happened.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly RunningTool _server;

    private ServedDevice(RunningTool server, string port) => (_server, Port) = (server, port);

    public string Port { get; }

    public static async Task<ServedDevice> StartAsync(params string[] options)
    {
        var server = new RunningTool(["simulate", "--serve", "--speed", "15", .. options]);
        return new ServedDevice(server, await server.NextLineAsync());
    }

    public ToolResult Run(params string[] args) => Tool.Run([.. args, "--port", Port]);

    public RunningTool Start(params string[] args) => new([.. args, "--port", Port]);

    public ValueTask DisposeAsync() => _server.DisposeAsync();
}
