namespace EegEdge.Firmware.Hardware;

/// <summary>A hardware counter of DRDY's falling edges. It is read rarely, since reading it allocates on the ESP32.</summary>
public interface IPulseCounter
{
    /// <summary>The low 32 bits of the count.</summary>
    int Read();
}
