using EegEdge.Firmware.Bookkeeping;
using EegEdge.Firmware.Hardware;

namespace EegEdge.Firmware.Storage;

/// <summary>Notes each flash write, so that the frames it costs are put down to it.</summary>
internal sealed class CountingFileStore(IFileStore files, DeviceCounters counters) : IFileStore
{
    public int Read(string name, int position, byte[] buffer) => files.Read(name, position, buffer);

    public int Length(string name) => files.Length(name);

    public bool Write(string name, byte[] data, int count)
    {
        counters.CountFlashWrite();
        return files.Write(name, data, count);
    }

    public bool Append(string name, byte[] data, int count)
    {
        counters.CountFlashWrite();
        return files.Append(name, data, count);
    }
}
