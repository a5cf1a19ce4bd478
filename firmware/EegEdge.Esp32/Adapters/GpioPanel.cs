using System.Device.Gpio;
using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;

namespace EegEdge.Esp32.Adapters;

/// <summary>An LED and a self-oscillating buzzer, both on when high, and a button to ground.</summary>
internal sealed class GpioPanel(GpioController gpio, DeviceSettings settings) : IPanel
{
    private readonly OutputPin _led = new(gpio, settings.LedPin);
    private readonly OutputPin _buzzer = new(gpio, settings.BuzzerPin);
    private readonly int _buttonPin = OpenButton(gpio, settings.ButtonPin);

    public void SetLed(bool lit) => _led.Set(lit);

    public void SetBuzzer(bool sounding) => _buzzer.Set(sounding);

    public bool IsButtonPressed() => _buttonPin != DeviceSettings.NoPin && (int)gpio.Read(_buttonPin) == 0;

    private static int OpenButton(GpioController gpio, int pin)
    {
        if (pin != DeviceSettings.NoPin)
        {
            _ = gpio.OpenPin(pin, PinMode.InputPullUp);
        }

        return pin;
    }
}
