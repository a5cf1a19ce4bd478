using System.Globalization;
using EegEdge.Hub.Reporting;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace EegEdge.Hub.Web;

/// <summary>The neurologist's report. It is costly, so one is made at a time.</summary>
internal sealed class ReportRoute(BedsideHub hub)
{
    private const int DefaultDays = 30;

    private readonly SeatLimit _authors = new(1);

    public void Map(IEndpointRouteBuilder routes) => routes.MapGet("/api/report", SendAsync);

    private static DateOnly? DateIn(IQueryCollection query, string name)
    {
        if (!query.ContainsKey(name))
        {
            return null;
        }

        return DateOnly.TryParseExact(query[name], "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            && date.Year is >= 1970 and < 3000
                ? date
                : throw RequestBody.Wrong(name, "a date such as 2026-03-01");
    }

    /// <summary>
    /// A small computer is often left on UTC, so the page names the reader's time zone. The hub's system may lack that zone,
    /// and the report must open all the same.
    /// </summary>
    private ReportPeriod PeriodIn(IQueryCollection query)
    {
        var time = hub.Options.Time;
        string name = query["zone"].ToString();
        bool isPlain = name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '/' or '_' or '-' or '+');
        var asked = isPlain && name.Length > 0 && TimeZoneInfo.TryFindSystemTimeZoneById(name, out var named) ? named : null;
        var zone = asked ?? time.LocalTimeZone;
        var last = DateIn(query, "to") ?? DateOnly.FromDateTime(TimeZoneInfo.ConvertTime(time.GetUtcNow(), zone).DateTime);
        var first = DateIn(query, "from") ?? last.AddDays(1 - DefaultDays);
        return first <= last
            ? new ReportPeriod(first, last, zone) { UnknownZone = asked is null && name.Length > 0 ? name : null }
            : throw RequestBody.Wrong("from", "no later than 'to'");
    }

    private async Task SendAsync(HttpContext context)
    {
        using var seat = _authors.TryTake()
            ?? throw new RefusedRequestException(Status429TooManyRequests, "Another report is being made; try again in a moment.");
        var report = new NeurologistReport(hub.Diary, hub.Housekeeper.Archive, PeriodIn(context.Request.Query))
        {
            IsSynthetic = hub.Options.IsDemo,
            Derivations = hub.Vigil.Device?.Model.Channels ?? [],
        };
        string page = report.Render(context.RequestAborted);
        context.Response.ContentType = "text/html; charset=utf-8";
        await context.Response.WriteAsync(page, context.RequestAborted);
    }
}
