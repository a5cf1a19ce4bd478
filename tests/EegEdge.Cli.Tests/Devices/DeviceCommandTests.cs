using System.Globalization;
using System.Text.Json;

namespace EegEdge.Cli.Tests.Devices;

/// <summary>The device commands, through System.IO.Ports and a pseudo-terminal, against the real firmware.</summary>
[Collection(nameof(ServedDevice))]
public sealed class DeviceCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [UnixFact]
    public async Task A_healthy_device_passes_its_self_test_with_measured_values()
    {
        await using var device = await ServedDevice.StartAsync();

        var json = device.Run("selftest", "--json").Json();

        var amplitude =
            json.GetProperty("items").EnumerateArray().Single(item => item.GetProperty("item").GetString() == "test-amplitude");
        Assert.InRange(amplitude.GetProperty("value").GetInt32(), 3675, 3825);
        Assert.Equal(json.GetProperty("items").GetArrayLength(), json.GetProperty("passed").GetInt32());
    }

    [UnixFact]
    public async Task A_device_without_its_chip_fails_its_self_test_and_has_no_level()
    {
        await using var device = await ServedDevice.StartAsync("--fault", "no-chip", "--fault-at", "0", "--fault-for", "100000");

        var result = device.Run("selftest");
        Assert.Equal(1, result.ExitCode);
        Assert.Matches(@"chip-id\s+FAIL", result.Out);
        Assert.Contains("failed its self-test (chip-id", result.Error);

        await using var monitor = device.Start("monitor", "--json");
        var lines = await monitor.ReadUntilAsync("state", "FAULT");
        Assert.All(lines, line => Assert.Equal(JsonValueKind.Null, line.GetProperty("level").ValueKind));
        Assert.Contains('\a', (await monitor.StopAsync()).Error);
    }

    [UnixFact]
    public async Task A_seizure_that_the_monitor_saw_is_in_the_diary_with_its_date_and_length()
    {
        var began = DateTimeOffset.Now;
        await using var device = await ServedDevice.StartAsync();
        await using (var monitor = device.Start("monitor", "--json"))
        {
            await monitor.ReadUntilAsync("state", "ALARM");
            await monitor.ReadUntilAsync("state", "OK");

            // A seizure is closed after half a minute without alarm, which is before the wearer's next.
            await monitor.ReadUntilAsync("state", "ALARM");
        }

        Assert.Equal(0, device.Run("log", "--out", _folder.PathOf("diary.csv")).ExitCode);

        string[][] rows = [.. File.ReadLines(_folder.PathOf("diary.csv")).Select(line => line.Split(','))];
        string[] seizure = rows.First(row => row[3] == "seizure");
        Assert.Equal(["entry", "start", "uptimeSeconds", "event", "durationSeconds", "note"], rows[0]);
        Assert.InRange(DateTimeOffset.Parse(seizure[1], CultureInfo.InvariantCulture), began.AddHours(-1), began.AddHours(1));
        Assert.InRange(int.Parse(seizure[4], CultureInfo.InvariantCulture), 14, 30);
        Assert.Contains(",alarm-end,", device.Run("log", "--all").Out);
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
    public async Task A_timed_monitor_of_a_silent_device_says_so_and_fails()
    {
        await using var device =
            await ServedDevice.StartAsync("--fault", "link-drop", "--fault-at", "0", "--fault-for", "100000");

        var result = device.Run("monitor", "--seconds", "4");

        Assert.Equal(1, result.ExitCode);
        Assert.Contains("LINK LOST", result.Out);
        Assert.DoesNotContain("Normal", result.Out);
    }

    [UnixFact]
    public async Task Settings_are_stored_and_a_wrong_one_or_an_unfit_model_changes_nothing()
    {
        await using var device = await ServedDevice.StartAsync();
        string unfit = _folder.PathOf("unfit.eegm"), damaged = _folder.PathOf("damaged.eegm");
        File.WriteAllBytes(unfit, SyntheticModel.Create(["F3-C3"]).ToBytes());
        File.WriteAllBytes(damaged, SyntheticModel.Create().ToBytes()[..^1]);

        Assert.Matches(@"Buzzer\s+off", device.Run("settings", "--buzzer", "off", "--prolonged", "120").Out);
        Assert.Contains("from 30 to 1800", device.Run("settings", "--prolonged", "5").Error);
        Assert.Contains("wired to F3", device.Run("upload", unfit).Error);
        Assert.Contains(damaged, device.Run("upload", damaged).Error);

        var json = device.Run("settings", "--json").Json();
        Assert.Equal((false, 120), (json.GetProperty("buzzer").GetBoolean(), json.GetProperty("prolongedSeconds").GetInt32()));
        Assert.Equal("built-in", json.GetProperty("model").GetProperty("source").GetString());
    }

    [Theory]
    [InlineData("selftest")]
    [InlineData("monitor")]
    [InlineData("log")]
    [InlineData("settings")]
    public void A_missing_port_is_a_wrong_call_and_an_absent_one_a_failed_job(string command)
    {
        var absent = Tool.Run(command, "--port", _folder.PathOf("absent"));

        Assert.Equal((2, 1), (Tool.Run(command).ExitCode, absent.ExitCode));
        Assert.Contains("there is no such port", absent.Error);
    }
}
