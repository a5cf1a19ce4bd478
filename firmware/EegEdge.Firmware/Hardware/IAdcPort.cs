namespace EegEdge.Firmware.Hardware;

/// <summary>The SPI bus (mode 1) and the pins that lead to one or two ADS1299 chips.</summary>
/// <remarks>
/// Successive calls must act at least 3 µs apart, which covers the chip's waits of four clock periods.
/// On the interpreter the call itself takes longer than that.
/// </remarks>
public interface IAdcPort
{
    /// <summary>True while the first chip holds DRDY low.</summary>
    bool IsDataReady();

    /// <summary>Holds CS low on the given chips (bit 0 is the first) and high on the others, until the next call.</summary>
    void SelectChips(int chips);

    /// <summary>Clocks out all of <paramref name="send"/> and fills <paramref name="receive"/>, which is as long.</summary>
    void Transfer(byte[] send, byte[] receive);

    /// <summary>Sets a control pin, all of which start low. Does nothing if the board does not wire it.</summary>
    void Drive(AdcPin pin, bool high);
}
