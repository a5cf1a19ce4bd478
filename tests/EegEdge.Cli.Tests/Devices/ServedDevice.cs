namespace EegEdge.Cli.Tests.Devices;

/// <summary><c>eegedge simulate --serve</c>, running for one test.</summary>
internal sealed class ServedDevice : IAsyncDisposable
{
    /// <summary>Only reached when a test is about to fail: every wait ends as soon as what it waits for has happened.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly TempFolder _folder = new();
    private RunningTool _server;

    public string Port { get; private set; }

    public static async Task<ServedDevice> StartAsync()
    {
        var device = new ServedDevice();
        string wearer = device._folder.PathOf("wearer.bdf"), model = device._folder.PathOf("built-in.eegm");
        EdfFile.Write(wearer, SyntheticModel.Temporal, SteppedDevice.Rate, SteppedDevice.Signal(ToneWearer.AtRest));
        await File.WriteAllBytesAsync(model, SyntheticModel.Create().ToBytes());
        device._server = new RunningTool(["simulate", wearer, "--serve", "--speed", "4", "--model", model]);
        device.Port = await device._server.NextLineAsync();
        return device;
    }

    public async ValueTask DisposeAsync()
    {
        await _server.DisposeAsync();
        _folder.Dispose();
    }
}
