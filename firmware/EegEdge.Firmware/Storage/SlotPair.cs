using EegEdge.Firmware.Hardware;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Storage;

/// <summary>One value kept in two checksummed files, so that a power cut while saving leaves the old value or the new.</summary>
/// <remarks>The file system cannot replace a file atomically. A save overwrites the slot that is not in use.</remarks>
internal sealed class SlotPair(IFileStore files, string name)
{
    private int _slotInUse;
    private int _generation;

    /// <summary>Whether the last <see cref="Load"/> passed over a damaged slot, which may have been the newer one.</summary>
    public bool FoundDamage { get; private set; }

    /// <summary>The newest whole value, or null if there is none.</summary>
    public byte[]? Load()
    {
        FoundDamage = false;
        byte[]? first = ReadHeader(0);
        byte[]? second = ReadHeader(1);

        // Subtracting keeps the order right when the generation wraps.
        bool secondIsNewer = first == null || (second != null && SlotFormat.Generation(second) - SlotFormat.Generation(first) > 0);
        return secondIsNewer ? ReadPayload(1, second) ?? ReadPayload(0, first) : ReadPayload(0, first) ?? ReadPayload(1, second);
    }

    /// <summary>Stores a value and reads it back. On failure the old value still stands.</summary>
    public bool Save(byte[] payload)
    {
        bool hasValue = Load() != null;
        int slot = hasValue ? 1 - _slotInUse : 0;
        byte[] header = SlotFormat.Header(payload, hasValue ? _generation + 1 : 1);
        string file = SlotFormat.FileName(name, slot);
        if (!hasValue && files.Length(SlotFormat.FileName(name, 1)) > 0 && !files.Write(SlotFormat.FileName(name, 1), header, 0))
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

    private byte[]? ReadHeader(int slot)
    {
        string file = SlotFormat.FileName(name, slot);
        int length = files.Length(file);
        if (length == 0)
        {
            return null;
        }

        byte[] header = new byte[SlotFormat.HeaderLength];
        bool whole = files.Read(file, 0, header) == SlotFormat.HeaderLength && SlotFormat.IsWholeHeader(header, length);
        FoundDamage |= !whole;
        return whole ? header : null;
    }

    private byte[]? ReadPayload(int slot, byte[]? header)
    {
        if (header == null)
        {
            return null;
        }

        byte[] payload = new byte[SlotFormat.PayloadLength(header)];
        if (files.Read(SlotFormat.FileName(name, slot), SlotFormat.HeaderLength, payload) != payload.Length
            || !SlotFormat.IsWholePayload(header, payload))
        {
            FoundDamage = true;
            return null;
        }

        _slotInUse = slot;
        _generation = SlotFormat.Generation(header);
        return payload;
    }
}
