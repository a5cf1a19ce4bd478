using EegEdge.Core;

namespace EegEdge.Protocol;

/// <summary>The layout of a slot: one of the two files that hold the model or the settings, each a header and then the payload.</summary>
public static class SlotFormat
{
    public const string ModelName = "model";
    public const string SettingsName = "settings";
    public const int HeaderLength = 24;

    private const int Magic = 0x53474545;
    private const int Version = 1;
    private const int VersionOffset = 4;
    private const int GenerationOffset = 8;
    private const int LengthOffset = 12;
    private const int PayloadCrcOffset = 16;
    private const int HeaderCrcOffset = 20;

    public static string FileName(string name, int slot) => name + (slot == 0 ? ".a" : ".b");

    public static byte[] Header(byte[] payload, int generation)
    {
        byte[] header = new byte[HeaderLength];
        LittleEndian.Write(header, 0, Magic);
        LittleEndian.Write(header, VersionOffset, Version);
        LittleEndian.Write(header, GenerationOffset, generation);
        LittleEndian.Write(header, LengthOffset, payload.Length);
        LittleEndian.Write(header, PayloadCrcOffset, Crc32.Append(0, payload, 0, payload.Length));
        LittleEndian.Write(header, HeaderCrcOffset, Crc32.Append(0, header, 0, HeaderCrcOffset));
        return header;
    }

    /// <summary>Whether a header is undamaged, of this version, and belongs to a file of this length.</summary>
    public static bool IsWholeHeader(byte[] header, int fileLength) =>
        LittleEndian.Read(header, 0) == Magic
        && LittleEndian.Read(header, VersionOffset) == Version
        && LittleEndian.Read(header, HeaderCrcOffset) == Crc32.Append(0, header, 0, HeaderCrcOffset)
        && PayloadLength(header) == fileLength - HeaderLength;

    public static bool IsWholePayload(byte[] header, byte[] payload) =>
        Crc32.Append(0, payload, 0, payload.Length) == LittleEndian.Read(header, PayloadCrcOffset);

    public static int Generation(byte[] header) => LittleEndian.Read(header, GenerationOffset);

    public static int PayloadLength(byte[] header) => LittleEndian.Read(header, LengthOffset);
}
