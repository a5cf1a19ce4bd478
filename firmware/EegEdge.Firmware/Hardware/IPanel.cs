namespace EegEdge.Firmware.Hardware;

/// <summary>What the wearer sees, hears and presses. A part that is not fitted does nothing.</summary>
public interface IPanel
{
    /// <summary>Called only when the LED changes; it starts off.</summary>
    void SetLed(bool lit);

    /// <summary>Called only when the buzzer changes; it starts off.</summary>
    void SetBuzzer(bool sounding);

    bool IsButtonPressed();
}
