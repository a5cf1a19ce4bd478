using EegEdge.Firmware.Hardware;
using EegEdge.Protocol;

namespace EegEdge.Firmware.States;

/// <summary>Shows the state on the LED and the buzzer. No pattern is steady, so a hung device cannot look like a working one.</summary>
internal sealed class Indicators(IPanel panel)
{
    // A pattern is 32 slots of 125 ms, read from the lowest bit.
    private const long SlotMicroseconds = 125_000;
    private const int StartingLight = 0x0F0F0F0F;
    private const int OkLight = 0x00000001;
    private const int WarningLight = 0x00050005;
    private const int AlarmLight = 0x55555555;
    private const int FaultLight = 0x3FFF3FFF;
    private const int AlarmSound = 0x03330333;
    private const int ProlongedSound = 0x77777777;
    private const int FaultSound = 0x0000000F;

    private bool _lit;
    private bool _sounding;

    public void Show(Status status, bool buzzerEnabled, long now)
    {
        DeviceState state = status.State;
        int slot = (int)(now / SlotMicroseconds) & 31;
        int light = state switch
        {
            DeviceState.Ok => OkLight,
            DeviceState.Warning => WarningLight,
            DeviceState.Alarm => AlarmLight,
            DeviceState.Fault => FaultLight,
            _ => StartingLight,
        };
        int sound = !buzzerEnabled || !status.IsSounding ? 0
            : state == DeviceState.Fault ? FaultSound
            : status.Seizure.IsProlonged ? ProlongedSound
            : AlarmSound;

        bool lit = ((light >> slot) & 1) != 0;
        if (lit != _lit)
        {
            panel.SetLed(_lit = lit);
        }

        bool sounding = ((sound >> slot) & 1) != 0;
        if (sounding != _sounding)
        {
            panel.SetBuzzer(_sounding = sounding);
        }
    }
}
