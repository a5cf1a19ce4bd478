using System.Diagnostics;
using System.Text.Json;
using EegEdge.Devices.Link;

namespace EegEdge.Cli.Tests.Devices;

/// <summary>
/// <c>simulate --serve</c> and System.IO.Ports, through a pseudo-terminal. These run in real time, so they wait for things to happen
/// and assert nothing of when.
/// </summary>
public sealed class SerialPortTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [UnixFact]
    public async Task A_command_is_answered()
    {
        await using var device = await ServedDevice.StartAsync();
        using StringWriter output = new(), error = new();
        var connector = new DeviceConnector(new PatientTime(), DeviceConnector.System.OpenAsync);

        await CommandLine.RunAsync(["settings", "--prolonged", "120", "--port", device.Port], new(output, error), connector, default);

        Assert.Matches(@"Prolonged\s+120 s", $"{output}{error}");
    }

    [UnixFact]
    public async Task The_monitor_sounds_when_the_device_goes_and_finds_it_again_when_it_is_back()
    {
        // As /dev/serial/by-id does for an adapter, a link keeps one name for a port that comes and goes.
        string port = _folder.PathOf("port");
        var first = await ServedDevice.StartAsync();
        File.CreateSymbolicLink(port, first.Port);
        await using var monitor = new RunningTool(["monitor", "--json", "--port", port]);
        await using (first)
        {
            await monitor.ReadUntilAsync("level", "Normal");
            File.Delete(port);
        }

        var lost = (await monitor.ReadUntilAsync("link", "Lost"))[^1];
        Assert.Equal((JsonValueKind.Null, true), (lost.GetProperty("level").ValueKind, lost.GetProperty("sound").GetBoolean()));

        await using var second = await ServedDevice.StartAsync();
        File.CreateSymbolicLink(port, second.Port);
        await monitor.ReadUntilAsync("level", "Normal");
        Assert.Contains('\a', (await monitor.StopAsync()).Error);
    }

    [UnixFact]
    public async Task The_monitor_ends_when_the_reader_of_its_pipe_has_gone()
    {
        await using var device = await ServedDevice.StartAsync();
        string[] call = [typeof(CommandLine).Assembly.Location, "monitor", "--json", "--port", device.Port];
        using var monitor = Process.Start(new ProcessStartInfo("dotnet", call) { RedirectStandardOutput = true });
        try
        {
            Assert.StartsWith("{", await monitor.StandardOutput.ReadLineAsync());
            monitor.StandardOutput.Close();

            await monitor.WaitForExitAsync().WaitAsync(ServedDevice.Patience);
            Assert.Equal(0, monitor.ExitCode);
        }
        finally
        {
            monitor.Kill();
        }
    }

    /// <summary>A clock by which each wait for a reply lasts as long as a test's patience.</summary>
    private sealed class PatientTime : TimeProvider
    {
        public override long TimestampFrequency => base.TimestampFrequency * (long)(ServedDevice.Patience / DeviceClient.ReplyTimeout);
    }
}
