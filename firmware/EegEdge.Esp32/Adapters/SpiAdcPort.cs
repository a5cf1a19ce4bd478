using System.Device.Gpio;
using System.Device.Spi;
using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;
using nanoFramework.Hardware.Esp32;

namespace EegEdge.Esp32.Adapters;

/// <summary>The ADS1299's bus and pins.</summary>
internal sealed class SpiAdcPort : IAdcPort, IWordBus
{
    private const int Bus = 1;

    private readonly GpioController _gpio;
    private readonly SpiDevice _spi;
    private readonly int _dataReadyPin;
    private readonly OutputPin _firstSelect;
    private readonly OutputPin _secondSelect;
    private readonly OutputPin[] _controls;

    public SpiAdcPort(GpioController gpio, DeviceSettings settings)
    {
        _gpio = gpio;
        _dataReadyPin = settings.DataReadyPin;
        _ = gpio.OpenPin(_dataReadyPin, PinMode.InputPullUp);
        _firstSelect = new OutputPin(gpio, settings.ChipSelectPin);
        _secondSelect = new OutputPin(gpio, settings.SecondChipSelectPin);

        // In the order of AdcPin.
        _controls = new[]
        {
            new OutputPin(gpio, settings.PowerDownPin),
            new OutputPin(gpio, settings.ResetPin),
            new OutputPin(gpio, settings.StartPin),
            new OutputPin(gpio, settings.ClockSelectPin),
        };

        SelectChips(0);
        Configuration.SetPinFunction(settings.SclkPin, DeviceFunction.SPI1_CLOCK);
        Configuration.SetPinFunction(settings.MosiPin, DeviceFunction.SPI1_MOSI);
        Configuration.SetPinFunction(settings.MisoPin, DeviceFunction.SPI1_MISO);

        // The library would release its own chip select with no hold time, so it gets none.
        _spi = SpiDevice.Create(new SpiConnectionSettings(Bus, DeviceSettings.NoPin)
        {
            ClockFrequency = settings.SpiHertz,
            Mode = SpiMode.Mode1,
        });
    }

    // The controller's read takes a third of the time of the pin's own, which looks a type up by name.
    public bool IsDataReady() => (int)_gpio.Read(_dataReadyPin) == 0;

    public void SelectChips(int chips)
    {
        // Release before selecting, so that two chips in a cascade never drive DOUT together.
        bool first = (chips & 1) != 0;
        if (!first)
        {
            _firstSelect.Set(true);
        }

        _secondSelect.Set((chips & 2) == 0);
        _firstSelect.Set(!first);
    }

    public void Transfer(byte[] send, byte[] receive) => _spi.TransferFullDuplex(send, receive);

    public void Transfer(ushort[] send, ushort[] receive) => _spi.TransferFullDuplex(send, receive);

    public void Drive(AdcPin pin, bool high) => _controls[(int)pin].Set(high);
}
