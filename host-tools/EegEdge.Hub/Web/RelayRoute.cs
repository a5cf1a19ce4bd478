using System.Net.WebSockets;
using EegEdge.Hub.Links;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace EegEdge.Hub.Web;

/// <summary>Lets one page stand in for the port, and pass on the bytes of a device that it reaches by Web Bluetooth.</summary>
internal sealed class RelayRoute(QueuedLink link)
{
    private readonly SeatLimit _relays = new(1);

    public void Map(IEndpointRouteBuilder routes, CancellationToken stop) =>
        routes.MapGet("/api/relay", context => ServeAsync(context, stop));

    private async Task ServeAsync(HttpContext context, CancellationToken stop)
    {
        using var seat = _relays.TryTake()
            ?? throw new RefusedRequestException(Status409Conflict, "Another page relays a device already; close that one.");
        await Sockets.ServeAsync(context, SendCommandsAsync, bytes => link.Deliver(bytes.Span), stop);
    }

    private async Task SendCommandsAsync(WebSocket socket, CancellationToken ended)
    {
        link.ForgetCommands();
        await foreach (byte[] command in link.Commands.ReadAllAsync(ended))
        {
            await Sockets.SendAsync(socket, command, WebSocketMessageType.Binary, ended);
        }
    }
}
