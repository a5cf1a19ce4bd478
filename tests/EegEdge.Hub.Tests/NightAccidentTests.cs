using EegEdge.Core;
using EegEdge.Devices.Monitoring;
using EegEdge.Hub.Diary;
using EegEdge.Protocol;
using Microsoft.Data.Sqlite;

namespace EegEdge.Hub.Tests;

/// <summary>What can go wrong in the night, and that the alarm and the diary come through it.</summary>
public sealed class NightAccidentTests
{
    private static Bedroom WithSeizure(bool isOldFirmware = false, double end = 40, bool latches = true) =>
        new Bedroom(WornDevice.Tones((10, end)), isOldFirmware: isOldFirmware, latches: latches).Start();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task An_alarm_sounds_on_after_its_seizure_until_it_is_acknowledged(bool isOldFirmware)
    {
        await using var room = WithSeizure(isOldFirmware);
        var start = room.Time.GetUtcNow();
        room.RunUntil(status => status.State == "ALARM", 30);
        room.Run(70);

        Assert.Equal(("OK", true), (room.Status.State, room.Status.Sounding));
        Assert.InRange((room.Status.Alarm.Began.Value - start).TotalSeconds, 10, 20);
        Assert.InRange(room.Status.Alarm.Seconds.Value, 16, 30);

        room.Acknowledge();
        Assert.False(room.Status.Sounding);
        room.Run(3);
        Assert.Equal((false, null, false), (room.Status.Sounding, room.Status.Alarm, room.Device.IsSounding));
        Assert.Single(room.Events(DiaryKind.Alarm));
    }

    [Fact]
    public async Task With_the_latch_turned_off_an_alarm_ends_with_its_seizure()
    {
        await using var room = WithSeizure(latches: false);
        room.RunUntil(status => status.Sounding, 30);
        room.RunUntil(status => status is { State: "OK", Sounding: false, Alarm: null }, 40);
    }

