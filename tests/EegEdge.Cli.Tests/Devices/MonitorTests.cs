using System.Text.RegularExpressions;
using EegEdge.Simulator.Faults;

namespace EegEdge.Cli.Tests.Devices;

public sealed class MonitorTests
{
    /// <summary>A state line as firmware wrote it before it could latch.</summary>
    private static string WithoutLatch(string line) =>
        !line.StartsWith("state ", StringComparison.Ordinal) ? line
        : Regex.Replace(line.Contains("state=ALARM") ? line : line.Replace("sound=1", "sound=0"), @" (latched|began|ago|lasted)=\S+", "");

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_alarm_sounds_on_after_its_seizure_until_it_is_acknowledged(bool isOlderFirmware)
    {
        var device = SteppedDevice.WithSeizure();
        device.Rewrite = isOlderFirmware ? WithoutLatch : device.Rewrite;
        device.PressAt(80, ConsoleKey.A);

        var lines = MonitorLine.Of(device.Run("monitor", "--json", "--seconds", "90"));

        double raisedAt = lines.First(line => line.State == "ALARM").Seconds;
        var afterwards = lines.Last(line => line.Seconds < 80);
        Assert.Equal(("OK", true, true), (afterwards.State, afterwards.Latched, afterwards.Sound));
        Assert.InRange(afterwards.AlarmBegan.Value, SteppedDevice.Start.AddSeconds(9), SteppedDevice.Start.AddSeconds(raisedAt));
        Assert.InRange(afterwards.AlarmSeconds.Value, 14, 30);
        Assert.Equal((false, false), (lines[^1].Latched, lines[^1].Sound));
        Assert.Equal(raisedAt, device.Bells[0], tolerance: 0.2);
        Assert.InRange(device.Bells[^1], 78.8, 80.2);
        Assert.All(device.Bells.Zip(device.Bells.Skip(1)), pair => Assert.InRange(pair.Second - pair.First, 0.99, 1.2));
    }

    [Fact]
    public void An_alarm_that_nobody_heard_sounds_for_the_next_listener_even_after_a_reboot()
    {
        var device = SteppedDevice.WithSeizure();
        device.Run("monitor", "--seconds", "3");
        device.Wait(TimeSpan.FromSeconds(80));
        device.Reboot();
        device.PressAt(device.Seconds + 6, ConsoleKey.A);

        var lines = MonitorLine.Of(device.Run("monitor", "--json", "--seconds", "10"));

        var first = lines.First(line => line.Link == "Live");
        Assert.Equal((true, true), (first.Latched, first.Sound));
        Assert.InRange(first.AlarmBegan.Value, SteppedDevice.Start.AddSeconds(9), SteppedDevice.Start.AddSeconds(22));
        Assert.InRange(first.AlarmSeconds.Value, 14, 30);
        Assert.Equal((false, false), (lines[^1].Latched, lines[^1].Sound));
    }

    [Fact]
    public void No_line_reads_as_calm_over_an_unanswered_alarm_and_the_last_word_is_of_it()
    {
        var result = SteppedDevice.WithSeizure().Run("monitor", "--seconds", "60");

        string sinceAlarm = result.Out[result.Out.IndexOf("ALARM", StringComparison.Ordinal)..];
        Assert.DoesNotMatch("Normal|OK", sinceAlarm);
        Assert.Matches(@"UNANSWERED .* It began at \d\d:\d\d:\d\d and lasted \d\d s", sinceAlarm);
        Assert.Contains("warning: Nobody has answered a seizure alarm", result.Error);
    }

    [Fact]
    public void The_battery_an_urgent_loss_and_the_words_of_later_firmware_are_shown()
    {
        var device = SteppedDevice.AtRest();
        device.Rewrite = line => Regex.Replace(
            line, "state=.*", "state=DOCKED reason=charging acked=0 muted=0 sound=1 seizure=0 prolonged=0 burden=0 uptime=9 "
            + "latched=0 urgent=1 battery=64 bad=F7-T7:Wet");

        var json = MonitorLine.Of(device.Run("monitor", "--json", "--seconds", "3"))[^1];
        string text = device.Run("monitor", "--seconds", "3").Out;

        Assert.Equal(("DOCKED", "charging", null, "Wet"), (json.State, json.Reason, json.Level, json.Channels[0].Quality));
        Assert.Equal((true, true, 64), (json.Sound, json.Urgent, json.BatteryPercent));
        Assert.Matches("URGENT .*check on the wearer now.*charging.*F7-T7 Wet. Battery 64%", text);
    }

    [Fact]
    public void Quality_is_given_in_the_words_of_analyze()
    {
        var device = SteppedDevice.AtRest(Fault.LeadOff with { Start = 0, Duration = 100_000 });

        var line = MonitorLine.Of(device.Run("monitor", "--json", "--seconds", "10"))[^1];

        Assert.Equal("partial: F7-T7 lead off", line.Quality);
        Assert.Equal(["lead off", "good", "good", "good"], line.Channels.Select(channel => channel.Quality));
    }

    [Fact]
    public void A_timed_monitor_of_a_silent_device_says_so_and_fails()
    {
        var result = SteppedDevice.AtRest(Fault.LinkDrop with { Start = 0, Duration = 100_000 }).Run("monitor", "--seconds", "5");

        Assert.Equal(1, result.ExitCode);
        Assert.Contains("LINK LOST", result.Out);
        Assert.DoesNotContain("Normal", result.Out);
    }
}
