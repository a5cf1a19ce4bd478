using EegEdge.Core;
using EegEdge.Firmware.Hardware;

namespace EegEdge.Firmware.Storage;

/// <summary>One value kept in two checksummed files, so that a power cut while saving leaves the old value or the new.</summary>
/// <remarks>The file system cannot replace a file atomically. A save overwrites the slot that is not in use.</remarks>
internal sealed class SlotPair(IFileStore files, string name)
{
    public const string ModelName = "model";
    public const string SettingsName = "settings";

    private const int Magic = 0x53474545;
    private const int Version = 1;
    private const int VersionOffset = 4;
    private const int GenerationOffset = 8;
    private const int LengthOffset = 12;
    private const int PayloadCrcOffset = 16;
    private const int HeaderCrcOffset = 20;
    private const int HeaderLength = 24;

    private int _slotInUse;
    private int _generation;

    /// <summary>Whether the last <see cref="Load"/> passed over a damaged slot, which may have been the newer one.</summary>
    public bool FoundDamage { get; private set; }

    public static string FileName(string name, int slot) => name + (slot == 0 ? ".a" : ".b");

    /// <summary>What precedes the payload in a slot's file.</summary>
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

    /// <summary>The newest whole value, or null if there is none.</summary>
    public byte[]? Load()
    {
        FoundDamage = false;
        byte[]? first = ReadHeader(0);
        byte[]? second = ReadHeader(1);

        // Subtracting keeps the order right when the generation wraps.
        bool secondIsNewer = first == null || (second != null && Generation(second) - Generation(first) > 0);
        return secondIsNewer ? ReadPayload(1, second) ?? ReadPayload(0, first) : ReadPayload(0, first) ?? ReadPayload(1, second);
    }

    /// <summary>Stores a value and reads it back. On failure the old value still stands.</summary>
    public bool Save(byte[] payload)
    {
        bool hasValue = Load() != null;
        int slot = hasValue ? 1 - _slotInUse : 0;
        byte[] header = Header(payload, hasValue ? _generation + 1 : 1);
        string file = FileName(name, slot);
        if (!hasValue && files.Length(FileName(name, 1)) > 0 && !files.Write(FileName(name, 1), header, 0))
        {
            return false;
        }

        // The read-back decides, not the calls' results: a write that reports failure may still have landed whole.
        if (files.Write(file, header, header.Length))
        {
            _ = files.Append(file, payload, payload.Length);
        }

        return Load() != null && _slotInUse == slot;
    }

    private static int Generation(byte[] header) => LittleEndian.Read(header, GenerationOffset);

    private byte[]? ReadHeader(int slot)
    {
        string file = FileName(name, slot);
        int length = files.Length(file);
        if (length == 0)
        {
            return null;
        }

        byte[] header = new byte[HeaderLength];
        bool whole = files.Read(file, 0, header) == HeaderLength
            && LittleEndian.Read(header, 0) == Magic
            && LittleEndian.Read(header, VersionOffset) == Version
            && LittleEndian.Read(header, HeaderCrcOffset) == Crc32.Append(0, header, 0, HeaderCrcOffset)
            && LittleEndian.Read(header, LengthOffset) == length - HeaderLength;
        FoundDamage |= !whole;
        return whole ? header : null;
    }

    private byte[]? ReadPayload(int slot, byte[]? header)
    {
        if (header == null)
        {
            return null;
        }

        byte[] payload = new byte[LittleEndian.Read(header, LengthOffset)];
        if (files.Read(FileName(name, slot), HeaderLength, payload) != payload.Length
            || Crc32.Append(0, payload, 0, payload.Length) != LittleEndian.Read(header, PayloadCrcOffset))
        {
            FoundDamage = true;
            return null;
        }

        _slotInUse = slot;
        _generation = Generation(header);
        return payload;
    }
}
