namespace EegEdge.Firmware.Hardware;

/// <summary>The managed heap.</summary>
public interface IHeap
{
    /// <summary>Free bytes, after collecting garbage and compacting. That is slow, so it is called only while the chip is not converting.</summary>
    int FreeBytes();
}
