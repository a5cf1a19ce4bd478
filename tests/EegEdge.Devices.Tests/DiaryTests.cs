using EegEdge.Devices.Diary;
using EegEdge.Devices.Messages;

namespace EegEdge.Devices.Tests;

public sealed class DiaryTests
{
    private static readonly DateTimeOffset Noon = ManualTime.Start;

    [Fact]
    public void A_seizure_is_one_row_from_its_onset_dated_by_a_later_clock_entry()
    {
        var rows = Diary(
            ("boot", "0", 0), ("alarm", "6", 106), ("ack", "0", 120),
            ("prolonged", "300", 400), ("alarm-end", "340", 470), ("clock", "0", 1000));

        Assert.Equal(
            new DiaryRow(2, Noon.AddSeconds(-900), 100, "seizure", 340, "alarm after 6 s, acknowledged, prolonged"),
            rows[1]);
        Assert.Equal(["start", "seizure"], rows.Select(row => row.Event));
    }

    [Fact]
    public void Neither_a_date_nor_an_end_is_borrowed_from_another_boot()
    {
        var rows = Diary(("alarm", "4", 50), ("boot", "0", 0), ("clock", "0", 60), ("alarm", "4", 70), ("alarm-end", "20", 116));

        Assert.Equal(new DiaryRow(1, null, 46, "seizure", null, "alarm after 4 s, no end recorded"), rows[0]);
        Assert.Equal((Noon.AddSeconds(6), 20), (rows[2].Start, rows[2].DurationSeconds));
    }

    [Fact]
    public void A_seizure_whose_alarm_has_left_the_log_is_still_listed() =>
        Assert.Equal(("seizure", 44), Diary(("alarm-end", "44", 500)).Select(row => (row.Event, row.DurationSeconds)).Single());

    [Fact]
    public void The_diary_shows_when_the_device_could_not_judge()
    {
        var rows = Diary(("fault", "signal", 10), ("recovered", "0", 70), ("marker", "0", 80), ("fault", "no-chip", 90));

        Assert.Equal(
            [("fault", 60, "signal"), ("marker", null, "button"), ("fault", null, "no-chip, no end recorded")],
            rows.Select(row => (row.Event, row.DurationSeconds, row.Note)));
    }

    [Fact]
    public void A_watchdog_restart_and_a_low_battery_are_listed_and_a_later_firmwares_kind_is_kept_as_it_came()
    {
        var rows = Diary(("battery", "20", 900), ("boot", "0", 0), ("watchdog", "0", 0), ("docked", "3", 5));

        Assert.Equal([("battery", "20% left"), ("start", "switched on")], rows.Take(2).Select(row => (row.Event, row.Note)));
        Assert.Equal("watchdog", rows[^1].Event);
        Assert.Equal("docked", SeizureDiary.Verbatim([new DeviceEvent(4, new("docked"), "3", null, 5, 0)])[0].Event);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void An_entry_that_was_lost_or_damaged_on_the_way_is_fetched_again(int lost)
    {
        Assert.All([false, true], leavesNoise =>
        {
            using var device = Listing((number, listing) => number == lost && listing == 1, leavesNoise);
            Assert.Equal([1, 2, 3], DeviceLog.Fetch(device.Connect()).Select(entry => entry.Number));
        });
    }

    [Fact]
    public void Listings_that_each_lack_an_entry_make_a_whole_one()
    {
        using var device = Listing((number, listing) => number == listing);
        Assert.Equal([1, 2, 3], DeviceLog.Fetch(device.Connect()).Select(entry => entry.Number));
    }

    [Fact]
    public void A_log_whose_entries_never_arrive_is_not_taken_for_an_empty_one()
    {
        using var device = Listing((_, _) => true);
        Assert.Contains("keeps arriving incomplete", Assert.Throws<IOException>(() => DeviceLog.Fetch(device.Connect())).Message);
    }

    /// <summary>A device with three entries. The rule gets an entry's number and which listing this is, from 1.</summary>
    private static ScriptedDevice Listing(Func<int, int, bool> isLost, bool leavesNoise = false)
    {
        var device = new ScriptedDevice();
        device.OnCommand = (verb, sequence) =>
        {
            int listing = device.Commands.Count(command => command == "log");
            foreach (int number in Enumerable.Range(1, verb == "log" ? 3 : 0))
            {
                if (!isLost(number, listing))
                {
                    device.Say($"entry {sequence} n={number} kind=marker value=0 time=0 uptime={number} frame=0");
                }
                else if (leavesNoise)
                {
                    device.Garble();
                }
            }

            device.Say(verb == "log" ? $"ok {sequence} entries=3 first=1" : $"ok {sequence}");
        };
        return device;
    }

    private static List<DiaryRow> Diary(params (string Kind, string Value, int Uptime)[] entries) =>
        SeizureDiary.Of(DeviceLog.Dated(entries.Select((entry, index) =>
            new DeviceEvent(index + 1, new(entry.Kind), entry.Value, entry.Kind == "clock" ? Noon : null, entry.Uptime, 0))));
}
