using EegEdge.Simulator.Counting;

namespace EegEdge.Firmware.Tests;

public sealed class BluetoothTests
{
    [Fact]
    public void Nothing_is_sent_or_accepted_before_pairing_nor_kept_until_after_it()
    {
        var bench = Bench.Ready();
        var ble = bench.Device.Ble;
        int bytesHeard = 0;
        ble.BytesHeard += bytes => bytesHeard += bytes.Length;
        var stranger = new Listener(bench.Device, ble);

        ble.Connect();
        Assert.False(ble.Pair(Wirings.Passkey + 1));
        for (int i = 0; i < 100; i++)
        {
            stranger.Send("mute", "3600");
        }

        bench.Device.RunFor(3);
        Assert.Equal(0, bytesHeard);

        ble.Pair(Wirings.Passkey);
        Assert.Equal(0, stranger.AwaitState("OK").Number("muted"));
        bench.Device.RunFor(5);
        Assert.Empty(stranger.All("ok"));
        Assert.Equal(0, bench.Uart.Status("state").Number("muted"));
    }

    [Fact]
    public void A_stream_does_not_pass_to_a_later_client_that_has_not_paired()
    {
        var bench = Bench.Ready();
        Paired(bench, 247).Do("stream", "1");
        bench.Device.RunFor(1);

        bench.Device.Ble.Connect();
        int bytesHeard = 0;
        bench.Device.Ble.BytesHeard += bytes => bytesHeard += bytes.Length;
        bench.Device.RunFor(5);

        Assert.Equal(0, bytesHeard);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(23)]
    [InlineData(24)]
    [InlineData(185)]
    [InlineData(517)]
    public void Any_MTU_carries_the_same_reports_as_the_UART(int mtu)
    {
        var bench = Bench.Ready();
        var phone = Paired(bench, mtu);

        phone.Do("status");
        bench.Device.RunFor(6);
        phone.Do("ack");

        Line[] reports = [.. phone.Lines.Where(line => line.Type != "ok")];
        Assert.Contains(reports, line => line.Type == "epoch");
        Assert.Equal(bench.Uart.Lines.SkipWhile(line => line != reports[0]).Take(reports.Length), reports);
        Assert.Empty(bench.Uart.All("ok"));
    }

    [Fact]
    public void A_stream_too_fast_for_the_radio_cannot_crowd_out_the_alarm()
    {
        var bench = Bench.Ready();
        var phone = Paired(bench, 23);
        bench.Device.Ble.BytesPerSecond = 1500;
        phone.Do("stream", "255");

        bench.Microvolts = Bench.Seizing;
        phone.AwaitState("ALARM", 8);

        var counts = bench.Uart.Status("counts");
        Assert.Equal(0, counts.Number("lost"));
        Assert.True(counts.Number("rawLost") > 0);
    }

    [Fact]
    public void A_backlog_at_the_largest_MTU_never_blocks_the_loop() => Counted.Run(() =>
    {
        var settings = Wirings.Pairs(Configuration.ChipLayout.Cascade);
        var bench = Bench.Ready(new(settings, SyntheticModel.Create(settings.Electrodes).ToBytes())
        {
            Processor = Simulator.Peripherals.ProcessorCosts.Esp32S3,
        });
        var phone = Paired(bench, 256);
        bench.Device.Ble.BytesPerSecond = 3000;

        phone.Do("stream", "255");
        for (int i = 0; i < 5; i++)
        {
            bench.Device.RunFor(2);
            bench.Uart.Do("status");
        }

        Assert.True(phone.Last("epoch").Rest.Length > 253);
        Assert.Equal(0, bench.Uart.Last("counts").Number("lost"));
        Assert.Equal(0, bench.Device.Firmware.Counters.PhaseSlips);
    });

    [Fact]
    public void A_client_that_never_pairs_is_dropped_so_that_the_carer_can_connect()
    {
        var bench = Bench.Ready();
        var ble = bench.Device.Ble;
        Assert.True(ble.TryConnect());

        bench.Device.RunFor(40);
        Assert.False(ble.TryConnect());
        bench.Device.RunFor(10);
        Assert.True(ble.TryConnect() && ble.Pair(Wirings.Passkey));

        bench.Device.RunFor(200);
        Assert.True(ble.IsAuthenticated);
    }

    [Fact]
    public void Advertising_resumes_within_a_minute_of_a_failed_connection_and_costs_no_epoch()
    {
        var bench = Bench.Ready();
        bench.Uart.Lines.Clear();

        bench.Device.Ble.FailToConnect();
        Assert.False(bench.Device.Ble.TryConnect());

        Assert.True(bench.Device.RunUntil(() => bench.Device.Ble.IsAdvertising, 60));
        bench.Device.RunFor(5);
        Assert.All(bench.Uart.All("state"), state => Assert.Equal("OK", state["state"]));
    }

    [Fact]
    public void A_recording_over_the_UART_is_spared_those_restarts()
    {
        var bench = Bench.Ready();
        bench.Uart.Do("stream", "1");

        bench.Device.RunFor(130);

        Assert.Equal(0, bench.Uart.Status("counts").Number("lost"));
    }

    [Fact]
    public void The_passkey_is_in_no_line()
    {
        var bench = Bench.Ready();

        bench.Uart.Do("status");

        Assert.DoesNotContain(bench.Uart.Lines, line => line.Rest.Contains($"{Wirings.Passkey}", StringComparison.Ordinal));
    }

    private static Listener Paired(Bench bench, int mtu)
    {
        bench.Device.RunFor(0.5);
        bench.Device.Ble.Connect(mtu);
        bench.Device.Ble.Pair(Wirings.Passkey);
        return new Listener(bench.Device, bench.Device.Ble);
    }
}
