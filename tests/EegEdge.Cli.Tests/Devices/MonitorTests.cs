using System.Diagnostics;

namespace EegEdge.Cli.Tests.Devices;

[Collection(nameof(ServedDevice))]
public sealed class MonitorTests
{
    [UnixFact]
    public async Task Quality_is_given_in_the_words_of_analyze()
    {
        await using var device = await ServedDevice.StartAsync("--fault", "lead-off", "--fault-at", "0", "--fault-for", "100000");
        await using var monitor = device.Start("monitor", "--json");

        var line = (await monitor.ReadUntilAsync("quality", "partial: F7-T7 lead off"))[^1];

        Assert.Equal(
            ["lead off", "good", "good", "good"],
            line.GetProperty("channels").EnumerateArray().Select(channel => channel.GetProperty("quality").GetString()));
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
}