    [Fact]
    public async Task The_button_on_the_device_answers_the_hub_too()
    {
        await using var room = WithSeizure();
        room.Run(50);
        Assert.True(room.Status.Sounding);

        room.Device.Board.Panel.IsPressed = true;
        room.Run(0.4);
        room.Device.Board.Panel.IsPressed = false;
        room.RunUntil(status => status is { Sounding: false, Alarm: null }, 3);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_link_that_drops_in_a_seizure_leaves_one_alarm_sounding_with_the_length_from_the_log(bool isOldFirmware)
    {
        await using var room = WithSeizure(isOldFirmware);
        room.RunUntil(status => status.State == "ALARM", 30);
        room.Device.IsInRange = false;
        room.Run(70);
        Assert.Equal(("LOST", null, true), (room.Status.State, room.Status.Level, room.Status.Sounding));

        room.Device.IsInRange = true;
        room.Run(6);
        Assert.Equal(("OK", true), (room.Status.State, room.Status.Sounding));
        Assert.InRange(Assert.Single(room.Events(DiaryKind.Alarm)).Seconds.Value, 16, 30);
        Assert.InRange(Assert.Single(room.Events(DiaryKind.Lost)).Seconds.Value, 68, 74);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Acknowledging_a_lost_link_does_not_answer_a_seizure_that_came_meanwhile(bool isOldFirmware)
    {
        await using var room = WithSeizure(isOldFirmware);
        room.Run(4);
        room.Device.IsInRange = false;
        room.Run(80);
        room.Acknowledge();
        Assert.False(room.Status.Sounding);

        room.Device.IsInRange = true;
        room.Run(6);
        Assert.True(room.Status.Sounding);
        Assert.Equal(Assert.Single(room.Events(DiaryKind.Alarm)).Id, room.Status.Alarm.EventId);
    }

    [Fact]
    public async Task An_answer_that_never_reaches_the_device_still_counts_until_the_device_is_heard_sounding_again()
    {
        await using var room = WithSeizure();
        room.RunUntil(status => status.State == "ALARM", 30);
        room.Device.IsInRange = false;
        room.Acknowledge();
        room.Run(10);
        Assert.Equal(("LOST", null), (room.Status.State, room.Status.Alarm));

        room.Device.IsInRange = true;
        room.RunUntil(status => status is { Link: LinkState.Live, Sounding: true, Alarm: not null }, 6);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_device_that_reboots_in_a_seizure_does_not_end_the_alarm_and_its_next_seizure_is_another(bool isOldFirmware)
    {
        await using var room = WithSeizure(isOldFirmware);
        room.RunUntil(status => status.State == "ALARM", 30);
        room.Device.Reboot(WornDevice.Tones((10, 40)));
        room.RunUntil(status => status.Level == RiskLevel.Normal, 10);
        Assert.True(room.Status.Sounding);

        room.Acknowledge();
        room.RunUntil(status => status is { State: "ALARM", Sounding: true }, 30);
        room.Run(60);
        Assert.Equal([false, true], room.Events(DiaryKind.Alarm).Select(alarm => alarm.IsUnanswered));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(10)]
    public async Task A_hub_that_restarts_sounds_for_an_unanswered_alarm_at_once_and_merges_the_log_without_duplicates(double speed)
    {
        await using var room = WithSeizure(isOldFirmware: true, end: 60);
        room.Device.Speed = speed;
        room.RunUntil(status => status.State == "ALARM", 30);
        for (int restart = 0; restart < 3; restart++)
        {
            await room.StopAsync();
            room.Device.RunAlone(15 / speed);
            Assert.Equal((LinkState.Connecting, true), (room.Start().Status.Link, room.Status.Sounding));
            room.Run(15 / speed);
        }

        Assert.Equal([DiaryKind.Restart, DiaryKind.Alarm], room.Hub.Diary.Events.Select(item => item.Kind));
        room.Acknowledge();
        await room.StopAsync();
        room.Start().Run(5);
        Assert.False(room.Status.Sounding);
    }

    [Fact]
    public async Task An_alarm_that_was_answered_at_the_device_while_the_hub_was_off_is_recorded_in_silence()
    {
        await using var room = new Bedroom(WornDevice.Tones((10, 40)));
        room.Device.RunAlone(30);
        room.Device.Board.Uart.Send(LinkProtocol.Frame("ack 00000001"));
        room.Device.RunAlone(60);

        room.Start().Run(6);
        Assert.False(room.Status.Sounding);
        Assert.InRange((room.Time.GetUtcNow() - Assert.Single(room.Events(DiaryKind.Alarm)).Start).TotalSeconds, 74, 88);
    }

    [Fact]
    public async Task A_seizure_that_becomes_prolonged_sounds_again_through_an_acknowledgement()
    {
        await using var room = WithSeizure(end: 200);
        room.RunUntil(status => status.State == "ALARM", 30);
        room.Acknowledge();
        room.Run(20);
        Assert.False(room.Status.Sounding);

        room.RunUntil(status => status is { Sounding: true, Alarm.Prolonged: true }, WornDevice.ProlongedSeconds);
        Assert.Single(room.Events(DiaryKind.Alarm));
    }

    [Fact]
    public async Task A_mute_silences_an_alarm_without_answering_it()
    {
        await using var room = WithSeizure(isOldFirmware: true);
        room.RunUntil(status => status.Sounding, 30);
        _ = room.Hub.Vigil.MuteAsync(40);
        room.RunUntil(status => !status.Sounding, 3);
        room.RunUntil(status => status is { State: "OK", Sounding: true }, 45);
    }

    [Fact]
    public async Task A_dead_chip_is_a_fault_with_no_level_and_counts_as_time_not_judged()
    {
        await using var room = new Bedroom().Start();
        var start = room.Time.GetUtcNow();
        room.Run(20);
        room.Device.Board.Adc.IsConnected = false;
        room.Run(20);
        Assert.Equal(("FAULT", null, true), (room.Status.State, room.Status.Level, room.Status.Sounding));

        room.Device.Board.Adc.IsConnected = true;
        room.RunUntil(status => status.Level == RiskLevel.Normal, 20);
        await room.StopAsync();
        room.Start().Run(5);

        Assert.InRange(Assert.Single(room.Events(DiaryKind.Fault)).Seconds.Value, 20, 35);
        var coverage = room.Hub.Diary.CoverageBetween(start.AddHours(-1), start.AddHours(1));
        Assert.InRange(coverage.Sum(part => part.UnjudgedSeconds), 20, 40);
        Assert.InRange(coverage.Sum(part => part.JudgedSeconds), 17, 26);
    }

    [Theory]
    [InlineData(true, false)]
    [InlineData(true, true)]
    [InlineData(false, false)]
    [InlineData(false, true)]
    public async Task An_outage_across_a_restart_of_the_hub_is_one_event_with_an_end(bool isFault, bool endsMeanwhile)
    {
        await using var room = new Bedroom().Start();
        void Break(bool isBroken) =>
            (room.Device.Board.Adc.IsConnected, room.Device.IsInRange) = (!(isBroken && isFault), !(isBroken && !isFault));
        room.Run(10);
        Break(true);
        room.Run(20);
        await room.StopAsync();
        Break(!endsMeanwhile);
        room.Device.RunAlone(40);
        room.Start().Run(30);
        Break(false);
        room.Run(20);

        // Only a fault's end is in the device's log.
        int least = !endsMeanwhile ? 85 : isFault ? 15 : 55;
        Assert.InRange(Assert.Single(room.Events(isFault ? DiaryKind.Fault : DiaryKind.Lost)).Seconds ?? 0, least, least + 20);
    }

    [Fact]
    public async Task An_outage_of_a_device_that_rebooted_while_the_hub_was_off_ends_with_that_boot()
    {
        await using var room = new Bedroom().Start();
        room.Run(10);
        room.Device.Board.Adc.IsConnected = false;
        room.Run(20);
        await room.StopAsync();
        room.Device.Reboot(WornDevice.Tones());
        room.Device.RunAlone(60);
        room.Start().Run(10);

        Assert.InRange(Assert.Single(room.Events(DiaryKind.Fault)).Seconds ?? 0, 15, 30);
    }

    [Fact]
    public async Task A_disk_that_takes_nothing_stops_no_alarm_and_the_diary_catches_up()
    {
        await using var room = WithSeizure();
        var folder = room.Options.Folder;
        File.WriteAllText(folder.RecentEeg, "a file where the folder should be");
        File.Move(folder.Database, $"{folder.Database}.away");
        Directory.CreateDirectory(folder.Database);

        room.RunUntil(status => status is { State: "ALARM", Sounding: true }, 30);
        Assert.Single(room.Events(DiaryKind.Alarm));
        Assert.True(room.Hub.Troubles.Has(HubPart.Diary) && room.Hub.Troubles.Has(HubPart.Recording));

        File.Delete(folder.RecentEeg);
        Directory.Delete(folder.Database);
        File.Move($"{folder.Database}.away", folder.Database);
        room.Run(65);
        Assert.Empty(room.Hub.Troubles.Current);
        Assert.Contains(new DiaryDatabase(folder.Database).ReadEvents(), item => item is { Kind: DiaryKind.Alarm, IsUnanswered: true });
    }

    [Fact]
    public async Task A_damaged_diary_is_set_aside_and_one_from_a_later_version_is_refused_untouched()
    {
        await using var room = new Bedroom();
        string path = room.Options.Folder.Database;
        HubFolder.Write(path, [.. Enumerable.Repeat((byte)7, 5000)]);
        await room.Start().StopAsync();
        Assert.Contains("is damaged", Assert.Single(room.Warnings));
        Assert.Equal(5000, new FileInfo(Directory.GetFiles(room.Options.Folder.Root, "*.damaged-*").Single()).Length);

        using (var database = new SqliteConnection($"Data Source={path};Pooling=False"))
        {
            database.Open();
            Assert.Equal(1L, new SqliteCommand("PRAGMA user_version", database).ExecuteScalar());
            new SqliteCommand("PRAGMA user_version = 2", database).ExecuteNonQuery();
        }

        byte[] before = File.ReadAllBytes(path);
        Assert.Contains("version 2", Assert.Throws<InvalidDataException>(room.Start).Message);
        Assert.Equal(before, File.ReadAllBytes(path));
    }
}
