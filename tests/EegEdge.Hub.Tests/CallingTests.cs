using EegEdge.Devices.Messages;
using EegEdge.Devices.Monitoring;
using EegEdge.Hub.Calling;
using EegEdge.Hub.Watching;
using EegEdge.Protocol;

namespace EegEdge.Hub.Tests;

public sealed class CallingTests
{
    [Fact]
    public async Task An_alarm_is_posted_at_once_and_every_half_minute_until_it_is_acknowledged()
    {
        await using var ntfy = await WebhookServer.StartAsync();
        await using var room = Start(ntfy, (10, 40));

        // The hub's time stands still from the step in which it hears of the alarm.
        room.RunUntil(status => status.State == "ALARM", 30);
        var post = await ntfy.NextAsync();
        Assert.Equal(("POST", "text/plain; charset=utf-8"), (post.Method, post.ContentType));
        Assert.Equal("EegEdge-4F2A detects a seizure that began at 03:00; check on the wearer.", post.Text);
        await DeliveredAsync(room, true);

        room.Run(30.5);
        Assert.Matches(@"detected a seizure at 03:00 that lasted \d+ s, and nobody has answered", (await ntfy.NextAsync()).Text);

        room.Acknowledge();
        room.Run(65);
        Assert.Contains("test", await NextAfterTestAsync(room, ntfy));
    }

    [Fact]
    public async Task A_post_that_fails_is_tried_again_and_the_log_names_no_secret()
    {
        await using var ntfy = await WebhookServer.StartAsync();
        ntfy.Status = 500;
        await using var room = Start(ntfy);
        string first = await NextAfterTestAsync(room, ntfy);
        await DeliveredAsync(room, false);

        ntfy.Status = 200;
        await Eventually.HoldsAsync(() =>
        {
            room.Time.Advance(TimeSpan.FromMilliseconds(50));
            return ntfy.HasNews;
        });
        var second = await ntfy.NextAsync();
        Assert.Equal((first, "Basic Y2FyZXI6aHVudGVyMg=="), (second.Text, second.Authorization));
        Assert.Contains("answered 500", room.Warnings.First());
        Assert.DoesNotMatch("hunter2|secret-topic", string.Concat(room.Warnings));
    }

    [Fact]
    public async Task A_webhook_that_hangs_holds_up_neither_the_alarm_nor_its_post()
    {
        await using var ntfy = await WebhookServer.StartAsync();
        await using var room = Start(ntfy, (4, 40));
        room.Run(8);
        ntfy.Status = WebhookServer.Hang;
        await NextAfterTestAsync(room, ntfy);

        room.RunUntil(status => status.State == "ALARM", WebTarget.Patience.TotalSeconds - 1);
        Assert.Contains("detects a seizure", (await ntfy.NextAsync()).Text);
    }

    [Fact]
    public async Task A_device_is_called_lost_after_thirty_silent_seconds_and_not_before()
    {
        await using var ntfy = await WebhookServer.StartAsync();
        await using var room = Start(ntfy);
        room.Run(5);
        room.Device.IsInRange = false;
        room.Run(27);
        Assert.Empty(CallConcerns.Of(room.Status, TimeZoneInfo.Utc));

        room.Run(3.2);
        Assert.Equal("The link to EegEdge-4F2A was lost 30 s ago, so nobody is being watched.", (await ntfy.NextAsync()).Text);
    }

    [Fact]
    public async Task A_fault_is_called_about_once_it_has_lasted_a_minute_and_so_is_a_prolonged_seizure()
    {
        await using var room = new Bedroom(WornDevice.Tones((90, 300))).Start();
        IEnumerable<string> Said() => CallConcerns.Of(room.Status, TimeZoneInfo.Utc).Select(call => call.Text);
        room.Run(5);
        room.Device.Board.Adc.IsConnected = false;
        room.Run(55);
        Assert.Empty(Said());
        room.Run(7);
        Assert.Contains("cannot judge", Assert.Single(Said()));

        room.Device.Board.Adc.IsConnected = true;
        room.RunUntil(status => status.Prolonged, 150);
        Assert.Contains("prolonged seizure", Assert.Single(Said()));
    }

    [Fact]
    public async Task A_signal_that_fails_in_a_seizure_is_called_about_at_once_though_the_alarm_was_answered()
    {
        await using var room = new Bedroom(WornDevice.Tones((10, 200))).Start();
        room.RunUntil(status => status.State == "ALARM", 30);
        room.Acknowledge();
        room.Run(4);
        room.Device.Board.Adc.SetLooseElectrodes(["F7", "T7", "P7", "F8", "T8", "P8"]);

        room.RunUntil(status => status is { Urgent: true, Sounding: true }, 15);
        Assert.Contains(CallConcerns.Of(room.Status, TimeZoneInfo.Utc), call => call.Text.Contains("failed while the risk was high"));
    }

    [Theory]
    [InlineData(21, null)]
    [InlineData(20, "The battery of a  [2Jb is low, at 20%.")]
    [InlineData(9, "The battery of a  [2Jb is nearly empty, at 9%.")]
    public void A_low_battery_is_called_about_and_a_name_stays_one_line_of_text(int percent, string? expected)
    {
        var report = new StateMessage(DeviceState.Ok, Reason.None, false, 0, false, 0, false, 0, 100, []) { BatteryPercent = percent };
        var status = new HubStatus(LinkState.Live, "a\n\e[2Jb") { Report = report };

        Assert.Equal(expected, CallConcerns.Of(status, TimeZoneInfo.Utc).SingleOrDefault()?.Text);
    }

    [Fact]
    public async Task The_heartbeat_comes_each_minute()
    {
        await using var service = await WebhookServer.StartAsync();
        await using var room = new Bedroom();
        room.Options = room.Options with { Heartbeat = service.Address };
        room.Start().Run(1);
        Assert.Equal("GET", (await service.NextAsync()).Method);

        room.Run(60);
        Assert.Equal("GET", (await service.NextAsync()).Method);
    }

    private static Bedroom Start(WebhookServer ntfy, params (double, double)[] seizures)
    {
        var room = new Bedroom(WornDevice.Tones(seizures));
        room.Options = room.Options with { Notify = new UriBuilder(ntfy.Address) { UserName = "carer", Password = "hunter2" }.Uri };
        return room.Start();
    }

    private static Task DeliveredAsync(Bedroom room, bool isWorking) =>
        Eventually.HoldsAsync(() => room.Hub.Switchboard.Routes[0].IsWorking == isWorking);

    private static async Task<string> NextAfterTestAsync(Bedroom room, WebhookServer ntfy)
    {
        _ = room.Hub.Vigil.TestAsync();
        room.RunUntil(status => status.Testing, 1);
        return (await ntfy.NextAsync()).Text;
    }
}
