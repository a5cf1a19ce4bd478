using EegEdge.Devices.Messages;
using EegEdge.Hub.Diary;
using EegEdge.Protocol;

namespace EegEdge.Hub.Tests;

public sealed class LogMergerTests
{
    private static readonly DateTimeOffset Boot = new(2026, 3, 1, 0, 0, 0, TimeSpan.Zero);

    [Fact]
    public void A_log_merged_in_overlapping_parts_gives_the_diary_that_it_gives_whole()
    {
        var random = new Random(12);
        for (int trial = 0; trial < 50; trial++)
        {
            var log = Night(random);
            var (whole, piecemeal) = (new DiaryDraft([]), new DiaryDraft([]));
            Merge(whole, log);

            // The device's log grows at its end, and is overwritten from its beginning.
            for (int end = 0; end < log.Count;)
            {
                int start = random.Next(Math.Max(1, end - 2));
                end = Math.Min(log.Count, end + random.Next(1, 8));
                Merge(piecemeal, log[start..end]);
            }

            Assert.Equal(log.Count(entry => entry.Kind == EventKind.Alarm), whole.Events.Count(item => item.Kind == DiaryKind.Alarm));
            Assert.Equal(whole.Events, piecemeal.Events);
        }
    }

    [Fact]
    public void A_seizure_in_a_boot_that_never_learnt_the_time_is_kept_and_marked_as_undated()
    {
        var diary = new DiaryDraft([]);
        DeviceEvent[] log =
        [
            new(1, EventKind.Boot, "0", null, 0, 0), new(2, EventKind.Alarm, "6", null, 500, 0),
            new(3, EventKind.AlarmEnd, "40", null, 564, 0),
            new(4, EventKind.Boot, "0", Boot, 0, 0),
        ];
        Merge(diary, log);
        Merge(diary, log);

        var alarm = Assert.Single(diary.Events, item => item.Kind == DiaryKind.Alarm);
        Assert.Equal((false, Boot.AddSeconds(-70), 40), (alarm.IsDated, alarm.Start, alarm.Seconds));
    }

    private static void Merge(DiaryDraft diary, IEnumerable<DeviceEvent> log) =>
        new LogMerger(diary, moment => moment.ToUnixTimeSeconds(), _ => true).Merge(log, Boot.AddDays(1));

    private static List<DeviceEvent> Night(Random random)
    {
        var log = new List<DeviceEvent>();
        var (switchedOn, uptime) = (Boot, 0);
        void Add(int after, EventKind kind, object value) =>
            log.Add(new(log.Count, kind, $"{value}", switchedOn.AddSeconds(uptime += after), uptime, 0));

        for (int happening = 0; happening < 12; happening++)
        {
            int length = random.Next(8, 200);
            switch (random.Next(4))
            {
                case 0:
                    (switchedOn, uptime) = (switchedOn.AddSeconds(uptime + 30), 0);
                    Add(0, EventKind.Boot, 0);
                    break;
                case 1:
                    Add(40, EventKind.Alarm, 6);
                    Add(length + 24, EventKind.AlarmEnd, length);
                    break;
                case 2:
                    Add(20, EventKind.Fault, "signal");
                    Add(length, EventKind.Recovered, 0);
                    break;
                default:
                    Add(2, EventKind.Marker, random.Next(2));
                    break;
            }
        }

        return log;
    }
}
