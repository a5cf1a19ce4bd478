namespace EegEdge.Firmware.Hardware;

/// <summary>The ADS1299's control inputs. PWDN and RESET are active low.</summary>
public enum AdcPin
{
    PowerDown,
    Reset,
    Start,
    ClockSelect,
}
