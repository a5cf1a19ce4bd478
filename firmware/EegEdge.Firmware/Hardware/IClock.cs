namespace EegEdge.Firmware.Hardware;

/// <summary>A monotonic clock.</summary>
public interface IClock
{
    /// <summary>Microseconds since any fixed moment.</summary>
    long Microseconds();
}
