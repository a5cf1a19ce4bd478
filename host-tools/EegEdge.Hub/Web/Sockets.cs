using System.Net.WebSockets;
using Microsoft.AspNetCore.Http;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace EegEdge.Hub.Web;

/// <summary>What the live feed and the relay share.</summary>
internal static class Sockets
{
    private const string SubProtocol = "eegedge";

    /// <summary>Accepts a socket and runs its two directions until either ends. A client that stops answering pings is dropped.</summary>
    public static async Task ServeAsync(
        HttpContext context, Func<WebSocket, CancellationToken, Task> send, Action<ReadOnlyMemory<byte>> onBytes, CancellationToken stop)
    {
        if (!context.WebSockets.IsWebSocketRequest)
        {
            throw new RefusedRequestException(Status400BadRequest, "That route is a WebSocket.");
        }

        using var socket = await context.WebSockets.AcceptWebSocketAsync(new WebSocketAcceptContext
        {
            SubProtocol = context.WebSockets.WebSocketRequestedProtocols.Contains(SubProtocol) ? SubProtocol : null,
            KeepAliveInterval = WebLimits.Patience,
            KeepAliveTimeout = 4 * WebLimits.Patience,
        });
        using var ended = CancellationTokenSource.CreateLinkedTokenSource(stop, context.RequestAborted);
        Task[] directions = [send(socket, ended.Token), ReceiveAsync(socket, onBytes, ended.Token)];
        await Task.WhenAny(directions);
        await ended.CancelAsync();

        // However it ended, the page opens another.
        await Task.WhenAll(directions).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    /// <summary>A client that does not take a message in time is cut off.</summary>
    public static async Task SendAsync(WebSocket socket, byte[] message, WebSocketMessageType type, CancellationToken ended)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(ended);
        patience.CancelAfter(WebLimits.Patience);
        await socket.SendAsync(message, type, endOfMessage: true, patience.Token);
    }

    private static async Task ReceiveAsync(WebSocket socket, Action<ReadOnlyMemory<byte>> onBytes, CancellationToken ended)
    {
        byte[] buffer = new byte[4096];
        while (await socket.ReceiveAsync(buffer.AsMemory(), ended) is { MessageType: not WebSocketMessageType.Close } part)
        {
            onBytes(buffer.AsMemory(0, part.Count));
        }
    }
}
