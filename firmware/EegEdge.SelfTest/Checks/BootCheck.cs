using EegEdge.Firmware.Configuration;
using EegEdge.SelfTest.Bench;

namespace EegEdge.SelfTest.Checks;

/// <summary>A device with two chips, from power-on through its own self-test to the first verdicts.</summary>
internal sealed class BootCheck(string name, ChipLayout layout, int clockHertz) : Check("device " + name)
{
    public static void Play(BenchDevice bench)
    {
        bench.Boot();
        bench.Run(seconds: 10);
    }

    protected override void Run(Checksum checksum) => Play(new BenchDevice(layout, clockHertz, checksum));
}
