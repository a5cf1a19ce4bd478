using EegEdge.Firmware.Hardware;

namespace EegEdge.Simulator.Peripherals;

/// <summary>The LED, the buzzer and the button.</summary>
internal sealed class SimulatedPanel(SimulatedClock clock) : IPanel
{
    public bool IsLit { get; private set; }

    public bool IsSounding { get; private set; }

    /// <summary>How often the buzzer has started.</summary>
    public int Beeps { get; private set; }

    public bool IsPressed { get; set; }

    public void SetLed(bool lit)
    {
        clock.Charge(PlatformCharges.PinToggle);
        IsLit = lit;
    }

    public void SetBuzzer(bool sounding)
    {
        clock.Charge(PlatformCharges.PinToggle);
        IsSounding = sounding;
        Beeps += sounding ? 1 : 0;
    }

    public bool IsButtonPressed()
    {
        clock.Charge(PlatformCharges.PinRead);
        return IsPressed;
    }
}
