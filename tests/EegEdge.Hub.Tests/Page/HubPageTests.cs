using System.Net;
using System.Text.Json;
using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.Devices.Tests.Page;
using EegEdge.Firmware.Configuration;
using EegEdge.Hub.Diary;
using EegEdge.Hub.Learning;
using EegEdge.Hub.Links;
using EegEdge.Hub.Web;
using EegEdge.Protocol;
using EegEdge.Recordings;
using EegEdge.Simulator.Peripherals;
using EegEdge.Simulator.Signals;
using Microsoft.Playwright;

namespace EegEdge.Hub.Tests.Page;

public sealed class HubPageTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const int A4TextPixels = 688;

    /// <summary>
    /// This tests the way from an electrode to a new model. It measures nothing: the built-in model has seen this patient.
    /// </summary>
    [NightFact]
    public async Task A_real_seizure_wakes_two_phones_and_ends_in_a_report_and_a_new_model()
    {
        var builtIn = ModelFile.Load(null);
        await using var ntfy = await WebhookServer.StartAsync();
        await using var room = new Bedroom(board => RealNight(board, builtIn), builtIn);
        room.Options = room.Options with { Notify = ntfy.Address };
        await room.ServeAsync();
        await using var bedside = await Phone.ScanAsync(chromium.Browser, room.Address, room.Options);
        await using var nextDoor = await Phone.ScanAsync(chromium.Browser, room.Address, room.Options);
        room.Run(30);
        await bedside.ShowsAsync("#link", "live");
        Assert.DoesNotContain("token", bedside.Page.Url);

        room.RunUntil(status => status.State == "ALARM", 80);
        Assert.InRange(room.Device.Board.Seconds, 70, 110);
        Assert.Contains("seizure", (await ntfy.NextAsync()).Text);
        await bedside.ShowsAsync("#headline", "Seizure alarm");
        await bedside.SoundsAsync();

        room.RunUntil(status => status.State == "OK", 120);
        await nextDoor.ShowsAsync("#detail", @"began at 03:0\d.* and lasted \d:\d\d, and nobody has answered");
        await nextDoor.SoundsAsync();
        await nextDoor.InspectAsync("unanswered");
        await nextDoor.PressAsync("Acknowledge");
        await room.AttendAsync();
        room.Run(2);
        await bedside.FallsSilentAsync();
        Assert.False(room.Device.IsSounding);

        // The synthetic wearer's rhythm stands in for an artefact, so that there is a false alarm to learn from.
        room.Run(20);
        room.Device.Reboot(board => SyntheticWearer.Frames(board, WearerScript.Story));
        room.RunUntil(status => status.State == "ALARM", 60);
        room.RunUntil(status => status.State == "OK", 60);
        room.Acknowledge();
        room.Run(2);

        await JudgeAsync(bedside, room);
        await ReadReportAsync(bedside);
        await LearnAsync(bedside, room, builtIn);
    }

    [BrowserFact]
    public async Task A_page_asks_for_the_token_sounds_when_it_loses_the_hub_and_finds_it_again()
    {
        await using var room = await new Bedroom().ServeAsync();
        room.Run(8);
        room.Device.Say(
            LinkProtocol.Frame("device 00000000 protocol=1 firmware=1 name=<i>Bed</i> rate=200 gain=24 buzzer=1 leadoff=1 prolonged=60"));
        room.Run(0.2);
        await using var phone = await Phone.OpenAsync(chromium.Browser, room.Address.ToString());
        await phone.Page.GetByLabel("Token").FillAsync("wrong");
        await phone.PressAsync("Open");
        await phone.ShowsAsync("#token-result", "needs the hub's token");
        await phone.InspectAsync("sign-in");
        await phone.Page.GetByLabel("Token").FillAsync(room.Options.Token);
        await phone.PressAsync("Open");
        await phone.ShowsAsync("#link", "^<i>Bed</i>: live$");
        await phone.ShowsAsync("#traces-scale", "µV a lane");

        await phone.Page.GetByText("Report a seizure").ClickAsync();
        await phone.Page.GetByLabel("It began at").FillAsync("2026-03-01T02:59:30");
        await phone.InspectAsync("watch");
        await phone.PressAsync("Add to the diary");
        await phone.ShowsAsync("#seizure-result", "is in the diary");
        Assert.Equal(new DateTimeOffset(2026, 3, 1, 2, 59, 30, TimeSpan.Zero), Assert.Single(room.Events(DiaryKind.Reported)).Start);

        await phone.GoToAsync("Checks");
        await phone.PressAsync("Send a test alarm");
        await room.AttendAsync();
        await phone.ShowsAsync("#headline", "Test alarm");
        await phone.SoundsAsync();
        await phone.InspectAsync("checks");
        room.Acknowledge();
        await phone.FallsSilentAsync();

        await room.StopAsync();
        await phone.ShowsAsync("#headline", "Hub lost");
        await phone.SoundsAsync();
        await phone.GoToAsync("Watch");
        await phone.InspectAsync("hub-lost");
        await phone.PressAsync("Acknowledge");
        await phone.FallsSilentAsync();

        (await room.ServeAsync()).Run(6);
        await phone.ShowsAsync("#headline", "Normal");
    }

    /// <summary>The hub has its own threads and the real clock here, so the test only waits for what must come in the end.</summary>
    [BrowserFact]
    public async Task A_page_relays_a_device_by_Web_Bluetooth_in_both_directions()
    {
        await using var room = new Bedroom(WornDevice.Tones((4, 1e6)), passkey: WornDevice.Passkey);
        var options = room.Options with { Time = TimeProvider.System, Listen = new(IPAddress.Loopback, 0) };
        var link = new QueuedLink("the browser");
        using var stop = new CancellationTokenSource(Bedroom.Patience);
        await using var hub = new BedsideHub(options, link, new HubTroubles(options.Warn));
        await using var server = await HubServer.StartAsync(hub, AccessToken.For(options), link);
        var running = hub.RunAsync(stop.Token);
        await using var laptop = await Phone.ScanAsync(chromium.Browser, HubAddress.Of(options, server.Endpoint), options);
        await laptop.PressAsync("Connect by Bluetooth");

        var (board, packets) = (room.Device.Board, new List<string>());
        board.Ble.BytesHeard += bytes => packets.Add(Convert.ToBase64String(bytes));
        async Task RelayUntilAsync(Func<bool> condition)
        {
            while (!condition())
            {
                await Task.Delay(20, stop.Token);
                board.RunFor(board.Ble.IsAuthenticated ? 0.2 : 0);
                var answer = await laptop.Page.EvaluateAsync<JsonElement>("packets => bridge.exchange(packets)", packets.ToArray());
                packets.Clear();
                byte[] written = answer.GetProperty("written").GetBytesFromBase64();
                if (board.Ble.IsAuthenticated)
                {
                    board.Ble.Send(written);
                }
                else if (written.Length > 0)
                {
                    // As on a board, the first write starts the pairing and is lost.
                    board.Ble.Connect(SimulatedBle.SmallestMtu);
                    board.Ble.Pair(WornDevice.Passkey);
                }
            }
        }

        await RelayUntilAsync(() => hub.Vigil.Status is { State: "ALARM", Name: "EegEdge-4F2A" } && hub.Traces.After(0).Count > 0);
        await RelayUntilAsync(() =>
        {
            _ = hub.Vigil.AcknowledgeAsync();
            return board.Firmware.Status.IsAcknowledged;
        });
        await stop.CancelAsync();
        await running;
    }

    /// <summary>A seizure from 70 s to 110 s, with 10 s of the same patient's calm EEG repeated around it.</summary>
    private static IEnumerable<int[]> RealNight(DeviceSettings board, Model model)
    {
        string calm = Clip("15_sz1_preictal");
        string[] night = [.. Enumerable.Repeat(calm, 7), Clip("03_sz1_ictal"), .. Enumerable.Repeat(calm, 100)];
        var mixer = new InputMixer(model.Derivations, board);
        return night.SelectMany(path => RecordedFrames.BySegment(Recording.Open(path).Select(model.Derivations), mixer, board.SampleRate))
            .SelectMany(segment => segment.Frames);

        static string Clip(string name) => RealData.PathOf($"chbmit/chb01/chb01_{name}.edf");
    }

    private static async Task JudgeAsync(Phone phone, Bedroom room)
    {
        await phone.GoToAsync("Diary");
        var items = phone.Page.Locator("#diary-events > li");
        await items.First.GetByRole(AriaRole.Button, new() { Name = "False" }).ClickAsync();
        await items.Last.GetByRole(AriaRole.Button, new() { Name = "Seizure" }).ClickAsync();
        await phone.ShowsAsync("#diary-events", @"^False alarm[\s\S]*Seizure1 Mar");
        await items.First.GetByLabel("Note").FillAsync("Brushing teeth");
        await phone.InspectAsync("diary");
        await items.Last.GetByLabel("Note").FillAsync("<b>left arm</b> jerked");
        await items.Last.GetByLabel("Note").BlurAsync();
        await Eventually.HoldsAsync(() => room.Events(DiaryKind.Alarm)[0].Note == "<b>left arm</b> jerked");

        var download = await phone.Page.RunAndWaitForDownloadAsync(() => phone.PressAsync("Save EEG"));
        Assert.InRange(Recording.Open(await download.PathAsync()).DurationSeconds, 150, 360);
    }

    private static async Task ReadReportAsync(Phone phone)
    {
        await phone.GoToAsync("Report");
        await phone.Page.GetByLabel("From", new() { Exact = true }).FillAsync("2026-02-20");
        await phone.Page.GetByLabel("To", new() { Exact = true }).FillAsync("2026-03-01");
        await phone.PressAsync("Make the report");
        var report = phone.Page.FrameLocator("#report-view");
        Assert.Equal("1", await report.Locator(".tiles b").First.TextContentAsync());
        await report.GetByText("Note: <b>left arm</b> jerked").WaitForAsync();
        Assert.Equal(2, await report.GetByLabel("EEG", new() { Exact = true }).CountAsync());
        await phone.InspectAsync("report");

        var paper = await phone.Page.Context.NewPageAsync();
        await paper.SetContentAsync(await phone.Page.Locator("#report-view").GetAttributeAsync("srcdoc"));
        await paper.SetViewportSizeAsync(A4TextPixels, 1000);
        await paper.EmulateMediaAsync(new() { Media = Media.Print, ColorScheme = ColorScheme.Light });
        await paper.ScreenshotAsync(new() { Path = Phone.PathOfPicture("report-printed"), FullPage = true });
        Assert.Equal(A4TextPixels, await paper.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        await paper.CloseAsync();
    }

    private static async Task LearnAsync(Phone phone, Bedroom room, Model builtIn)
    {
        string original = ModelShelf.ChecksumOf(builtIn);
        await phone.GoToAsync("Model");
        await phone.PressAsync("Learn from the verdicts");
        await phone.ShowsAsync("#model-result", "^(?!Learning\\. ).");
        Assert.Equal("Nothing has been uploaded yet.", await phone.Page.Locator("#model-result").TextContentAsync());
        await phone.ShowsAsync("#comparison", @"tried on 1 event that it has not seen[\s\S]*Seizures found1 of 1[01] of 1");
        await phone.InspectAsync("model");
        string adapted = room.Hub.Models.Candidate.Checksum;
        room.Run(2);
        Assert.Equal((original, true), (room.Hub.Vigil.Device.Model.Crc, adapted != original));

        await phone.PressAsync("Upload the new model");
        await room.AttendAsync();
        await phone.ShowsAsync("#model-active", $"stored model, {adapted}");
        room.RunUntil(status => status is { Level: not null, Alarm: null }, 20);

        await phone.PressAsync("Put the previous model back");
        await room.AttendAsync();
        await phone.ShowsAsync("#model-active", original);
    }
}

/// <summary>A fact that is skipped, visibly, without Chromium or the real recordings.</summary>
public sealed class NightFactAttribute : FactAttribute
{
    public NightFactAttribute() => Skip = new BrowserFactAttribute().Skip ?? new DataFactAttribute().Skip;
}
