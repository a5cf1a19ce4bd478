using System.Net.WebSockets;
using System.Text.Json;
using EegEdge.Hub.Watching;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace EegEdge.Hub.Web;

/// <summary>
/// Feeds each page the status and the traces. A page's feed looks for news by itself, ten times a second, so the watch knows
/// nothing of pages and none can hold it up.
/// </summary>
internal sealed class LiveRoute(BedsideHub hub, bool wantsRelay)
{
    private const int LooksPerSecond = 10;

    private readonly SeatLimit _pages = new(WebLimits.Pages);

    public void Map(IEndpointRouteBuilder routes, CancellationToken stop) =>
        routes.MapGet("/api/live", context => ServeAsync(context, stop));

    private async Task ServeAsync(HttpContext context, CancellationToken stop)
    {
        using var seat = _pages.TryTake()
            ?? throw new RefusedRequestException(Status503ServiceUnavailable, $"{WebLimits.Pages} pages are open already; close one.");
        await Sockets.ServeAsync(context, FeedAsync, onBytes: _ => { }, stop);
    }

    private async Task FeedAsync(WebSocket socket, CancellationToken ended)
    {
        // A page measures the hub's silence by its own clock, so the feed keeps real time.
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1.0 / LooksPerSecond));
        HubStatus? shown = null;
        double drawnUntil = 0;
        int looks = 0;
        do
        {
            var status = hub.Vigil.Status;
            var traces = hub.Traces.After(drawnUntil);
            drawnUntil = traces.Count > 0 ? traces[^1].Position : drawnUntil;
            if (looks++ % LooksPerSecond == 0 || status.IsNewsAfter(shown))
            {
                shown = status;
                await SendAsync(new
                {
                    status,
                    traces,
                    trend = hub.Vigil.Trend.Points(),
                    troubles = hub.Troubles.Current,
                    hub.Switchboard.Routes,
                    diaryRevision = hub.Diary.Revision,
                    hub.Options.IsDemo,
                    wantsRelay,
                });
            }
            else if (traces.Count > 0)
            {
                await SendAsync(new { traces });
            }
        }
        while (await timer.WaitForNextTickAsync(ended));

        Task SendAsync<T>(T news) =>
            Sockets.SendAsync(socket, JsonSerializer.SerializeToUtf8Bytes(news, ApiJson.Options), WebSocketMessageType.Text, ended);
    }
}
