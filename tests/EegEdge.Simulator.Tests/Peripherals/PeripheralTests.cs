using EegEdge.Simulator.Peripherals;

namespace EegEdge.Simulator.Tests.Peripherals;

public class PeripheralTests
{
    private readonly SimulatedClock _clock = new(double.PositiveInfinity);

    [Fact]
    public void A_charge_takes_its_time_at_the_processors_speed()
    {
        var slow = new SimulatedClock(200_000);
        slow.Charge(1000);

        Assert.Equal(5 * SimulatedClock.Millisecond, slow.Now);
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
