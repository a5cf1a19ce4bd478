using EegEdge.Simulator;
using EegEdge.Simulator.Counting;
using EegEdge.Simulator.Peripherals;

namespace EegEdge.Firmware.Tests;

public sealed class HeapTests
{
    [Fact]
    public void With_PSRAM_every_collection_is_short_and_costs_no_frame() => Counted.Run(() =>
    {
        var device = Bench.Ready(Bench.Options() with { Processor = ProcessorCosts.Esp32S3, HeapBytes = null }).Device;
        device.Ble.Connect(mtu: 185);
        device.Ble.Pair(Wirings.Passkey);

        device.RunFor(120);

        Assert.True(device.Heap.Collections > 3);
        Assert.InRange(device.Heap.LongestCollection, 1, 3 * SimulatedClock.Millisecond);
        Assert.Equal(0, device.Firmware.Counters.FramesLost);
    });

    [Fact]
    public void A_stored_model_that_leaves_no_room_gives_way_to_the_built_in_one()
    {
        var settings = Wirings.Pairs();
        byte[] eightChannels = SyntheticModel.Create(settings.Electrodes, Core.FrontEnd.Both).ToBytes();
        var bench = new Bench(Bench.Options(settings) with { StoredModel = eightChannels, HeapBytes = WithSpareBytes(5000).HeapBytes });

        Assert.Equal("model-damaged", bench.Uart.AwaitState("WARNING")["reason"]);
        Assert.Equal("built-in", bench.Uart.Last("model")["source"]);
    }

    [Fact]
    public void An_upload_that_needs_the_models_heap_says_that_nothing_is_judged_and_is_given_up_if_its_sender_goes()
    {
        var bench = Bench.Ready(WithSpareBytes(5000));

        bench.Uart.Do("upload", "2400");
        bench.Uart.AwaitState("STARTING", 1);
        bench.Uart.AwaitState("OK", 30);

        Assert.Equal("no-upload", bench.Uart.Ask("chunk", "0 00")["reason"]);
    }

    [Fact]
    public void Such_an_upload_is_refused_during_a_seizure_and_one_that_can_never_fit_always_is()
    {
        var bench = Bench.Ready(WithSpareBytes(5000));
        Assert.Contains("memory", bench.Uart.Ask("upload", "32000")["message"], StringComparison.Ordinal);

        bench.Microvolts = Bench.Seizing;
        bench.Uart.AwaitState("ALARM");

        Assert.Contains("seizure", bench.Uart.Ask("upload", "2400")["message"], StringComparison.Ordinal);
        Assert.Equal("ALARM", bench.Uart.Status("state")["state"]);
    }

    [Fact]
    public void On_a_full_heap_a_stream_makes_way_for_the_log_and_a_setting_and_comes_back()
    {
        var bench = Bench.Ready(WithSpareBytes(6000));
        bench.Uart.Do("stream", "15");
        bench.Uart.Do("mark", "1");
        int streaming = bench.Device.Heap.UsedBytes;

        bench.Uart.Send("log");
        bench.Uart.Await(line => line.Type == "entry", 5);
        Assert.True(bench.Device.Heap.UsedBytes < streaming - 1000);
        bench.Uart.Await(line => line.Type == "raw", 2);

        bench.Uart.Do("set", "sensitivity 1");
        bench.Uart.AwaitState("OK");
        bench.Uart.Await(line => line.Type == "raw", 1);
    }

    private static DeviceOptions WithSpareBytes(int bytes)
    {
        var device = Bench.Ready().Device;
        int used = device.Heap.UsedBytes - HeapCensus.BallastBytes(device.Firmware);
        return Bench.Options() with { HeapBytes = SimulatedDevice.BytesBesideFirmware(Bench.Options()) + used + bytes };
    }
}
