using System.Net.WebSockets;
using EegEdge.Hub.Links;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace EegEdge.Hub.Web;

/// <summary>Lets one page stand in for the port, and pass on the bytes of a device that it reaches by Web Bluetooth.</summary>
internal sealed class RelayRoute(QueuedLink link)
{
    private int _relays;

    public void Map(IEndpointRouteBuilder routes, CancellationToken stop) => routes.MapGet("/api/relay", context => ServeAsync(context, stop));

    private async Task ServeAsync(HttpContext context, CancellationToken stop)
    {
        try
        {
            await (Interlocked.Increment(ref _relays) == 1
                ? Sockets.ServeAsync(context, SendCommandsAsync, bytes => link.Deliver(bytes.Span), stop)
                : throw new RefusedRequestException(StatusCodes.Status409Conflict, "Another page relays a device already; close that one."));
        }
        finally
        {
            Interlocked.Decrement(ref _relays);
        }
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
