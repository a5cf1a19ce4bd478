using System.Threading.Channels;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;

namespace EegEdge.Hub.Tests.Support;

internal sealed record Received(string Method, string Text, string ContentType, string Authorization);

/// <summary>A web server on loopback that stands where ntfy or a heartbeat service would.</summary>
internal sealed class WebhookServer : IAsyncDisposable
{
    public const int Hang = 0;

    private readonly Channel<Received> _requests = Channel.CreateUnbounded<Received>();
    private WebApplication _application;

    public Uri Address => new($"{_application.Urls.Single()}/secret-topic");

    /// <summary>What it answers with, or <see cref="Hang"/>.</summary>
    public int Status { get; set; } = 200;

    public static async Task<WebhookServer> StartAsync()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        var receiver = new WebhookServer { _application = builder.Build() };
        receiver._application.Run(async context =>
        {
            int status = receiver.Status;
            using var body = new StreamReader(context.Request.Body);
            var request = context.Request;
            receiver._requests.Writer.TryWrite(
                new(request.Method, await body.ReadToEndAsync(), request.ContentType, request.Headers.Authorization));
            await Task.Delay(status == Hang ? Timeout.Infinite : 0, context.RequestAborted);
            context.Response.StatusCode = status;
        });
        await receiver._application.StartAsync();
        return receiver;
    }

    public bool HasNews => _requests.Reader.Count > 0;

    public Task<Received> NextAsync() => _requests.Reader.ReadAsync().AsTask().WaitAsync(Bedroom.Patience);

    public async ValueTask DisposeAsync()
    {
        await _application.StopAsync(new CancellationToken(canceled: true));
        await _application.DisposeAsync();
    }
}
