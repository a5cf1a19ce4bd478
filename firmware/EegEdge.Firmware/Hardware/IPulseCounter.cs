namespace EegEdge.Firmware.Hardware;

/// <summary>A hardware counter of DRDY's falling edges. The firmware needs none: reading one takes over a millisecond.</summary>
public interface IPulseCounter
{
    /// <summary>The low 32 bits of the count.</summary>
    int Read();
}
