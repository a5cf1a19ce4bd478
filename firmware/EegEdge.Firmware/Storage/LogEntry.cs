using EegEdge.Protocol;

namespace EegEdge.Firmware.Storage;

/// <summary>One entry of the event log and its stored form. Instances are reused.</summary>
internal sealed class LogEntry
{
    public const int Length = 24;

    private const int Version = 1;
    private const int CrcOffset = Length - 2;

    public int Number;
    public EventKind Kind;
    public int Value;

    /// <summary>The low 32 bits of the Unix time, good until 2106; 0 if the clock was not set.</summary>
    public int Time;

    public int UptimeSeconds;

    /// <summary>The low 32 bits of the frame number.</summary>
    public int Frame;

    /// <summary>Writes everything but the checksum, which <see cref="Seal"/> adds in a step of its own.</summary>
    public void WriteTo(byte[] bytes, int offset)
    {
        bytes[offset] = Version;
        bytes[offset + 1] = (byte)Kind;
        LittleEndian.Write(bytes, offset + 2, Number);
        LittleEndian.Write(bytes, offset + 6, Value);
        LittleEndian.Write(bytes, offset + 10, Time);
        LittleEndian.Write(bytes, offset + 14, UptimeSeconds);
        LittleEndian.Write(bytes, offset + 18, Frame);
    }

    public static void Seal(byte[] bytes, int offset)
    {
        int crc = Crc16.Update(Crc16.Initial, bytes, offset, offset + CrcOffset);
        bytes[offset + CrcOffset] = (byte)crc;
        bytes[offset + CrcOffset + 1] = (byte)(crc >> 8);
    }

    /// <summary>False for a torn or damaged record.</summary>
    public static bool IsWhole(byte[] bytes, int offset) =>
        bytes[offset] == Version
        && Crc16.Update(Crc16.Initial, bytes, offset, offset + CrcOffset)
            == (bytes[offset + CrcOffset] | (bytes[offset + CrcOffset + 1] << 8));

    public void ReadFrom(byte[] bytes, int offset)
    {
        Kind = (EventKind)bytes[offset + 1];
        Number = LittleEndian.Read(bytes, offset + 2);
        Value = LittleEndian.Read(bytes, offset + 6);
        Time = LittleEndian.Read(bytes, offset + 10);
        UptimeSeconds = LittleEndian.Read(bytes, offset + 14);
        Frame = LittleEndian.Read(bytes, offset + 18);
    }
}
