using System.Net;
using System.Text.Json;
using EegEdge.Hub.Diary;
using EegEdge.Recordings;

namespace EegEdge.Hub.Tests;

public sealed class ApiTests
{
    [Fact]
    public async Task An_alarm_can_be_read_acknowledged_judged_and_downloaded()
    {
        await using var room = await new Bedroom(WornDevice.Tones((20, 50))).ServeAsync();
        room.RunUntil(status => status.State == "ALARM", 40);
        var state = await room.GetAsync("state");
        Assert.Equal(("ALARM", true), (state.GetProperty("state").GetString(), state.GetProperty("sounding").GetBoolean()));
        Assert.Matches("^(Very)?High$", state.GetProperty("level").GetString());
        Assert.InRange(state.GetProperty("batteryPercent").GetInt32(), 21, 100);

        var acknowledging = room.Http.PostAsync("api/acknowledge", null);
        await room.AttendAsync();
        Assert.Equal(HttpStatusCode.OK, (await acknowledging).StatusCode);
        Assert.False((await room.GetAsync("state")).GetProperty("sounding").GetBoolean());
        room.Run(30);
        Assert.False(room.Device.IsSounding);

        var alarm = (await room.GetAsync("events")).EnumerateArray().Single(item => item.GetProperty("kind").GetString() == "alarm");
        Assert.Equal(JsonValueKind.Null, alarm.GetProperty("verdict").ValueKind);
        Assert.True(alarm.GetProperty("end").GetDateTimeOffset() > alarm.GetProperty("start").GetDateTimeOffset());
        string route = $"events/{alarm.GetProperty("id")}";
        await room.PostAsync(route, new { verdict = "false" });
        await room.PostAsync(route, new { note = "=1+1" });
        Assert.Equal("false", (await room.GetAsync(route)).GetProperty("verdict").GetString());
        Assert.EndsWith(",false,,'=1+1\n", await room.Http.GetStringAsync("api/events.csv"));

        string path = Path.Combine(room.Options.Folder.Root, "download.bdf");
        File.WriteAllBytes(path, await room.Http.GetByteArrayAsync($"api/{route}/eeg"));
        var eeg = Recording.Open(path);
        Assert.Equal(SyntheticModel.Temporal, eeg.Channels.Select(channel => channel.Label));
        Assert.InRange(eeg.DurationSeconds, room.Device.Board.Seconds - 5, room.Device.Board.Seconds);
        Assert.InRange(eeg.Annotations.Single(note => note.Text == "Alarm onset").Onset, 18, 28);
    }

    [Fact]
    public async Task A_reported_seizure_is_an_event_of_its_own_unless_the_device_raised_an_alarm_then()
    {
        await using var room = await new Bedroom(WornDevice.Tones((20, 50))).ServeAsync();
        room.Run(10);
        await room.PostAsync("events", new { start = room.Time.GetUtcNow().AddSeconds(-8), seconds = 5, note = "staring" });
        room.RunUntil(status => status.State == "ALARM", 40);
        await room.PostAsync("events");

        var reported = Assert.Single(room.Events(DiaryKind.Reported));
        Assert.Equal((EventVerdict.Seizure, 5, "staring"), (reported.Verdict, reported.Seconds, reported.Note));
        Assert.Equal(EventVerdict.Seizure, Assert.Single(room.Events(DiaryKind.Alarm)).Verdict);
    }

    [Fact]
    public async Task Reports_that_overlap_are_one_seizure_with_every_note()
    {
        await using var room = await new Bedroom().ServeAsync();
        var start = room.Time.GetUtcNow().AddHours(-1);
        string longest = new('x', DiaryEvent.LongestNote);
        using var first = await room.PostAsync("events", new { start, seconds = 60, note = longest });
        using var second = await room.PostAsync("events", new { start = start.AddSeconds(30), seconds = 60, note = "fell" });

        var joined = Assert.Single(room.Events(DiaryKind.Reported));
        Assert.Equal((start, 90, $"{longest} fell"), (joined.Start, joined.Seconds, joined.Note));
        Assert.Equal((HttpStatusCode.Created, HttpStatusCode.OK), (first.StatusCode, second.StatusCode));

        await room.PostAsync("events", new { start = start.AddSeconds(91) });
        Assert.Equal(2, room.Events(DiaryKind.Reported).Count);
    }

    [Fact]
    public async Task Reports_confirm_an_alarm_that_a_lost_link_cut_off_but_not_long_after()
    {
        await using var room = await new Bedroom(WornDevice.Tones((10, 60))).ServeAsync();
        room.RunUntil(status => status.State == "ALARM", 30);
        room.Device.IsInRange = false;
        room.Run(20);
        await room.PostAsync("events");
        Assert.Equal(EventVerdict.Seizure, Assert.Single(room.Events(DiaryKind.Alarm)).Verdict);
        Assert.Empty(room.Events(DiaryKind.Reported));

        room.Time.Advance(TimeSpan.FromHours(1));
        room.Run(1);
        await room.PostAsync("events");
        Assert.Single(room.Events(DiaryKind.Reported));
    }

