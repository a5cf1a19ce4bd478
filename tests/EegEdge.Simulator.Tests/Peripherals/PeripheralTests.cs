using EegEdge.Simulator.Peripherals;

namespace EegEdge.Simulator.Tests.Peripherals;

public class PeripheralTests
{
    private readonly SimulatedClock _clock = new(double.PositiveInfinity);

    [Fact]
    public void A_price_scales_with_the_processors_speed()
    {
        var costs = ProcessorCosts.Esp32;
        var half = new SimulatedClock(costs.InstructionsPerSecond / 2);
        half.Charge(costs.PinRead);

        Assert.Equal(470, half.Now / 1000.0, 0.01);
    }

    [Fact]
    public void Garbage_fills_the_free_heap_and_PSRAM_takes_386_ms_to_collect()
    {
        var clock = new SimulatedClock(costs: ProcessorCosts.Esp32S3);
        var heap = new SimulatedHeap(clock, ProcessorCosts.Esp32S3.HeapBytes, () => null);

        for (int read = 0; read < 130_000; read++)
        {
            clock.Charge(clock.Costs.PinRead);
        }

        Assert.Equal(1, heap.Collections);
        Assert.Equal(0.386, SimulatedClock.ToSeconds(heap.LongestCollection), 0.001);
    }

    [Fact]
    public void An_append_stalls_for_45_to_400_ms()
    {
        var flash = new SimulatedFlash(_clock);
        double[] stalls = [.. Enumerable.Range(0, 200).Select(_ =>
        {
            long before = _clock.Now;
            flash.Append("log", [1], 1);
            return SimulatedClock.ToSeconds(_clock.Now - before);
        })];

        Assert.InRange(stalls.Min(), 0.045, 0.05);
        Assert.InRange(stalls.Max(), 0.35, 0.4);
    }

    [Fact]
    public void A_long_notification_behind_a_backlog_blocks_for_2_s()
    {
        var ble = new SimulatedBle(_clock, passkey: 1);
        ble.Connect(mtu: 256);
        for (int i = 0; i < 6; i++)
        {
            ble.Notify(new byte[253], 0, 253);
        }

        Assert.Equal(2 * SimulatedClock.Second, _clock.Now);
    }

    [Theory]
    [InlineData(nameof(TornWrite.Nothing), "0102")]
    [InlineData(nameof(TornWrite.FirstHalf), "01020304")]
    [InlineData(nameof(TornWrite.HalfThenNoise), "01020304A4A5")]
    [InlineData(nameof(TornWrite.Everything), "010203040506")]
    public void A_power_cut_tears_only_the_bytes_being_written(string leaves, string expected)
    {
        var flash = new SimulatedFlash(_clock) { WriteStall = 7 };
        flash.CutPowerAfter(1, Enum.Parse<TornWrite>(leaves));
        flash.Write("log", [1, 2, 9], 2);

        Assert.Throws<PowerCutException>(() => flash.Append("log", [3, 4, 5, 6], 4));
        Assert.Equal(expected, Convert.ToHexString(flash.Files["log"]));
        Assert.Equal(14, _clock.Now);
    }

    [Fact]
    public void Full_flash_refuses_a_write_and_keeps_what_it_had()
    {
        var flash = new SimulatedFlash(_clock, new() { ["model"] = [1, 2, 3] }) { IsFull = true };
        byte[] buffer = new byte[4];

        Assert.False(flash.Write("model", [9], 1));
        Assert.Equal(2, flash.Read("model", 1, buffer));
        Assert.Equal([2, 3, 0, 0], buffer);
        Assert.Equal(0, flash.Read("missing", 0, buffer));
    }

    [Fact]
    public void A_UART_takes_what_fits_its_FIFO_and_drains_at_the_baud_rate()
    {
        var uart = new SimulatedUart(_clock, baud: 10_000);

        Assert.Equal(128, uart.Write(new byte[200], 0, 200));
        Assert.Equal(0, uart.Write(new byte[200], 0, 200));
        _clock.Wait(SimulatedClock.FromSeconds(0.0505));
        Assert.Equal(50, uart.Write(new byte[200], 0, 200));
    }

    [Fact]
    public void BLE_holds_the_firmware_to_the_MTU_and_pairs_only_with_the_passkey()
    {
        var ble = new SimulatedBle(_clock, passkey: 123456);
        Assert.False(ble.Notify(new byte[20], 0, 20));

        ble.Connect();
        ble.Pair(654321);
        Assert.False(ble.IsAuthenticated);
        Assert.Throws<ArgumentOutOfRangeException>(() => ble.Notify(new byte[21], 0, 21));

        ble.Connect(mtu: 100);
        ble.Pair(123456);
        Assert.True(ble.IsAuthenticated);
        Assert.True(ble.Notify(new byte[97], 0, 97));
    }
}
