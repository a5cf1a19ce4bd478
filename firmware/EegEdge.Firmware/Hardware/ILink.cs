namespace EegEdge.Firmware.Hardware;

/// <summary>A byte stream to a listener. Neither call may wait.</summary>
public interface ILink
{
    /// <summary>Copies up to a buffer's worth of what has arrived, and returns how much.</summary>
    int Read(byte[] buffer);

    /// <summary>Sends as many of the bytes as can go at once, and returns how many; perhaps none.</summary>
    int Write(byte[] data, int offset, int count);
}
