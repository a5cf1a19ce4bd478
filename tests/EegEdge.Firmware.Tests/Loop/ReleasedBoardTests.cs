using EegEdge.Firmware.Hardware;
using EegEdge.Simulator.Chip;

namespace EegEdge.Firmware.Tests;

public sealed class ReleasedBoardTests
{
    [Fact]
    public void A_board_made_with_only_the_public_interfaces_still_monitors()
    {
        var parts = new Bench().Device;
        parts.Adc.Signal = new Bench().CodeAt;
        var listener = new Listener(parts, parts.Uart);
        var board = new Board(new BytesOnly(parts.Adc), parts.Clock, parts.Flash, parts.Panel, parts.Heap) { Uart = parts.Uart };
        var device = new Device(board, Wirings.Pairs(), SyntheticModel.Create().ToBytes());

        device.Start();
        while (parts.Clock.Now < 12e9)
        {
            parts.Clock.Wait(device.RunOnce() ? 0 : 50_000);
        }

        Assert.Equal(("OK", "Normal"), (listener.Last("state")["state"], listener.Last("epoch")["level"]));
    }

    private sealed class BytesOnly(SimulatedAdc adc) : IAdcPort
    {
        public bool IsDataReady() => adc.IsDataReady();

        public void SelectChips(int chips) => adc.SelectChips(chips);

        public void Transfer(byte[] send, byte[] receive) => adc.Transfer(send, receive);

        public void Drive(AdcPin pin, bool high) => adc.Drive(pin, high);
    }
}