    [Theory]
    [InlineData("Europe/Pariss", true)]
    [InlineData("<script>", true)]
    [InlineData("Europe/Paris", false)]
    [InlineData("", false)]
    public async Task The_report_says_if_the_zone_asked_for_is_unknown(string zone, bool isUnknown)
    {
        await using var room = await new Bedroom().ServeAsync();
        string report = await room.Http.GetStringAsync($"api/report?zone={Uri.EscapeDataString(zone)}");
        Assert.Equal(isUnknown, report.Contains($"does not know the time zone {WebUtility.HtmlEncode(zone)}", StringComparison.Ordinal));
        Assert.DoesNotContain("<script", report);
    }

    [Fact]
    public async Task A_wrong_request_gets_one_sentence_and_changes_nothing()
    {
        await using var room = await new Bedroom().ServeAsync();
        room.Run(5);
        var before = room.Hub.Diary.Events;
        (string Route, string Body, int Status)[] requests =
        [
            ("events/1", "{", 400), ("events/1", "[]", 400), ("events/1", "{}", 400), ("events/1", """{"verdict":"maybe"}""", 400),
            ("events/1", """{"verdict":1}""", 400), ("events/1", """{"note":"\ud800"}""", 400),
            ("events/1", $$"""{"note":"{{new string('x', 2001)}}"}""", 400), ("events/99", """{"verdict":"false"}""", 404),
            ("events/x", "{}", 404), ("events", """{"start":"yesterday"}""", 400), ("events", """{"start":"2100-01-01T00:00:00Z"}""", 400),
            ("events", """{"seconds":1e999}""", 400), ("mute", """{"seconds":-1}""", 400),
            ("model/upload", """{"checksum":"00000000"}""", 409),
            ("model/restore", "", 409), ("model/adapt", "", 409), ("report?from=2026-13-01", null, 400),
            ("report?from=2026-03-02&to=2026-03-01", null, 400), ("events?last=-1", null, 400), ("live", null, 400),
        ];

        foreach (var (route, body, status) in requests)
        {
            using var answer =
                await (body is null ? room.Http.GetAsync($"api/{route}") : room.Http.PostAsync($"api/{route}", new StringContent(body)));
            Assert.Equal((route, body, status), (route, body, (int)answer.StatusCode));
            Assert.EndsWith(".", JsonElement.Parse(await answer.Content.ReadAsStringAsync()).GetProperty("error").GetString());
        }

        Assert.Same(before, room.Hub.Diary.Events);
    }

    [Fact]
    public async Task The_report_counts_only_what_was_confirmed_by_the_readers_days_and_hours()
    {
        await using var room = await new Bedroom().ServeAsync();
        void Add(int day, int hour, int seconds, EventVerdict? verdict, string note = "")
        {
            var start = new DateTimeOffset(2026, 2, day, hour, 0, 0, TimeSpan.Zero);
            room.Hub.Diary.Add(new(DiaryKind.Alarm, start, 0) { End = start.AddSeconds(seconds), Verdict = verdict, Note = note });
            room.Hub.Diary.AddCoverage(new(Coverage.QuarterOf(start), JudgedSeconds: 540, UnjudgedSeconds: 360));
        }

        Add(10, 3, 40, EventVerdict.Seizure);
        Add(11, 3, 40, EventVerdict.Seizure, "<script>alert(1)</script>");
        Add(12, 3, 100, EventVerdict.Seizure);
        Add(12, 9, 500, verdict: null);
        Add(12, 10, 20, EventVerdict.False);

        // In New York the first falls on the evening of the 9th.
        string report = await room.Http.GetStringAsync("api/report?from=2026-02-10&to=2026-02-12&zone=America/New_York");
        string[] tiles = ["Confirmed seizures</dt><dd><b>2<", "Median length</dt><dd><b>1:10<", "Not confirmed</dt><dd><b>1<",
            "False alarms</dt><dd><b>1<", "Hours worn</dt><dd><b>1.0<", "Hours not judged</dt><dd><b>0.4<"];
        Assert.All(tiles, tile => Assert.Contains(tile, report));
        Assert.Contains("Confirmed seizure: 10 Feb 2026, 22:00:00", report);
        Assert.Contains("&lt;script&gt;", report);
        Assert.DoesNotContain("<script", report);
        Assert.Contains("Confirmed seizures</dt><dd><b>0<", await room.Http.GetStringAsync("api/report?from=1970-01-01&to=2025-12-31"));
    }
}
