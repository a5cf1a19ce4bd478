using EegEdge.Devices.Monitoring;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace EegEdge.Hub.Web;

/// <summary>The state, and what a person can do about it. Each action answers with the state that follows.</summary>
internal sealed class WatchRoutes(BedsideHub hub)
{
    private const int LongestMuteSeconds = 3600;

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/api/state", context => ApiJson.WriteAsync(context, hub.Vigil.Status));
        routes.MapPost("/api/acknowledge", context => AnswerAfterAsync(context, hub.Vigil.AcknowledgeAsync()));
        routes.MapPost("/api/test", context => AnswerAfterAsync(context, hub.Vigil.TestAsync()));
        routes.MapPost("/api/mute", MuteAsync);
    }

    private async Task MuteAsync(HttpContext context)
    {
        double seconds = (await ApiJson.ReadAsync(context)).Number("seconds", 0, LongestMuteSeconds) ?? MonitorSession.MuteSeconds;
        if (hub.Vigil.Status.Link != LinkState.Live)
        {
            throw new RefusedRequestException(Status409Conflict, "The device is silent, so it cannot be muted; acknowledge instead.");
        }

        await AnswerAfterAsync(context, hub.Vigil.MuteAsync((int)seconds));
    }

    private async Task AnswerAfterAsync(HttpContext context, Task request)
    {
        await request.WaitAsync(context.RequestAborted);
        await ApiJson.WriteAsync(context, hub.Vigil.Status);
    }
}
