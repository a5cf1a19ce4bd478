using System.Device.Gpio;
using EegEdge.Firmware.Configuration;

namespace EegEdge.Esp32.Adapters;

/// <summary>An output that starts low, and does nothing if the board does not wire it.</summary>
internal sealed class OutputPin(GpioController gpio, int number)
{
    private readonly GpioPin? _pin = number == DeviceSettings.NoPin ? null : gpio.OpenPin(number, PinMode.Output);
    private bool _high;

    public void Set(bool high)
    {
        // Toggle is a single native call. Write takes a lock and allocates.
        if (high != _high)
        {
            _high = high;
            _pin?.Toggle();
        }
    }
}
