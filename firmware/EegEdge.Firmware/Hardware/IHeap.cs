namespace EegEdge.Firmware.Hardware;

/// <summary>The managed heap.</summary>
public interface IHeap
{
    /// <summary>Free bytes, after collecting garbage and compacting. That may take as long as a frame.</summary>
    int FreeBytes();
}
