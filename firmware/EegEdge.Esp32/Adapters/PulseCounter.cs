using System.Device.Gpio;
using EegEdge.Firmware.Hardware;

namespace EegEdge.Esp32.Adapters;

/// <summary>Counts DRDY's falling edges in hardware. Open the pin first: the counter reserves it.</summary>
internal sealed class PulseCounter : IPulseCounter
{
    // Half a microsecond at 80 MHz. The pulses of a chip that is not being read last 2 µs.
    private const int GlitchCycles = 40;

    private readonly GpioPulseCounter _counter;

    public PulseCounter(int pin)
    {
        _counter = new GpioPulseCounter(pin) { Polarity = GpioPulsePolarity.Falling, FilterPulses = GlitchCycles };
        _counter.Start();
    }

    public int Read() => (int)_counter.Read().Count;
}
