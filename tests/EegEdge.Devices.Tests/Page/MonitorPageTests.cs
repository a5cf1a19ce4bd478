using EegEdge.Protocol;

namespace EegEdge.Devices.Tests.Page;

public sealed class MonitorPageTests(Chromium chromium) : IClassFixture<Chromium>
{
    [BrowserFact]
    public async Task Over_Bluetooth_a_seizure_sounds_until_it_is_acknowledged_and_then_stays_in_the_trend()
    {
        await using var rig = await PageRig.OpenAsync(chromium.Browser, new ToneWearer(26, 56));
        await rig.InspectAsync("not-connected");
        await rig.ConnectAsync(rig.Device.Ble);
        await rig.RunUntilAsync("Normal", 8);
        Assert.False(await rig.IsSoundingAsync());
        Assert.Equal("EegEdge-4F2A: live", await rig.TextAsync("link"));

        await rig.RunUntilAsync("Seizure alarm", 40);
        await rig.RunAsync(6);
        Assert.True(await rig.IsSoundingAsync());
        await rig.InspectAsync("alarm");

        await rig.PressAsync("Acknowledge");
        Assert.False(await rig.IsSoundingAsync());
        Assert.True(rig.Device.Firmware.Status.IsAcknowledged);

        await rig.RunUntilAsync("Normal", 40);
        Assert.Matches("(?i)was (very )?high", await rig.Page.Locator("#trend").GetAttributeAsync("aria-label"));
        Assert.Matches("Acknowledged.*Seizure alarm", await rig.TextAsync("events"));
        await rig.InspectAsync("normal");
    }

