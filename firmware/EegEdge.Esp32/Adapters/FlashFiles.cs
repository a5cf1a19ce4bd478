using System;
using System.IO;
using EegEdge.Firmware.Hardware;

namespace EegEdge.Esp32.Adapters;

/// <summary>The internal littlefs drive. Each call closes its file, since only closing commits data to flash.</summary>
/// <remarks>The runtime reports some failures of the drive as a plain Exception, so nothing narrower can be caught.</remarks>
internal sealed class FlashFiles : IFileStore
{
    private const string Drive = @"I:\";

    public int Read(string name, int position, byte[] buffer)
    {
        try
        {
            int left = Length(name) - position;
            if (left <= 0)
            {
                return 0;
            }

            using var file = new FileStream(Drive + name, FileMode.Open, FileAccess.Read);
            file.Position = position;
            return file.Read(buffer, 0, left < buffer.Length ? left : buffer.Length);
        }
        catch (Exception)
        {
            return 0;
        }
    }

    public int Length(string name)
    {
        try
        {
            // A missing file is ordinary, and the runtime prints every exception on the console, caught or not.
            if (!File.Exists(Drive + name))
            {
                return 0;
            }

            using var file = new FileStream(Drive + name, FileMode.Open, FileAccess.Read);
            return (int)file.Length;
        }
        catch (Exception)
        {
            return 0;
        }
    }

    public bool Write(string name, byte[] data, int count) => Store(name, FileMode.Create, data, count);

    public bool Append(string name, byte[] data, int count) => Store(name, FileMode.Append, data, count);

    private static bool Store(string name, FileMode mode, byte[] data, int count)
    {
        try
        {
            using var file = new FileStream(Drive + name, mode, FileAccess.Write);
            file.Write(data, 0, count);
            return true;
        }
        catch (Exception)
        {
            return false;
        }
    }
}
