using System.Net;
using System.Net.Sockets;
using EegEdge.Hub.Links;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.AspNetCore.Server.Kestrel.Https;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace EegEdge.Hub.Web;

/// <summary>The hub's web server. It reads no configuration file or variable, and logs no request.</summary>
public sealed class HubServer : IAsyncDisposable
{
    private readonly WebApplication _application;

    private HubServer(WebApplication application, IPEndPoint endpoint) => (_application, Endpoint) = (application, endpoint);

    /// <summary>Where it listens, with the port that it was given.</summary>
    public IPEndPoint Endpoint { get; }

    /// <param name="relay">The hub's link, if a page is to serve its other end.</param>
    public static async Task<HubServer> StartAsync(BedsideHub hub, AccessToken token, QueuedLink? relay)
    {
        ListenOptions? listening = null;
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddRoutingCore().AddSingleton<IHostLifetime, CallersLifetime>();
        builder.WebHost.UseKestrel(server => Configure(server, hub.Options, listen => listening = listen));

        var application = builder.Build();
        var stop = application.Lifetime.ApplicationStopping;
        application.UseWebSockets();
        application.Use(new Gatekeeper(hub.Options, token).ServeAsync);
        PageRoute.Map(application);
        new WatchRoutes(hub).Map(application);
        new DiaryRoutes(hub).Map(application);
        new ReportRoute(hub).Map(application);
        new ModelRoutes(hub).Map(application, stop);
        new LiveRoute(hub, wantsRelay: relay is not null).Map(application, stop);
        if (relay is not null)
        {
            new RelayRoute(relay).Map(application, stop);
        }

        try
        {
            await application.StartAsync();
            return new HubServer(application, listening!.IPEndPoint!);
        }
        catch (Exception failure) when (failure is IOException or SocketException or InvalidOperationException)
        {
            await application.DisposeAsync();
            string cause = failure.GetBaseException().Message.TrimEnd('.');
            throw new IOException($"The hub cannot listen on {hub.Options.Listen} ({cause}); choose another address or port.", failure);
        }
    }

    public async ValueTask DisposeAsync()
    {
        // Clients are not waited for: a stuck one would hold up the end.
        await _application.StopAsync(new CancellationToken(canceled: true));
        await _application.DisposeAsync();
    }

    private static void Configure(KestrelServerOptions server, HubOptions options, Action<ListenOptions> onListening)
    {
        server.AddServerHeader = false;
        server.Limits.MaxRequestBodySize = WebLimits.BodyBytes;
        server.Limits.MaxRequestHeadersTotalSize = WebLimits.HeaderBytes;
        server.Limits.MaxConcurrentConnections = WebLimits.Connections;
        server.Limits.RequestHeadersTimeout = WebLimits.Patience;
        server.Limits.KeepAliveTimeout = 4 * WebLimits.Patience;
        server.Listen(options.Listen, listen =>
        {
            listen.Protocols = HttpProtocols.Http1;
            if (options.Certificates is { } chain)
            {
                listen.UseHttps(new HttpsConnectionAdapterOptions
                {
                    ServerCertificate = chain[0],
                    ServerCertificateChain = chain,
                    HandshakeTimeout = WebLimits.Patience,
                });
            }

            onListening(listen);
        });
    }

    /// <summary>Leaves Ctrl+C and the like to whoever started the hub.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
