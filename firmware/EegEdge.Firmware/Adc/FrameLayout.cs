using EegEdge.Firmware.Configuration;

namespace EegEdge.Firmware.Adc;

/// <summary>Where things are in a frame. Offsets count bytes as on the wire; a word holds two, the first in its low half.</summary>
/// <remarks>
/// A transfer brings one byte during the command, and then each chip's status word and samples, of three bytes each.
/// A cascade takes one transfer for each chip, so its second status word has such a byte before it too.
/// </remarks>
internal static class FrameLayout
{
    public const int FirstStatus = 1;
    public const int CodeBytes = 3;

    public static int Words(DeviceSettings settings) => (StatusOffset(settings, settings.ChipCount - 1) + ChipBytes(settings) + 1) / 2;

    public static int StatusOffset(DeviceSettings settings, int chip) =>
        FirstStatus + (chip * (ChipBytes(settings) + (settings.Layout == ChipLayout.Cascade ? 1 : 0)));

    /// <summary>Where each input of a mask starts.</summary>
    public static int[] InputOffsets(DeviceSettings settings, int inputs)
    {
        int channels = settings.ChannelsPerChip;
        int first = StatusOffset(settings, 0) + CodeBytes;
        int second = StatusOffset(settings, 1) + CodeBytes - (CodeBytes * channels);
        int[] offsets = new int[Bits.Count(inputs)];
        for (int input = 0, found = 0; found < offsets.Length; input++)
        {
            if (((inputs >> input) & 1) != 0)
            {
                offsets[found++] = (input < channels ? first : second) + (CodeBytes * input);
            }
        }

        return offsets;
    }

    /// <summary>The 24 bits of a sample or a status word, without a sign.</summary>
    public static int BitsAt(ushort[] frame, int offset)
    {
        int first = frame[offset >> 1];
        int second = frame[(offset >> 1) + 1];
        return (offset & 1) == 0
            ? ((first & 0xFF) << 16) | (first & 0xFF00) | (second & 0xFF)
            : ((first & 0xFF00) << 8) | ((second & 0xFF) << 8) | (second >> 8);
    }

    private static int ChipBytes(DeviceSettings settings) => CodeBytes * (1 + settings.ChannelsPerChip);
}
