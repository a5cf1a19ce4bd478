namespace EegEdge.Cli.Tests.Devices;

/// <summary><c>eegedge simulate --serve</c>, running for one test, and the commands that talk to it.</summary>
internal sealed class ServedDevice : IAsyncDisposable
{
    public const int Rate = 250;

    /// <summary>Only reached when a test is about to fail: every wait ends as soon as what it waits for has happened.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly TempFolder _folder = new();
    private RunningTool _server;

    public string Port { get; private set; }

    /// <summary>Serves a wearer who has a seizure of about 20 s in every 70.</summary>
    public static Task<ServedDevice> StartAsync(params string[] options)
    {
        var wearer = new ToneWearer(10, 40);
        float[] tone = [.. Enumerable.Range(0, 70 * Rate).Select(frame => (float)wearer.MicrovoltsAt((double)frame / Rate))];
        return StartAsync([tone, tone, tone, tone], options);
    }

    /// <param name="microvolts">The four temporal derivations, which are played in a loop.</param>
    public static async Task<ServedDevice> StartAsync(float[][] microvolts, params string[] options)
    {
        var device = new ServedDevice();
        string wearer = device._folder.PathOf("wearer.bdf"), model = device._folder.PathOf("built-in.eegm");
        EdfFile.Write(wearer, SyntheticModel.Temporal, Rate, microvolts);
        await File.WriteAllBytesAsync(model, SyntheticModel.Create().ToBytes());
        device._server = new RunningTool(["simulate", wearer, "--serve", "--speed", "15", "--model", model, .. options]);
        device.Port = await device._server.NextLineAsync();
        return device;
    }

    public ToolResult Run(params string[] args) => Tool.Run([.. args, "--port", Port]);

    public RunningTool Start(params string[] args) => new([.. args, "--port", Port]);

    public async ValueTask DisposeAsync()
    {
        await _server.DisposeAsync();
        _folder.Dispose();
    }
}
