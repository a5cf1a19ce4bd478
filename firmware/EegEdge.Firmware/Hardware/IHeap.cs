namespace EegEdge.Firmware.Hardware;

/// <summary>The managed heap.</summary>
public interface IHeap
{
    /// <summary>Free bytes, after collecting garbage and compacting. That is slow, so the chip is stopped for it.</summary>
    int FreeBytes();
}
