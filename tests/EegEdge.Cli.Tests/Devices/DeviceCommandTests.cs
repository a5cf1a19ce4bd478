using System.Globalization;
using System.Text.RegularExpressions;
using EegEdge.Analysis;
using EegEdge.Simulator.Faults;

namespace EegEdge.Cli.Tests.Devices;

/// <summary><c>selftest</c>, <c>log</c>, <c>settings</c> and <c>upload</c>, against the real firmware.</summary>
public sealed class DeviceCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_healthy_device_passes_its_self_test_with_measured_values()
    {
        var json = SteppedDevice.AtRest().Run("selftest", "--json").Json();

        var amplitude =
            json.GetProperty("items").EnumerateArray().Single(item => item.GetProperty("item").GetString() == "test-amplitude");
        Assert.InRange(amplitude.GetProperty("value").GetInt32(), 3675, 3825);
        Assert.Equal("pass", amplitude.GetProperty("result").GetString());
        Assert.Equal(json.GetProperty("items").GetArrayLength(), json.GetProperty("passed").GetInt32());
    }

    [Fact]
    public void A_device_without_its_chip_fails_its_self_test_and_has_no_level()
    {
        var device = SteppedDevice.AtRest(Fault.NoChip with { Start = 0, Duration = 100_000 });

        var result = device.Run("selftest");
        Assert.Equal(1, result.ExitCode);
        Assert.Matches(@"chip-id\s+FAIL", result.Out);
        Assert.Contains("failed its self-test (chip-id", result.Error);

        var lines = MonitorLine.Of(device.Run("monitor", "--json", "--seconds", "10"));
        Assert.Equal("FAULT", lines[^1].State);
        Assert.All(lines, line => Assert.Null(line.Level));
        Assert.NotEmpty(device.Bells);
    }

    [Fact]
    public void A_seizure_that_the_monitor_saw_is_in_the_diary_with_its_date_and_length()
    {
        var device = SteppedDevice.WithSeizure();

        // A seizure is closed after half a minute without alarm.
        var alarm = MonitorLine.Of(device.Run("monitor", "--json", "--seconds", "80")).First(line => line.State == "ALARM");
        Assert.Equal(0, device.Run("log", "--out", _folder.PathOf("diary.csv")).ExitCode);

        string[][] rows = [.. File.ReadLines(_folder.PathOf("diary.csv")).Select(line => line.Split(','))];
        string[] seizure = rows.Single(row => row[3] == "seizure");
        Assert.Equal(["entry", "start", "uptimeSeconds", "event", "durationSeconds", "note"], rows[0]);
        Assert.InRange(DateTimeOffset.Parse(seizure[1], CultureInfo.InvariantCulture), SteppedDevice.Start.AddSeconds(9), alarm.Time);
        Assert.InRange(int.Parse(seizure[4], CultureInfo.InvariantCulture), 14, 30);
        Assert.Contains(",alarm-end,", device.Run("log", "--all").Out);
    }

    [Fact]
    public void Settings_are_stored_and_a_wrong_one_or_an_unfit_model_changes_nothing()
    {
        var device = SteppedDevice.AtRest();
        string unfit = _folder.PathOf("unfit.eegm"), damaged = _folder.PathOf("damaged.eegm");
        File.WriteAllBytes(unfit, SyntheticModel.Create(["F3-C3"]).ToBytes());
        File.WriteAllBytes(damaged, SyntheticModel.Create().ToBytes()[..^1]);

        Assert.Matches(@"Buzzer\s+off", device.Run("settings", "--buzzer", "off", "--prolonged", "120").Out);
        Assert.Contains("from 30 to 1800", device.Run("settings", "--prolonged", "5").Error);
        Assert.Contains("from -5 to 5", device.Run("settings", "--buzzer", "on", "--sensitivity", "6").Error);
        Assert.Contains("wired to F3", device.Run("upload", unfit).Error);
        Assert.Contains(damaged, device.Run("upload", damaged).Error);

        var json = device.Run("settings", "--json").Json();
        Assert.Equal((false, 120), (json.GetProperty("buzzer").GetBoolean(), json.GetProperty("prolongedSeconds").GetInt32()));
        Assert.Equal("built-in", json.GetProperty("model").GetProperty("source").GetString());
    }

    [Fact]
    public void The_built_in_model_is_uploaded_by_its_name()
    {
        var result = SteppedDevice.AtRest().Run("upload", "built-in");

        Assert.True(result.ExitCode == 0, result.Error);
        Assert.Contains($"built-in is active: {ModelFile.Load(null).ToBytes().Length} bytes", result.Out);
    }

    [Fact]
    public void With_the_latch_off_an_alarm_ends_with_its_seizure()
    {
        var device = SteppedDevice.WithSeizure();

        var json = device.Run("settings", "--latch", "off", "--sensitivity", "-1", "--json").Json();
        var lines = MonitorLine.Of(device.Run("monitor", "--json", "--seconds", "60"));

        Assert.Equal((false, -1), (json.GetProperty("latch").GetBoolean(), json.GetProperty("sensitivity").GetInt32()));
        Assert.Contains(lines, line => line is { State: "ALARM", Sound: true });
        Assert.Equal(("OK", false, false), (lines[^1].State, lines[^1].Latched, lines[^1].Sound));
    }

    [Theory]
    [InlineData("devkit", "on")]
    [InlineData("cerelog-8", "off: this board has none")]
    public void Only_a_board_with_a_buzzer_is_said_to_have_it_on(string board, string expected)
    {
        var device = new SteppedDevice(SteppedDevice.Signal(ToneWearer.AtRest), SteppedDevice.Board(board));

        Assert.Matches($@"Buzzer\s+{expected}", device.Run("settings").Out);
    }

    [Fact]
    public void A_draining_battery_is_shown_then_sounds_and_is_in_the_diary()
    {
        var device = new SteppedDevice(SteppedDevice.Signal(ToneWearer.AtRest), SteppedDevice.Board("cerelog-v2"));
        device.At(5, () => device.Simulated.Battery.CellMillivolts = 3705);
        device.At(25, () => device.Simulated.Battery.CellMillivolts = 3490);

        var lines = MonitorLine.Of(device.Run("monitor", "--json", "--seconds", "40"));

        Assert.InRange(lines.First(line => line.Link == "Live").BatteryPercent.Value, 60, 100);
        Assert.Contains(lines, line => line is { Reason: "battery-low", Sound: false, BatteryPercent: <= 20 });
        Assert.True(lines[^1] is { Reason: "battery-empty", Sound: true, BatteryPercent: <= 10 });
        Assert.Matches(@",battery,,\d+% left", device.Run("log").Out);
    }

    [Fact]
    public void Older_firmware_is_not_asked_for_a_latch_and_is_not_said_to_have_a_buzzer()
    {
        var device = SteppedDevice.AtRest();
        device.Rewrite = line => Regex.Replace(line, @" (latch|sensitivity|hasBuzzer)=\S+", "");

        Assert.Contains("too old for --latch", device.Run("settings", "--buzzer", "off", "--latch", "off").Error);
        Assert.Matches(@"Buzzer\s+enabled, if the board has one", device.Run("settings").Out);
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
