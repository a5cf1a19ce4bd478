using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Storage;

/// <summary>The device's settings in flash.</summary>
public static class SettingsStore
{
    /// <summary>The stored settings, or null if the device was never flashed with any or they are damaged.</summary>
    public static DeviceSettings? Load(IFileStore files)
    {
        byte[]? bytes = new SlotPair(files, SlotFormat.SettingsName).Load();
        return bytes == null ? null : SettingsFormat.Decode(bytes);
    }

    internal static bool Save(IFileStore files, DeviceSettings settings) =>
        new SlotPair(files, SlotFormat.SettingsName).Save(SettingsFormat.Encode(settings));
}
