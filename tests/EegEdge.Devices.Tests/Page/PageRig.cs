using System.Text.Json;
using System.Text.RegularExpressions;
using Deque.AxeCore.Playwright;
using EegEdge.Core;
using EegEdge.Devices.Boards;
using EegEdge.Simulator;
using EegEdge.Simulator.Peripherals;
using Microsoft.Playwright;

namespace EegEdge.Devices.Tests.Page;

/// <summary>
/// The page in a browser, linked to the real firmware on a simulated board. Both run on the test's clock, in step.
/// </summary>
internal sealed class PageRig : IAsyncDisposable
{
    private const int Passkey = 482_913;
    private const int StepMilliseconds = 500;

    /// <summary>The one file that the tool writes. A phone opens that, and a desktop the sources, so both are tested.</summary>
    private static readonly Lazy<string> Bundled = new(() =>
    {
        string path = Path.Combine(AppContext.BaseDirectory, "monitor.html");
        File.WriteAllText(path, WebPages.Monitor());
        return path;
    });

    private readonly List<string> _packets = [];
    private readonly List<string> _errors = [];
    private readonly BrowserNewContextOptions _screen;
    private SimulatedLink _link;

    private PageRig(IPage page, BrowserNewContextOptions screen, ToneWearer wearer, bool latches)
    {
        (Page, _screen) = (page, screen);
        page.PageError += (_, error) => _errors.Add(error);

        var settings = BoardProfile.Default.ToSettings();
        (settings.Name, settings.Passkey, settings.ProlongedSeconds) = ("EegEdge-4F2A", Passkey, 30);
        settings.LatchEnabled = latches;
        var frames = Enumerable.Range(0, int.MaxValue)
            .Select(frame => (int)(wearer.MicrovoltsAt((double)frame / settings.SampleRate) / Units.MicrovoltsPerCode))
            .Select(code => Enumerable.Repeat(code, settings.InputCount).ToArray());
        Device = new SimulatedDevice(new DeviceOptions(settings, SyntheticModel.Create().ToBytes())).Boot(frames);
    }

    public IPage Page { get; }

    public SimulatedDevice Device { get; }

    public static async Task<PageRig> OpenAsync(IBrowser browser, ToneWearer wearer, bool onPhone = false, bool latches = true)
    {
        var screen = new BrowserNewContextOptions
        {
            ViewportSize = onPhone ? new() { Width = 360, Height = 780 } : new() { Width = 960, Height = 720 },
            ColorScheme = onPhone ? ColorScheme.Dark : ColorScheme.Light,
            ReducedMotion = ReducedMotion.Reduce,
            Locale = "en-GB",
            TimezoneId = "UTC",
        };
        var page = await (await browser.NewContextAsync(screen)).NewPageAsync();
        await page.Clock.InstallAsync(new() { TimeDate = ManualTime.Start.UtcDateTime.AddHours(-1) });
        await page.Clock.PauseAtAsync(ManualTime.Start.UtcDateTime);
        await page.AddInitScriptAsync(scriptPath: Repository.PathOf("tests/EegEdge.Devices.Tests/Page/bridge.js"));
        await page.GotoAsync(new Uri(onPhone ? Bundled.Value : Repository.PathOf("web/monitor.html")).AbsoluteUri);
        return new PageRig(page, screen, wearer, latches);
    }

    /// <summary>Whether the device's lines lose the fields that its first firmware did not have.</summary>
    public bool IsOldFirmware { get; set; }

    /// <param name="link">The device's Bluetooth, its UART, or its one-way console.</param>
    public async Task ConnectAsync(SimulatedLink link)
    {
        _link = link;
        if (IsOldFirmware)
        {
            link.LineHeard += line => _packets.Add(Convert.ToBase64String(OldFirmware.Reword(line)));
        }
        else
        {
            link.BytesHeard += bytes => _packets.Add(Convert.ToBase64String(bytes));
        }

        await PressAsync(link == Device.Ble ? "Connect by Bluetooth" : "Connect by cable");
    }

    public Task PressAsync(string button) => Page.GetByRole(AriaRole.Button, new() { Name = button }).ClickAsync();

    public Task<string> TextAsync(string id) => Page.Locator($"#{id}").TextContentAsync();

    public Task SetReachableAsync(bool isReachable) =>
        Page.EvaluateAsync("isReachable => bridge.setReachable(isReachable)", isReachable);

    /// <summary>Delivers bytes as if the device had sent them.</summary>
    public Task InjectAsync(byte[] bytes) =>
        Page.EvaluateAsync("packet => { bridge.exchange([packet]); }", Convert.ToBase64String(bytes));

    public async Task RunAsync(double seconds)
    {
        for (int elapsed = 0; elapsed < seconds * 1000; elapsed += StepMilliseconds)
        {
            Device.RunFor(StepMilliseconds / 1000.0);
            await Page.Clock.RunForAsync(StepMilliseconds);
            var answer = await Page.EvaluateAsync<JsonElement>("packets => bridge.exchange(packets)", _packets.ToArray());
            _packets.Clear();
            Forward(answer.GetProperty("isOpen").GetBoolean(), answer.GetProperty("written").GetBytesFromBase64());
        }
    }

    public async Task RunUntilAsync(string headline, double limitSeconds)
    {
        for (double end = Device.Seconds + limitSeconds; Device.Seconds < end && await TextAsync("headline") != headline;)
        {
            await RunAsync(StepMilliseconds / 1000.0);
        }

        Assert.Equal(headline, await TextAsync("headline"));
    }

    /// <summary>Runs on for two seconds, and says whether the page made a sound in them.</summary>
    public async Task<bool> IsSoundingAsync()
    {
        await Page.EvaluateAsync("bridge.tones.length = 0");
        await RunAsync(2);
        return await Page.EvaluateAsync<bool>("bridge.tones.length > 0");
    }

    /// <summary>
    /// Holds the page as it stands to axe's accessibility rules, and keeps a picture of it beside the test's binaries.
    /// </summary>
    public async Task InspectAsync(string pictureName)
    {
        await Page.ScreenshotAsync(
            new() { Path = Path.Combine(AppContext.BaseDirectory, "screenshots", $"{pictureName}.png"), FullPage = true });
        Assert.True(
            await Page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"),
            "The page scrolls sideways.");

        // Axe needs timers, and this page's clock is paused, so it examines a copy with the styles but not the scripts.
        await using var context = await Page.Context.Browser.NewContextAsync(_screen);
        var copy = await context.NewPageAsync();
        string styles = string.Concat(Regex.Matches(WebPages.Monitor(), "<style>.*?</style>", RegexOptions.Singleline));
        await copy.SetContentAsync(Regex.Replace(await Page.ContentAsync(), "<script.*</script>", styles, RegexOptions.Singleline));
        Assert.Empty((await copy.RunAxe()).Violations.SelectMany(rule => rule.Nodes.Select(node => $"{rule.Id}: {node.Html}")));
    }

    public async ValueTask DisposeAsync()
    {
        await Page.Context.CloseAsync();
        Assert.Empty(_errors);
    }

    /// <summary>
    /// As on a board, a write is what starts the pairing, and that write is lost. No pairing outlasts its connection.
    /// </summary>
    private void Forward(bool isOpen, byte[] written)
    {
        var radio = Device.Ble;
        if (_link != radio || (isOpen && radio.IsAuthenticated))
        {
            _link.Send(written);
        }
        else if (!isOpen)
        {
            radio.IsConnected = false;
        }
        else if (written.Length > 0)
        {
            radio.Connect(SimulatedBle.SmallestMtu);
            radio.Pair(Passkey);
        }
    }
}
