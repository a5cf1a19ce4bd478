namespace EegEdge.Firmware.Hardware;

/// <summary>A flat folder in flash. Data is safe once a call returns. Failures are returned, not thrown.</summary>
/// <remarks>A power cut may leave anything in the bytes being written, and must leave all other bytes alone.</remarks>
public interface IFileStore
{
    /// <summary>Copies up to a buffer's worth from <paramref name="position"/> on.</summary>
    /// <returns>The number of bytes copied; 0 if the file is missing or unreadable.</returns>
    int Read(string name, int position, byte[] buffer);

    /// <summary>The file's length; 0 if it is missing or unreadable.</summary>
    int Length(string name);

    /// <summary>Creates or replaces a file with the first <paramref name="count"/> bytes.</summary>
    bool Write(string name, byte[] data, int count);

    /// <summary>Adds the first <paramref name="count"/> bytes to the end of a file, creating it if need be.</summary>
    bool Append(string name, byte[] data, int count);
}
