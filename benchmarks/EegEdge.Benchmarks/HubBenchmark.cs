using System.Diagnostics;
using System.Net;
using System.Net.WebSockets;
using System.Text.Json;
using EegEdge.Hub;
using EegEdge.Hub.Diary;
using EegEdge.Hub.Eeg;
using EegEdge.Hub.Web;

namespace EegEdge.Benchmarks;

/// <summary>A week at the bedside with ten pages open, as fast as it will go, and then a year's diary.</summary>
internal static class HubBenchmark
{
    private const int Days = 7;
    private const int DaySeconds = 86400;
    private const int Pages = 10;
    private const int EventsADay = 50;
    private const double MostMegabytes = 200;
    private const double MostGrowthMegabytes = 15;
    private const double MostSeconds = 1;
    private const string Token = "benchmark";

    public static async Task<int> RunAsync()
    {
        var scratch = Directory.CreateTempSubdirectory("eegedge-");
        try
        {
            bool isWeekMet = await WeekAsync(OptionsFor(Path.Combine(scratch.FullName, "week")));
            bool isYearMet = await YearAsync(OptionsFor(Path.Combine(scratch.FullName, "year")));
            return isWeekMet && isYearMet ? 0 : 1;
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static HubOptions OptionsFor(string folder) => new(new HubFolder(folder))
    {
        Listen = new(IPAddress.Loopback, 0),
        Token = Token,
        Time = new ScriptedWeek(),
        Warn = Console.Error.WriteLine,
    };

    private static HttpClient ClientOf(HubServer server) => new(new SocketsHttpHandler { UseProxy = false })
    {
        BaseAddress = new($"http://{server.Endpoint}/"),
        DefaultRequestHeaders = { Authorization = new("Bearer", Token) },
    };

    private static async Task<bool> WeekAsync(HubOptions options)
    {
        var device = (ScriptedWeek)options.Time;
        await using var hub = new BedsideHub(options, device, new HubTroubles(options.Warn));
        await using var server = await HubServer.StartAsync(hub, AccessToken.For(options), relay: null);
        using var http = ClientOf(server);
        using var alarmsSeen = new SemaphoreSlim(0);
        using var closing = new CancellationTokenSource();
        Task[] pages = [.. Enumerable.Range(0, Pages).Select(_ => ReadAsPageAsync(http, alarmsSeen, closing.Token))];

        List<double> delays = [], megabytes = [];
        while (device.Seconds < Days * DaySeconds)
        {
            long beforeLine = Stopwatch.GetTimestamp();
            bool wasSounding = hub.Vigil.Status.Sounding;
            hub.Watch(CancellationToken.None);
            if (hub.Vigil.Status.Sounding && !wasSounding)
            {
                for (int page = 0; page < Pages; page++)
                {
                    if (!await alarmsSeen.WaitAsync(TimeSpan.FromSeconds(30)))
                    {
                        throw new IOException("A page never heard an alarm.");
                    }
                }

                delays.Add(Stopwatch.GetElapsedTime(beforeLine).TotalSeconds);
                _ = hub.Vigil.AcknowledgeAsync();
            }

            hub.Housekeeper.Record(TimeSpan.Zero);
            hub.Housekeeper.TidyIfDue();
            if (device.Seconds / DaySeconds > megabytes.Count)
            {
                megabytes.Add(Environment.WorkingSet / 1e6);
                Console.WriteLine($"Day {megabytes.Count}: {megabytes[^1]:0} MB in memory, {Stored(options.Folder.RecentEeg)} recent, "
                    + $"{Stored(options.Folder.OrdinaryEeg)} ordinary, {Stored(options.Folder.EventEeg)} around alarms");
            }
        }

        await closing.CancelAsync();
        await Task.WhenAll(pages).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        double peak = Process.GetCurrentProcess().PeakWorkingSet64 / 1e6, growth = megabytes[^1] - megabytes[1];
        Console.WriteLine($"Peak memory {peak:0} MB, pages included; {growth:+0;-0} MB from the second day to the last");
        Console.WriteLine($"From an alarm's line to the last of {Pages} pages, {delays.Count} alarms: "
            + $"median {delays.Order().ElementAt(delays.Count / 2):0.00} s, longest {delays.Max():0.00} s");
        return peak < MostMegabytes && growth < MostGrowthMegabytes && delays.Max() < MostSeconds;

        static string Stored(string folder) => $"{EegFile.In(folder).Sum(file => file.Bytes) / 1e6:0} MB";
    }

    private static async Task ReadAsPageAsync(HttpClient http, SemaphoreSlim alarmsSeen, CancellationToken closing)
    {
        using var socket = new ClientWebSocket();
        await socket.ConnectAsync(new($"ws://{http.BaseAddress!.Authority}/api/live"), http, closing);
        for (long lastAlarm = 0; ;)
        {
            await using var message = WebSocketStream.CreateReadableMessageStream(socket);
            using var news = await JsonDocument.ParseAsync(message, cancellationToken: closing);
            if (news.RootElement.TryGetProperty("status", out var status)
                && status.GetProperty("alarm") is { ValueKind: JsonValueKind.Object } alarm
                && alarm.GetProperty("eventId").GetInt64() != lastAlarm)
            {
                lastAlarm = alarm.GetProperty("eventId").GetInt64();
                alarmsSeen.Release();
            }
        }
    }

    private static async Task<bool> YearAsync(HubOptions options)
    {
        var now = options.Time.GetUtcNow();
        var events = Enumerable.Range(1, 365 * EventsADay).Select(id =>
        {
            var start = now.AddDays(-365 + ((double)id / EventsADay));
            return new DiaryEvent(id % 5 == 0 ? DiaryKind.Alarm : DiaryKind.Fault, start, start.ToUnixTimeSeconds())
            {
                Id = id,
                End = start.AddSeconds(40),
                Note = "Woke, and was confused for some minutes.",
            };
        });
        new DiaryDatabase(options.Folder.Database).Write(events, []);

        long start = Stopwatch.GetTimestamp();
        await using var hub = new BedsideHub(options, (ScriptedWeek)options.Time, new HubTroubles(options.Warn));
        double loading = Stopwatch.GetElapsedTime(start).TotalSeconds;
        await using var server = await HubServer.StartAsync(hub, AccessToken.For(options), relay: null);
        using var http = ClientOf(server);
        double screen = await TimeAsync("api/events?last=50&kinds=alarm,reported"), whole = await TimeAsync("api/events");
        Console.WriteLine($"A year of {hub.Diary.Events.Count} events: loaded in {loading:0.00} s, "
            + $"on the page in {screen:0.00} s, all fetched in {whole:0.00} s");
        return Math.Max(loading, Math.Max(screen, whole)) < MostSeconds;

        async Task<double> TimeAsync(string route)
        {
            long asked = Stopwatch.GetTimestamp();
            await http.GetByteArrayAsync(route);
            return Stopwatch.GetElapsedTime(asked).TotalSeconds;
        }
    }
}
