using System.Diagnostics;
using System.Net;
using System.Net.Http.Json;
using System.Net.Sockets;
using System.Net.WebSockets;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text.Json;
using EegEdge.Cli;
using EegEdge.Cli.Hub;
using EegEdge.Hub.Diary;
using EegEdge.Hub.Eeg;

namespace EegEdge.Hub.Tests;

public sealed class HubCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    [Theory]
    [InlineData("", 2, "--port")]
    [InlineData("--demo --port COM1", 2, "leave out --port")]
    [InlineData("--demo --listen 8740", 2, "an address and a port")]
    [InlineData("--demo --listen 127.0.0.1:70000", 2, "an address and a port")]
    [InlineData("--demo --notify ftp://localhost/hunter2", 2, "begins http://")]
    [InlineData("--demo --mqtt mqtt://carer:hunter2@localhost", 2, "EEGEDGE_MQTT")]
    [InlineData("--demo --host-name a:1", 2, "no port")]
    [InlineData("--demo --key key.pem", 2, "--certificate")]
    [InlineData("--demo --certificate JUNK", 1, "no certificate with its private key")]
    [InlineData("--port browser --listen TAKEN", 1, "cannot listen")]
    [InlineData("--show-code", 1, "holds no token")]
    public async Task A_wrong_call_gets_one_sentence_that_repeats_no_secret(string arguments, int exitCode, string expected)
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();
        arguments = arguments.Replace("JUNK", _folder.Write("junk.pem", "junk")).Replace("TAKEN", $"{taken.LocalEndpoint}");
        using StringWriter output = new(), error = new();
        string[] call = ["hub", "--data", _folder.PathOf("hub"), .. arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries)];

        Assert.Equal(
            exitCode, await CommandLine.RunAsync(call, new Terminal(output, error), CancellationToken.None).WaitAsync(Bedroom.Patience));
        Assert.Contains(expected, Assert.Single(error.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries)));
        Assert.DoesNotContain("hunter2", $"{output}{error}");
    }

    [Fact]
    public async Task The_demo_serves_TLS_logs_no_secret_and_when_killed_keeps_what_it_showed()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using var certificate = new CertificateRequest("CN=localhost", key, HashAlgorithmName.SHA256)
            .CreateSelfSigned(DateTimeOffset.UnixEpoch, DateTimeOffset.UnixEpoch.AddYears(200));
        var data = new HubFolder(_folder.PathOf("hub"));
        using var hub = Start(
            "--demo", "--data", data.Root, "--listen", "127.0.0.1:0",
            "--certificate", _folder.Write("hub.pem", certificate.ExportCertificatePem()),
            "--key", _folder.Write("hub.key", key.ExportPkcs8PrivateKeyPem()));
        double shownUntil;
        try
        {
            var page = new Uri(await hub.StandardOutput.ReadLineAsync().WaitAsync(Bedroom.Patience));
            Assert.Matches(@"^https://127\.0\.0\.1:\d+/$", page.OriginalString);
            var handler = new SocketsHttpHandler { UseProxy = false };
            handler.SslOptions.RemoteCertificateValidationCallback = (_, offered, _, _) => certificate.Equals(offered);
            using var http = new HttpClient(handler) { BaseAddress = page };
            http.DefaultRequestHeaders.Authorization = new("Bearer", File.ReadAllText(data.Token).Trim());

            shownUntil = await WatchEegAsync(http, seconds: 8);
            (await http.PostAsJsonAsync("api/events", new { note = "seen" })).EnsureSuccessStatusCode();
        }
        finally
        {
            hub.Kill();
            await hub.WaitForExitAsync();
        }

        Assert.DoesNotContain(
            File.ReadAllText(data.Token).Trim(), await hub.StandardOutput.ReadToEndAsync() + await hub.StandardError.ReadToEndAsync());
        Assert.Contains(new DiaryDatabase(data.Database).ReadEvents(), item => item.Note == "seen");
        var last = EegFile.In(data.RecentEeg).Last(file => file.TryOpen() is not null);
        Assert.True(last.Position + last.TryOpen().DurationSeconds >= shownUntil - 5);
    }

    [Fact]
    public void The_QR_code_on_the_terminal_reads_back_as_the_link()
    {
        const string Link = "http://192.168.1.20:8740/#token=q3J0_cW1kZ-8v4hT2nXbLs9yPaEuR7mD";
        const int Scale = 4;
        using var screen = new StringWriter();
        HubWelcome.ShowCode(screen, Link);

        string[] lines =
            [.. screen.ToString().Split('\n').Where(line => line.StartsWith('\e')).Select(line => line.Split('m')[1].Split('\e')[0])];
        int width = lines[0].Length * Scale, height = lines.Length * 2 * Scale;
        byte[] grey = [.. Enumerable.Range(0, width * height).Select(pixel =>
        {
            int row = pixel / width / Scale;
            return (byte)((row % 2 == 0 ? "█▀" : "█▄").Contains(lines[row / 2][pixel % width / Scale]) ? 0 : 255);
        })];
        Assert.Equal(Link, new ZXing.BarcodeReaderGeneric().Decode(grey, width, height, ZXing.RGBLuminanceSource.BitmapFormat.Gray8).Text);
    }

    public void Dispose() => _folder.Dispose();

    private static Process Start(params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(CommandLine).Assembly.Location, "hub", .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (string variable in start.Environment.Keys.Where(name => name.StartsWith("EEGEDGE_", StringComparison.Ordinal)).ToList())
        {
            start.Environment.Remove(variable);
        }

        return Process.Start(start);
    }

    /// <returns>The position of the last EEG that was shown.</returns>
    private static async Task<double> WatchEegAsync(HttpClient http, double seconds)
    {
        using var patience = new CancellationTokenSource(Bedroom.Patience);
        using var socket = new ClientWebSocket();
        await socket.ConnectAsync(new($"wss://{http.BaseAddress.Authority}/api/live"), http, patience.Token);
        var positions = new List<double>();
        while (positions.Count == 0 || positions[^1] - positions[0] < seconds)
        {
            await using var message = WebSocketStream.CreateReadableMessageStream(socket);
            using var news = await JsonDocument.ParseAsync(message, cancellationToken: patience.Token);
            positions.AddRange(
                news.RootElement.GetProperty("traces").EnumerateArray().Select(piece => piece.GetProperty("position").GetDouble()));
        }

        return positions[^1];
    }
}
