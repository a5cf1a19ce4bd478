using EegEdge.Core;
using EegEdge.Hub.Diary;
using EegEdge.Hub.Eeg;
using EegEdge.Recordings;
using EegEdge.Recordings.Labels;
using Microsoft.Extensions.Time.Testing;

namespace EegEdge.Hub.Tests;

/// <summary>The EEG here is one slow channel whose code is its frame's number, so every sample says where it came from.</summary>
public sealed class StoredEegTests : IDisposable
{
    private const int Rate = 2;
    private const int Hour = 3600;

    private static readonly EegLayout Layout = new(["F7-T7"], Rate);

    private readonly TempFolder _temp = new();
    private readonly FakeTimeProvider _time = new(new DateTimeOffset(2026, 3, 1, 0, 0, 0, TimeSpan.Zero));
    private readonly HubTroubles _troubles = new(_ => { });
    private readonly HubFolder _folder;
    private readonly EventDiary _diary;
    private readonly double _origin;
    private Housekeeper _keeper;
    private int _seconds;

    public StoredEegTests()
    {
        _folder = new HubFolder(_temp.Root);
        _diary = new EventDiary(_folder.Database, _troubles, _ => { });
        _keeper = new Housekeeper(_folder, _diary, DiskCap.DefaultBytes, _troubles, _time);
        _origin = _keeper.Clock.Now;
    }

