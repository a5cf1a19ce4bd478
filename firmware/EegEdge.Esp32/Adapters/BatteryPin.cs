using System.Device.Adc;
using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;
using nanoFramework.Runtime.Native;

namespace EegEdge.Esp32.Adapters;

/// <summary>The battery's voltage, through a divider into the processor's first converter.</summary>
/// <remarks>The runtime gives raw readings and not the chip's own calibration, so the result may be 5% out.</remarks>
internal sealed class BatteryPin : IBattery
{
    private const int FullScaleReading = 4095;

    // The converter's range at the attenuation that the runtime sets, from each processor's datasheet.
    private const int FullScaleMillivolts = 3100;
    private const int FullScaleMillivoltsOfC3 = 2500;

    private readonly AdcChannel _channel;
    private readonly int _fullScale;

    public BatteryPin(DeviceSettings settings)
    {
        string target = SystemInfo.TargetName;
        bool isC3 = target.IndexOf("C3") >= 0;
        int pin = settings.BatteryPin;
        _channel = new AdcController().OpenChannel(isC3 ? pin : target.IndexOf("S3") >= 0 ? pin - 1 : ChannelOfEsp32(pin));
        _fullScale = (isC3 ? FullScaleMillivoltsOfC3 : FullScaleMillivolts) * settings.BatteryDivider / 1000;
    }

    public int Millivolts() => _channel.ReadValue() * _fullScale / FullScaleReading;

    // Its channels 0 to 7 are GPIO 36 to 39 and then 32 to 35.
    private static int ChannelOfEsp32(int pin) => (pin - 32) ^ 4;
}
