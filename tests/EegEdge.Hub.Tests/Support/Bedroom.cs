using System.Collections.Concurrent;
using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using EegEdge.Core;
using EegEdge.Firmware.Configuration;
using EegEdge.Hub.Diary;
using EegEdge.Hub.Watching;
using EegEdge.Hub.Web;
using Microsoft.Extensions.Time.Testing;

namespace EegEdge.Hub.Tests.Support;

/// <summary>A device and a hub with its server. Their time stands still unless the test runs them.</summary>
internal sealed class Bedroom : IAsyncDisposable
{
    /// <summary>Only a test that has failed waits this long.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private readonly TempFolder _folder = new();
    private HubServer _server;

    /// <param name="frames">Null for a wearer at rest.</param>
    public Bedroom(
        Func<DeviceSettings, IEnumerable<int[]>> frames = null,
        Model model = null,
        bool isOldFirmware = false,
        bool latches = true,
        int passkey = DeviceSettings.NoPasskey)
    {
        model ??= SyntheticModel.Create();
        Device = new WornDevice(Time, model, frames ?? WornDevice.Tones(), isOldFirmware, latches, passkey);
        Options = new HubOptions(new HubFolder(_folder.PathOf("hub")))
        {
            Listen = new(IPAddress.Loopback, 0),
            Token = "open-sesame",
            KnownModels = [model],
            Time = Time,
            Warn = Warnings.Enqueue,
        };
    }

    public FakeTimeProvider Time { get; } = new(new DateTimeOffset(2026, 3, 1, 3, 0, 0, TimeSpan.Zero));

    public WornDevice Device { get; }

    /// <summary>Takes effect when the hub is next started.</summary>
    public HubOptions Options { get; set; }

    public ConcurrentQueue<string> Warnings { get; } = new();

    public BedsideHub Hub { get; private set; }

    public HubStatus Status => Hub.Vigil.Status;

    public Uri Address => HubAddress.Of(Options, _server.Endpoint);

    /// <summary>It carries the token.</summary>
    public HttpClient Http { get; private set; }

    public List<DiaryEvent> Events(DiaryKind kind) => [.. Hub.Diary.Events.Where(item => item.Kind == kind)];

    public Bedroom Start()
    {
        Hub = new BedsideHub(Options, Device, new HubTroubles(Options.Warn));
        return this;
    }

    public async Task<Bedroom> ServeAsync()
    {
        _server = await HubServer.StartAsync(Hub ?? Start().Hub, AccessToken.For(Options), relay: null);
        Options = Options with { Listen = _server.Endpoint };
        Http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = Address, Timeout = Patience };
        Http.DefaultRequestHeaders.Authorization = new("Bearer", Options.Token);
        return this;
    }

    public async Task StopAsync()
    {
        Http?.Dispose();
        await (_server?.DisposeAsync() ?? ValueTask.CompletedTask);
        await (Hub?.DisposeAsync() ?? ValueTask.CompletedTask);
        (_server, Hub) = (null, null);
    }

    public void Run(double seconds)
    {
        for (var end = Time.GetUtcNow().AddSeconds(seconds); Time.GetUtcNow() < end;)
        {
            Step();
        }
    }

    public void RunUntil(Func<HubStatus, bool> condition, double limitSeconds)
    {
        for (var end = Time.GetUtcNow().AddSeconds(limitSeconds); !condition(Status); Step())
        {
            Assert.True(Time.GetUtcNow() < end, $"It did not happen within {limitSeconds} s; the status is {Status}");
        }
    }

    public void Acknowledge()
    {
        var done = Hub.Vigil.AcknowledgeAsync();
        RunUntil(_ => done.IsCompleted, 1);
    }

    /// <summary>Waits until a request from another thread reaches the watch, and serves it.</summary>
    public async Task AttendAsync()
    {
        await Eventually.HoldsAsync(() => Hub.IsAwaited);
        RunUntil(_ => !Hub.IsAwaited, 10);
    }

    public async Task<JsonElement> GetAsync(string route) => await Http.GetFromJsonAsync<JsonElement>($"api/{route}");

    public Task<HttpResponseMessage> PostAsync(string route, object body = null) => Http.PostAsJsonAsync($"api/{route}", body ?? new { });

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        _folder.Dispose();
    }

    private void Step()
    {
        Hub.Watch(CancellationToken.None);
        Hub.Housekeeper.Record(TimeSpan.Zero);
        Hub.Housekeeper.TidyIfDue();
    }
}

internal static class Eventually
{
    /// <summary>For what another thread or process does. Load changes only how long this takes.</summary>
    public static async Task HoldsAsync(Func<bool> condition)
    {
        using var patience = new CancellationTokenSource(Bedroom.Patience);
        while (!condition())
        {
            await Task.Delay(5, patience.Token);
        }
    }
}
