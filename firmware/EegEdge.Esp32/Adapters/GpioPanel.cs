using System.Device.Gpio;
using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;

namespace EegEdge.Esp32.Adapters;

/// <summary>An LED and a self-oscillating buzzer, both on when high, and a button to ground.</summary>
internal sealed class GpioPanel(GpioController gpio, DeviceSettings settings) : IPanel
{
    private readonly OutputPin _led = new(gpio, settings.LedPin);
    private readonly OutputPin _buzzer = new(gpio, settings.BuzzerPin);
    private readonly GpioPin? _button =
        settings.ButtonPin == DeviceSettings.NoPin ? null : gpio.OpenPin(settings.ButtonPin, PinMode.InputPullUp);

    public void SetLed(bool lit) => _led.Set(lit);

    public void SetBuzzer(bool sounding) => _buzzer.Set(sounding);

    public bool IsButtonPressed() => _button != null && (int)_button.Read() == 0;
}
