using EegEdge.Protocol;

namespace EegEdge.Firmware.Storage;

/// <summary>The stored form of one entry of the event log. Version 2 differs from version 1 only in the latch bit.</summary>
internal static class LogRecord
{
    public const int Length = 24;

    // Where each 32-bit field is. The time and the frame keep their low 32 bits, and the time is 0 if the clock was not set.
    public const int NumberOffset = 2;
    public const int ValueOffset = 6;
    public const int TimeOffset = 10;
    public const int UptimeOffset = 14;
    public const int FrameOffset = 18;

    private const int Version = 2;
    private const int KindOffset = 1;
    private const int LatchBit = 0x80;
    private const int CrcOffset = Length - 2;

    /// <param name="isLatched">Whether an alarm is unanswered as of this entry.</param>
    public static void Begin(byte[] bytes, int start, EventKind kind, bool isLatched)
    {
        bytes[start] = Version;
        bytes[start + KindOffset] = (byte)((int)kind | (isLatched ? LatchBit : 0));
    }

    public static void Seal(byte[] bytes, int start)
    {
        int crc = Crc16.Update(Crc16.Initial, bytes, start, start + CrcOffset);
        bytes[start + CrcOffset] = (byte)crc;
        bytes[start + CrcOffset + 1] = (byte)(crc >> 8);
    }

    /// <summary>False for a torn or damaged record.</summary>
    public static bool IsWhole(byte[] record) =>
        record[0] is 1 or Version
        && Crc16.Update(Crc16.Initial, record, 0, CrcOffset) == (record[CrcOffset] | (record[CrcOffset + 1] << 8));

    public static EventKind Kind(byte[] record) => (EventKind)(record[KindOffset] & ~LatchBit);

    public static bool IsLatched(byte[] record) => (record[KindOffset] & LatchBit) != 0;

    public static long Unsigned(byte[] record, int offset)
    {
        int value = LittleEndian.Read(record, offset);
        return value < 0 ? value + (1L << 32) : value;
    }
}
