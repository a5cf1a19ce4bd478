using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Deque.AxeCore.Playwright;
using EegEdge.Hub.Web;
using Microsoft.Playwright;

namespace EegEdge.Hub.Tests.Page;

/// <summary>The hub's page in a browser of a phone's size.</summary>
internal sealed class Phone : IAsyncDisposable
{
    private static readonly float Patience = (float)Bedroom.Patience.TotalMilliseconds;

    private readonly ConcurrentQueue<string> _errors = new();

    private Phone(IPage page)
    {
        Page = page;
        page.SetDefaultTimeout(Patience);
        page.PageError += (_, error) => _errors.Enqueue(error);
    }

    public IPage Page { get; }

    /// <summary>Opens the link in the hub's QR code, and taps once to allow sound.</summary>
    public static async Task<Phone> ScanAsync(IBrowser browser, Uri hub, HubOptions options)
    {
        var phone = await OpenAsync(browser, AccessToken.For(options).LinkTo(hub));
        await phone.Page.Locator("h1").ClickAsync();
        return phone;
    }

    public static async Task<Phone> OpenAsync(IBrowser browser, string address)
    {
        var context = await browser.NewContextAsync(new()
        {
            ViewportSize = new() { Width = 360, Height = 740 },
            ReducedMotion = ReducedMotion.Reduce,
            Locale = "en-GB",
            TimezoneId = "UTC",
        });
        var phone = new Phone(await context.NewPageAsync());
        await phone.Page.AddInitScriptAsync(scriptPath: Repository.PathOf("tests/EegEdge.Devices.Tests/Page/bridge.js"));
        await phone.Page.GotoAsync(address);
        return phone;
    }

    public static string PathOfPicture(string name) => Path.Combine(AppContext.BaseDirectory, "screenshots", $"{name}.png");

    public Task PressAsync(string button) => Page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).First.ClickAsync();

    public Task GoToAsync(string screen) => Page.GetByRole(AriaRole.Link, new() { Name = screen }).ClickAsync();

    /// <summary>Waits until an element can be seen with such a text.</summary>
    public Task ShowsAsync(string selector, string pattern) =>
        Assertions.Expect(Page.Locator(selector).Locator("visible=true"))
            .ToContainTextAsync(new Regex(pattern), new() { Timeout = Patience });

    /// <summary>Waits for the page to start a tone.</summary>
    public async Task SoundsAsync()
    {
        await Page.EvaluateAsync("() => { bridge.tones.length = 0; }");
        while (!await Page.EvaluateAsync<bool>("() => bridge.tones.length > 0 && sounder.isReady").WaitAsync(Bedroom.Patience))
        {
            await Page.Locator("#now.sounding").WaitForAsync();
            await Task.Delay(100);
        }
    }

    public Task FallsSilentAsync() => Page.Locator("#now:not(.sounding)").WaitForAsync(new() { State = WaitForSelectorState.Attached });

    /// <summary>Holds the screen to axe's rules in light and dark, and keeps a picture of each beside the test's binaries.</summary>
    public async Task InspectAsync(string name)
    {
        foreach (var scheme in new[] { ColorScheme.Light, ColorScheme.Dark })
        {
            await Page.EmulateMediaAsync(new() { ColorScheme = scheme });
            await Page.EvaluateAsync("() => draw()");
            await Page.ScreenshotAsync(new() { Path = PathOfPicture($"{name}-{scheme}"), FullPage = true });
            var findings = await Page.RunAxe(new() { Iframes = false });
            Assert.Empty(findings.Violations.SelectMany(rule => rule.Nodes.Select(node => $"{name}, {rule.Id}: {node.Html}")));
        }

        Assert.True(
            await Page.EvaluateAsync<bool>("() => document.documentElement.scrollWidth <= innerWidth"), $"{name} scrolls sideways.");
    }

    public async ValueTask DisposeAsync()
    {
        await Page.Context.CloseAsync();
        Assert.Empty(_errors);
    }
}
