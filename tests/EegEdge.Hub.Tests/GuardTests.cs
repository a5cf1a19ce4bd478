using System.Net;
using System.Net.Sockets;
using System.Net.WebSockets;
using System.Runtime.Versioning;
using System.Text;
using EegEdge.Hub.Diary;
using EegEdge.Hub.Web;

namespace EegEdge.Hub.Tests;

public sealed class GuardTests
{
    [Fact]
    public async Task Every_route_but_the_page_needs_the_token()
    {
        await using var room = await new Bedroom().ServeAsync();
        room.Run(5);
        string[] routes =
        [
            "GET state", "GET events", "GET events.csv", "GET events/1", "GET events/1/eeg", "GET report", "GET model", "GET live",
            "GET relay", "GET state?token=open-sesame", "GET unknown",
            "POST acknowledge", "POST mute", "POST test", "POST events", "POST events/1",
            "POST model/adapt", "POST model/upload", "POST model/restore",
        ];
        foreach (string offered in new[] { null, "open-sesam", "open-sesame2" })
        {
            room.Http.DefaultRequestHeaders.Authorization = offered is null ? null : new("Bearer", offered);
            foreach (string[] route in routes.Select(route => route.Split(' ')))
            {
                using var answer = await room.Http.SendAsync(new(new HttpMethod(route[0]), $"api/{route[1]}"));
                Assert.Equal((route[1], HttpStatusCode.Unauthorized), (route[1], answer.StatusCode));
            }
        }

        string page = await room.Http.GetStringAsync("");
        Assert.DoesNotMatch("open-sesame|EegEdge-4F2A", page);
        Assert.Equal(HttpStatusCode.Unauthorized, (await OpenSocketAsync(room, "wrong")).HttpStatusCode);
    }

    [Theory]
    [InlineData("Host", "elsewhere.example", HttpStatusCode.Forbidden)]
    [InlineData("Host", "localhost.elsewhere.example", HttpStatusCode.Forbidden)]
    [InlineData("Host", "localhost", HttpStatusCode.OK)]
    [InlineData("Host", "hub.home.arpa:8740", HttpStatusCode.OK)]
    [InlineData("Origin", "http://elsewhere.example", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "null", HttpStatusCode.Forbidden)]
    public async Task Other_host_names_and_origins_are_refused_even_with_the_token(string header, string value, HttpStatusCode expected)
    {
        await using var room = new Bedroom();
        room.Options = room.Options with { HostNames = ["127.0.0.1", "hub.home.arpa"] };
        await room.ServeAsync();
        room.Http.DefaultRequestHeaders.TryAddWithoutValidation(header, value);

        Assert.Equal(expected, (await room.Http.GetAsync("api/state")).StatusCode);
    }

    [Fact]
    public async Task A_flood_is_refused_but_takes_nothing_from_a_carer_and_an_acknowledgement_always_gets_through()
    {
        await using var room = await new Bedroom().ServeAsync();
        var token = room.Http.DefaultRequestHeaders.Authorization;
        foreach (var (offered, usual) in new[] { (null, HttpStatusCode.Unauthorized), (token, HttpStatusCode.OK) })
        {
            room.Http.DefaultRequestHeaders.Authorization = offered;
            for (int request = 0; request < WebLimits.RequestBurst; request++)
            {
                Assert.Equal(usual, (await room.Http.GetAsync("api/state")).StatusCode);
            }

            Assert.Equal(HttpStatusCode.TooManyRequests, (await room.Http.GetAsync("api/state")).StatusCode);
        }

        var acknowledging = room.PostAsync("acknowledge");
        await room.AttendAsync();
        Assert.Equal(HttpStatusCode.OK, (await acknowledging).StatusCode);
        Assert.Equal(HttpStatusCode.OK, (await room.Http.GetAsync("api/state")).StatusCode);
    }

