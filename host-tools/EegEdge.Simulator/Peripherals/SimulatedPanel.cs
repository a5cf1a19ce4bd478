using EegEdge.Firmware.Hardware;

namespace EegEdge.Simulator.Peripherals;

/// <summary>The LED, the buzzer and the button.</summary>
internal sealed class SimulatedPanel(SimulatedClock clock, bool hasButton = true) : IPanel
{
    public bool IsLit { get; private set; }

    public bool IsSounding { get; private set; }

    /// <summary>How often the buzzer has started.</summary>
    public int Beeps { get; private set; }

    public long PinReads { get; private set; }

    public bool IsPressed { get; set; }

    public void SetLed(bool lit)
    {
        clock.Charge(clock.Costs.PinToggle);
        IsLit = lit;
    }

    public void SetBuzzer(bool sounding)
    {
        clock.Charge(clock.Costs.PinToggle);
        IsSounding = sounding;
        Beeps += sounding ? 1 : 0;
    }

    public bool IsButtonPressed()
    {
        clock.Charge(hasButton ? clock.Costs.PinRead : clock.Costs.Adapter);
        PinReads += hasButton ? 1 : 0;
        return IsPressed;
    }
}