    [BrowserTheory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task An_alarm_that_nobody_answers_outlasts_its_seizure_and_says_when_it_began(bool isOldFirmware)
    {
        await using var rig = await PageRig.OpenAsync(chromium.Browser, new ToneWearer(4, 30), onPhone: true, latches: !isOldFirmware);
        rig.IsOldFirmware = isOldFirmware;
        await rig.ConnectAsync(rig.Device.Uart);
        await rig.RunUntilAsync("Seizure alarm", 24);
        await rig.RunUntilAsync("Unanswered alarm", 30);
        await rig.RunAsync(6);

        Assert.True(await rig.IsSoundingAsync());
        Assert.Matches(@"began at 12:00 and lasted 0:[12]\d,", await rig.TextAsync("detail"));
        Assert.DoesNotContain("Normal", await rig.Page.Locator("#now").InnerTextAsync());
        await rig.InspectAsync("unanswered");

        await rig.PressAsync("Acknowledge");
        await rig.RunUntilAsync("Normal", 4);
        Assert.False(await rig.IsSoundingAsync());
    }

    [BrowserFact]
    public async Task A_page_that_connects_after_the_seizure_still_sounds()
    {
        await using var rig = await PageRig.OpenAsync(chromium.Browser, new ToneWearer(4, 30));
        rig.Device.RunFor(70);
        await rig.ConnectAsync(rig.Device.Ble);

        await rig.RunUntilAsync("Unanswered alarm", 6);
        Assert.True(await rig.IsSoundingAsync());

        // A device that lost its power before it had stored the alarm comes back without it.
        await rig.InjectAsync([10, .. LinkProtocol.Frame($"state 00000000 {ScriptedDevice.State(uptime: 1)} latched=0")]);
        Assert.Equal("Unanswered alarm", await rig.TextAsync("headline"));
    }

    [BrowserTheory]
    [InlineData("bluetooth")]
    [InlineData("cable")]
    public async Task A_lost_link_takes_the_level_away_sounds_and_mends_itself(string link)
    {
        await using var rig = await PageRig.OpenAsync(chromium.Browser, ToneWearer.AtRest, onPhone: link == "bluetooth");
        await rig.ConnectAsync(link == "bluetooth" ? rig.Device.Ble : rig.Device.Uart);
        await rig.RunUntilAsync("Normal", 8);

        await rig.SetReachableAsync(false);
        await rig.RunUntilAsync("Link lost", 4);
        Assert.True(await rig.IsSoundingAsync());
        Assert.DoesNotContain("good", await rig.TextAsync("channels"));
        await rig.InspectAsync($"lost-{link}");

        await rig.PressAsync("Acknowledge");
        Assert.False(await rig.IsSoundingAsync());

        await rig.SetReachableAsync(true);
        await rig.RunUntilAsync("Normal", 8);
        await rig.PressAsync("Disconnect");
        await rig.RunAsync(4);
        Assert.Equal(("Not connected", false), (await rig.TextAsync("headline"), await rig.IsSoundingAsync()));
    }

    [BrowserFact]
    public async Task A_loose_electrode_is_named_and_a_dead_chip_is_never_shown_as_Normal()
    {
        await using var rig = await PageRig.OpenAsync(chromium.Browser, ToneWearer.AtRest, onPhone: true);
        await rig.ConnectAsync(rig.Device.Uart);
        await rig.RunUntilAsync("Normal", 8);

        rig.Device.Adc.SetLooseElectrodes(["F7"]);
        await rig.RunAsync(4);
        Assert.Matches("F7-T7 lead off.*F8-T8 good", await rig.TextAsync("channels"));
        await rig.InspectAsync("lead-off");

        rig.Device.Adc.IsConnected = false;
        await rig.RunUntilAsync("Cannot judge", 1);
        Assert.True(await rig.IsSoundingAsync());

        await rig.PressAsync("Mute 5 min");
        await rig.RunAsync(1);
        Assert.False(await rig.IsSoundingAsync());
        Assert.InRange(rig.Device.Firmware.Status.Alerts.MuteSecondsLeft, 290, 300);
        Assert.StartsWith("Unmute (4:5", await rig.TextAsync("mute"));
    }

    [BrowserFact]
    public async Task On_the_one_way_console_acknowledging_silences_the_page_until_the_seizure_is_prolonged()
    {
        await using var rig = await PageRig.OpenAsync(chromium.Browser, new ToneWearer(4, 100));
        await rig.ConnectAsync(rig.Device.Console);
        await rig.RunUntilAsync("Seizure alarm", 24);

        await rig.PressAsync("Acknowledge");
        Assert.False(await rig.IsSoundingAsync());

        // After a lost link it cannot be sure that this is the same seizure.
        await rig.SetReachableAsync(false);
        await rig.RunUntilAsync("Link lost", 4);
        Assert.Contains("last report was a seizure alarm", await rig.TextAsync("detail"));
        await rig.SetReachableAsync(true);
        await rig.RunUntilAsync("Seizure alarm", 4);
        Assert.True(await rig.IsSoundingAsync());
        await rig.PressAsync("Acknowledge");

        await rig.RunUntilAsync("Long seizure", 40);
        Assert.True(await rig.IsSoundingAsync());
        Assert.Contains("did not take that", await rig.TextAsync("notice"));
    }

    [BrowserFact]
    public async Task Damaged_lines_are_ignored_and_a_devices_text_stays_text()
    {
        await using var rig = await PageRig.OpenAsync(chromium.Browser, ToneWearer.AtRest);
        await rig.ConnectAsync(rig.Device.Uart);
        await rig.RunUntilAsync("Normal", 8);

        byte[] noise = new byte[20_000];
        new Random(1).NextBytes(noise);
        byte[] damaged = LinkProtocol.Frame($"state 00000001 {ScriptedDevice.State("ALARM")}");
        damaged[10] ^= 1;
        await rig.InjectAsync([.. noise, 10, .. damaged, .. LinkProtocol.Frame("device 00000002 protocol=1 name=<i>Board</i>")]);

        Assert.Equal(("Normal", "<i>Board</i>: live"), (await rig.TextAsync("headline"), await rig.TextAsync("link")));
    }

    [BrowserFact]
    public async Task A_device_that_cannot_be_reached_gives_a_message_and_another_try()
    {
        await using var rig = await PageRig.OpenAsync(chromium.Browser, ToneWearer.AtRest);
        await rig.SetReachableAsync(false);
        await rig.ConnectAsync(rig.Device.Ble);
        Assert.Contains("out of reach", await rig.TextAsync("notice"));

        await rig.SetReachableAsync(true);
        await rig.PressAsync("Connect by Bluetooth");
        await rig.RunUntilAsync("Normal", 8);
    }
}