    [Fact]
    public async Task A_large_body_is_refused_whether_or_not_it_states_its_length()
    {
        await using var room = await new Bedroom().ServeAsync();
        string large = new('x', WebLimits.BodyBytes + 1);

        // The request goes in one write. HttpClient makes several, and fails if the hub hangs up between two of them.
        async Task<string> StatusLineAsync(string framing, string body)
        {
            using var patience = new CancellationTokenSource(Bedroom.Patience);
            using var client = new TcpClient();
            await client.ConnectAsync(IPAddress.Loopback, room.Address.Port, patience.Token);
            string head = $"POST /api/events HTTP/1.1\r\nHost: {room.Address.Authority}\r\nAuthorization: Bearer {room.Options.Token}";
            await client.GetStream().WriteAsync(Encoding.ASCII.GetBytes($"{head}\r\n{framing}\r\n\r\n{body}"), patience.Token);
            using var answer = new StreamReader(client.GetStream());
            return await answer.ReadLineAsync(patience.Token);
        }

        Assert.StartsWith("HTTP/1.1 413", await StatusLineAsync($"Content-Length: {large.Length}", large));
        Assert.StartsWith("HTTP/1.1 413", await StatusLineAsync("Transfer-Encoding: chunked", $"{large.Length:X}\r\n{large}\r\n0\r\n\r\n"));
    }

    [Fact]
    public async Task Pages_that_never_read_delay_no_other_and_one_too_many_is_refused()
    {
        await using var room = await new Bedroom(WornDevice.Tones((4, 40))).ServeAsync();
        var pages = await Task.WhenAll(Enumerable.Range(0, WebLimits.Pages + 1).Select(_ => OpenSocketAsync(room, room.Options.Token)));
        Assert.Single(pages, page => page.HttpStatusCode == HttpStatusCode.ServiceUnavailable);

        room.RunUntil(status => status.State == "ALARM", 30);
        var reader = pages.Last(page => page.State == WebSocketState.Open);
        using var patience = new CancellationTokenSource(Bedroom.Patience);
        byte[] buffer = new byte[1 << 17];
        for (string news = ""; !news.Contains("\"sounding\":true");)
        {
            news = Encoding.UTF8.GetString(buffer, 0, (await reader.ReceiveAsync(buffer, patience.Token)).Count);
        }

        Array.ForEach(pages, page => page.Dispose());
    }

    [UnixFact]
    [UnsupportedOSPlatform("windows")]
    public async Task Everything_in_the_folder_is_the_owners_alone_and_a_second_hub_is_kept_out()
    {
        await using var room = new Bedroom(WornDevice.Tones((4, 30)));
        room.Options = room.Options with { Token = null };
        string link = AccessToken.For(room.Start().Options).LinkTo(new("http://localhost/"));
        room.Run(40);
        room.Hub.Diary.Change(room.Events(DiaryKind.Alarm)[0].Id, alarm => alarm with { Verdict = EventVerdict.Seizure });
        room.Run(1);

        string root = room.Options.Folder.Root;
        string[] paths = [root, .. Directory.GetFileSystemEntries(root, "*", SearchOption.AllDirectories)];
        Assert.Equal(3, paths.Count(path => path.EndsWith(".bdf", StringComparison.Ordinal)));
        Assert.All(paths, path => Assert.Equal((path, 0), (path, (int)File.GetUnixFileMode(path) & 0b000_111_111)));
        Assert.Matches(@"#token=[\w-]{32}$", link);
        Assert.Equal(link, AccessToken.For(room.Options).LinkTo(new("http://localhost/")));
        Assert.StartsWith("Another hub", Assert.Throws<IOException>(room.Options.Folder.Claim).Message);
    }

    private static async Task<ClientWebSocket> OpenSocketAsync(Bedroom room, string token)
    {
        var socket = new ClientWebSocket { Options = { CollectHttpResponseDetails = true, Proxy = null } };
        socket.Options.AddSubProtocol("eegedge");
        socket.Options.AddSubProtocol($"token.{Convert.ToHexString(Encoding.UTF8.GetBytes(token))}");
        await Record.ExceptionAsync(() => socket.ConnectAsync(new($"ws://{room.Address.Authority}/api/live"), CancellationToken.None));
        return socket;
    }
}
