using System.Globalization;
using EegEdge.Hub.Diary;
using EegEdge.Hub.Eeg;
using EegEdge.IO;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace EegEdge.Hub.Web;

/// <summary>The diary's events, their verdicts and their EEG.</summary>
internal sealed class DiaryRoutes(BedsideHub hub)
{
    private const int LongestReportedSeconds = 3600;

    /// <summary>A phone's clock may be a little ahead of the hub's.</summary>
    private static readonly TimeSpan ClockSlack = TimeSpan.FromMinutes(5);

    private static readonly TimeSpan OldestReport = TimeSpan.FromDays(366);

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/api/events", ListAsync);
        routes.MapGet("/api/events.csv", ExportAsync);
        routes.MapPost("/api/events", ReportAsync);
        routes.MapGet("/api/events/{id}", context => AnswerAsync(context, EventOf(context)));
        routes.MapPost("/api/events/{id}", JudgeAsync);
        routes.MapGet("/api/events/{id}/eeg", SendEegAsync);
    }

    private static object Describe(DiaryEvent item, Predicate<DiaryEvent> hasEeg) => new
    {
        item.Id,
        item.Kind,
        item.Start,
        item.End,
        item.Verdict,
        item.Note,
        item.Detail,
        Dated = item.IsDated,
        Prolonged = item.IsProlonged,
        Unanswered = item.IsUnanswered,
        HasEeg = hasEeg(item),
    };

    private static string? WordFor(Enum? value) => value?.ToString().ToLowerInvariant();

    private Task AnswerAsync(HttpContext context, DiaryEvent item) =>
        ApiJson.WriteAsync(context, Describe(item, hub.Housekeeper.Archive.Availability()));

    private DiaryEvent EventOf(HttpContext context) =>
        long.TryParse(context.Request.RouteValues["id"] as string, CultureInfo.InvariantCulture, out long id)
        && hub.Diary.Find(id) is { } item
            ? item
            : throw new RefusedRequestException(Status404NotFound, "The diary has no such event.");

    /// <summary>Oldest first.</summary>
    private IEnumerable<DiaryEvent> Chosen(IQueryCollection query)
    {
        string[] kinds = query["kinds"].ToString().Split(',', StringSplitOptions.RemoveEmptyEntries);
        int last = int.MaxValue;
        if (query.ContainsKey("last") && !(int.TryParse(query["last"], CultureInfo.InvariantCulture, out last) && last >= 0))
        {
            throw RequestBody.Wrong("last", "a number of events");
        }

        return hub.Diary.Events.Where(item => kinds.Length == 0 || kinds.Contains(WordFor(item.Kind))).OrderBy(item => item.Start).ToList()
            .TakeLast(last);
    }

    private Task ListAsync(HttpContext context)
    {
        var hasEeg = hub.Housekeeper.Archive.Availability();
        return ApiJson.WriteAsync(context, Chosen(context.Request.Query).Select(item => Describe(item, hasEeg)));
    }

    private Task ExportAsync(HttpContext context)
    {
        using var text = new StringWriter();
        var csv = new CsvOutput(text);
        csv.Row("id", "kind", "start", "seconds", "verdict", "detail", "note");
        foreach (var item in Chosen(context.Request.Query))
        {
            var start = TimeZoneInfo.ConvertTime(item.Start, hub.Options.Time.LocalTimeZone);
            string startText = start.ToString("yyyy-MM-ddTHH:mm:sszzz", CultureInfo.InvariantCulture);
            double? length = item.Seconds is { } seconds ? Math.Round(seconds) : null;
            csv.Row(item.Id, WordFor(item.Kind), startText, length, WordFor(item.Verdict), item.Detail, item.Note);
        }

        context.Response.ContentType = "text/csv; charset=utf-8";
        return context.Response.WriteAsync(text.ToString(), context.RequestAborted);
    }

    private async Task JudgeAsync(HttpContext context)
    {
        var item = EventOf(context);
        var body = await ApiJson.ReadAsync(context);
        string? note = body.Text("note", DiaryEvent.LongestNote);
        EventVerdict? verdict = body.Text("verdict", DiaryEvent.LongestNote) switch
        {
            null when body.Has("verdict") || note is not null => null,
            "seizure" => EventVerdict.Seizure,
            "false" => EventVerdict.False,
            _ => throw RequestBody.Wrong("verdict", "\"seizure\", \"false\" or null"),
        };
        var judged = hub.Diary.Change(item.Id, known => known with
        {
            Verdict = body.Has("verdict") ? verdict : known.Verdict,
            Note = note ?? known.Note,
        });
        await AnswerAsync(context, judged!);
    }

    private async Task ReportAsync(HttpContext context)
    {
        var body = await ApiJson.ReadAsync(context);
        var now = hub.Options.Time.GetUtcNow();
        var start = body.Time("start") ?? now;
        if (start > now + ClockSlack || start < now - OldestReport)
        {
            throw RequestBody.Wrong("start", "a time within the past year");
        }

        start = start < now ? start : now;
        var reported = new DiaryEvent(DiaryKind.Reported, start, hub.Housekeeper.Clock.At(start))
        {
            End = body.Number("seconds", 1, LongestReportedSeconds) is { } seconds ? start.AddSeconds(seconds) : null,
            Verdict = EventVerdict.Seizure,
            Note = body.Text("note", DiaryEvent.LongestNote) ?? "",
        };
        var status = hub.Vigil.Status;
        var (entered, isNew) = hub.Diary.Edit(draft => SeizureReports.Enter(draft, reported, status.Seizure?.EventId, status.CutOff));
        context.Response.StatusCode = isNew ? Status201Created : Status200OK;
        await AnswerAsync(context, entered);
    }

    private async Task SendEegAsync(HttpContext context)
    {
        var item = EventOf(context);
        byte[] bytes = hub.Housekeeper.Archive.Use(item, file => File.ReadAllBytes(file.Path))
            ?? throw new RefusedRequestException(Status404NotFound, "No EEG is stored for that event.");
        context.Response.ContentType = "application/octet-stream";
        context.Response.Headers.ContentDisposition = $"attachment; filename=\"{EegArchive.KeyOf(item)}.bdf\"";
        context.Response.ContentLength = bytes.Length;
        await context.Response.Body.WriteAsync(bytes, context.RequestAborted);
    }
}
