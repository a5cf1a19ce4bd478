using EegEdge.Firmware.Hardware;
using EegEdge.Protocol;

namespace EegEdge.Firmware.States;

/// <summary>Shows the state on the LED and the buzzer. No pattern is steady, so a hung device cannot look like a working one.</summary>
internal sealed class Indicators(IPanel panel)
{
    // A pattern is 32 slots of 125 ms, read from the lowest bit.
    private const int StartingLight = 0x0F0F0F0F;
    private const int OkLight = 0x00000001;
    private const int WarningLight = 0x00050005;
    private const int AlarmLight = 0x55555555;
    private const int FaultLight = 0x3FFF3FFF;
    private const int SeizureSound = 0x03330333;
    private const int ProlongedSound = 0x77777777;
    private const int FaultSound = 0x0000000F;
    private const int BatterySound = 0x00000005;

    private int _slot;
    private bool _isLit;
    private bool _isSounding;

    /// <summary>Call every 125 ms.</summary>
    public void Show(Status status, bool isBuzzerEnabled)
    {
        int slot = _slot++ & 31;
        bool isLit = ((LightFor(status) >> slot) & 1) != 0;
        if (isLit != _isLit)
        {
            _isLit = isLit;
            panel.SetLed(isLit);
        }

        bool isSounding = isBuzzerEnabled && ((SoundFor(status.Sounding) >> slot) & 1) != 0;
        if (isSounding != _isSounding)
        {
            _isSounding = isSounding;
            panel.SetBuzzer(isSounding);
        }
    }

    private static int LightFor(Status status) => status.State switch
    {
        _ when status.Latch.IsLatched || status.IsUrgent => AlarmLight,
        DeviceState.Ok => OkLight,
        DeviceState.Warning => WarningLight,
        DeviceState.Alarm => AlarmLight,
        DeviceState.Fault => FaultLight,
        _ => StartingLight,
    };

    private static int SoundFor(Alert alert) => alert switch
    {
        Alert.Battery => BatterySound,
        Alert.Fault => FaultSound,
        Alert.Seizure => SeizureSound,
        Alert.ProlongedSeizure => ProlongedSound,
        _ => 0,
    };
}