    [Fact]
    public void An_alarm_keeps_three_minutes_before_and_two_after_sample_for_sample_across_files_and_gaps()
    {
        Record(400);
        Record(20, isLost: true);
        Record(60);
        var alarm = Alarm(seconds: 40);
        Assert.Equal(Frames(300, 400).Concat(Frames(420, 480)), CodesOf(alarm));

        Record(400);
        Directory.Delete(_folder.RecentEeg, recursive: true);
        Assert.Equal(Frames(300, 400).Concat(Frames(420, 640)), CodesOf(alarm));
        var kept = Recording.Open(Assert.Single(EegFile.In(_folder.EventEeg)).Path);
        Assert.Equal(("BDF+D", new DateTime(2026, 3, 1, 0, 5, 0)), (kept.Format, kept.Start));
        Assert.Equal(
            [(100, "gap"), (180, "Alarm onset"), (220, "Alarm end")], kept.Annotations.Select(note => ((int)note.Onset, note.Text)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void EEG_from_after_a_restart_is_kept_whole_though_it_begins_between_two_frames(int milliseconds)
    {
        const int Count = 1000;
        var layout = new EegLayout(["F7-T7"], 250);
        foreach (var (index, seconds) in new[] { 0, 43.616 + (milliseconds / 1000.0) }.Index())
        {
            using var recorder = new EegRecorder(_folder.RecentEeg, _troubles);
            recorder.Add(new(layout, _origin + seconds, _time.GetLocalNow().DateTime, [.. Enumerable.Range(index * Count, Count)]));
        }

        Assert.Equal(Enumerable.Range(0, 2 * Count), CodesOf(Alarm(seconds: 40)));
    }

    [Fact]
    public void Recent_EEG_lasts_a_day_and_five_ordinary_minutes_of_each_hour_stay()
    {
        Record(2 * Hour);
        _keeper.Dispose();
        _time.Advance(TimeSpan.FromHours(23));
        _keeper = new Housekeeper(_folder, _diary, DiskCap.DefaultBytes, _troubles, _time);
        _keeper.Record(TimeSpan.Zero);
        _keeper.TidyIfDue();

        Assert.InRange(EegFile.In(_folder.RecentEeg)[0].Position - _origin, Hour - EegRecorder.FileSeconds, Hour);
        Assert.Equal([0, Hour], EegFile.In(_folder.OrdinaryEeg).Select(file => file.Position - _origin));
    }

    [Fact]
    public void The_cap_drops_ordinary_EEG_then_false_alarms_then_unjudged_ones_and_never_a_seizure()
    {
        EventVerdict?[] verdicts = [EventVerdict.Seizure, null, EventVerdict.False];
        var alarms = Array.ConvertAll(verdicts, verdict =>
        {
            Record(900);
            return Alarm(seconds: 30, verdict);
        });
        Record(1200);
        long BytesIn(params string[] folders) => folders.SelectMany(folder => EegFile.In(folder)).Sum(file => file.Bytes);
        long Total() => BytesIn(_folder.RecentEeg, _folder.OrdinaryEeg, _folder.EventEeg, _folder.LabelledEeg);

        var losses = new List<string>();
        for (long before = long.MaxValue; Total() < before;)
        {
            before = Total();
            new DiskCap(_folder, before - 1, _troubles).Enforce(_diary.Events, _keeper.Clock.Now);
            var kept = EegFile.In(_folder.EventEeg).Select(EegArchive.KeyOf).ToList();
            var survivors = alarms.Where(alarm => kept.Contains(EegArchive.KeyOf(alarm))).Select(alarm => alarm.Id);
            losses.Add(BytesIn(_folder.OrdinaryEeg) > 0 ? $"ordinary, {string.Concat(survivors)}" : string.Concat(survivors));
        }

        Assert.Equal(["ordinary, 123", "123", "12", "1"], losses.Prepend("ordinary, 123").Distinct());
        Assert.InRange(EegFile.In(_folder.RecentEeg).Count, 1, 2);
        Assert.True(_troubles.Has(HubPart.Cap));
    }

    [Fact]
    public void The_manifest_lists_each_second_once_and_only_what_a_verdict_has_settled()
    {
        Record(1000);
        var seizure = Alarm(seconds: 30, EventVerdict.Seizure);
        Record(100);
        var mistaken = Alarm(seconds: 10, EventVerdict.False);
        Record(60);
        Alarm(seconds: 10);
        Record(300);

        var rows = Manifest.Read(_folder.Manifest);
        Assert.Equal(["ordinary", "around-seizure", "false-alarm"], rows.Select(row => row.Kind));
        Assert.Equal(Frames(820, 1065).Concat(Frames(1065, 1135)), rows.Skip(1).SelectMany(row => CodesIn(row.Path)));
        Assert.Equal([new Interval(180, 210)], SeizureLabels.Of(Recording.Open(rows[1].Path)).Seizures);
        Assert.Equal(ClipLabel.Background, rows[2].Label);

        _diary.Change(seizure.Id, item => item with { Verdict = null });
        _diary.Change(mistaken.Id, item => item with { Verdict = EventVerdict.Seizure });
        _diary.Add(new(DiaryKind.Reported, _time.GetUtcNow(), _origin + 100));
        Record(1);
        Assert.Equal(
            [new Interval(35, 45)], SeizureLabels.Of(Recording.Open(Assert.Single(Manifest.Read(_folder.Manifest)).Path)).Seizures);
        Assert.Single(EegFile.In(_folder.LabelledEeg));
    }

    public void Dispose()
    {
        _keeper.Dispose();
        _temp.Dispose();
    }

    private static IEnumerable<int> Frames(int fromSecond, int toSecond) =>
        Enumerable.Range(fromSecond * Rate, (toSecond - fromSecond) * Rate);

    private static List<int> CodesIn(string path)
    {
        using var reader = Recording.Open(path).Select(["F7-T7"]).OpenReader();
        var (codes, block) = (new List<int>(), reader.NewBlock(100));
        while (reader.NextSegment())
        {
            for (int count; (count = reader.Read(block)) > 0;)
            {
                codes.AddRange(block[0].Take(count).Select(microvolts => (int)Math.Round(microvolts / Units.MicrovoltsPerCode)));
            }
        }

        return codes;
    }

    private List<int> CodesOf(DiaryEvent item) => _keeper.Archive.Use(item, file => CodesIn(file.Path));

    private DiaryEvent Alarm(int seconds, EventVerdict? verdict = null) => _diary.Add(
        new(DiaryKind.Alarm, _time.GetUtcNow(), _keeper.Clock.Now) { End = _time.GetUtcNow().AddSeconds(seconds), Verdict = verdict });

    private void Record(int seconds, bool isLost = false)
    {
        for (int end = _seconds + seconds; _seconds < end; _seconds++)
        {
            if (!isLost)
            {
                _keeper.Accept(new(Layout, _origin + _seconds, _time.GetLocalNow().DateTime, [.. Frames(_seconds, _seconds + 1)]));
            }

            _time.Advance(TimeSpan.FromSeconds(1));
            _keeper.Record(TimeSpan.Zero);
            _keeper.TidyIfDue();
        }
    }
}
