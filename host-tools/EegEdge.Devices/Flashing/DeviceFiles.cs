using EegEdge.Firmware.Configuration;
using EegEdge.Protocol;

namespace EegEdge.Devices.Flashing;

/// <summary>Builds the files that flashing puts on a device. The event log is left alone.</summary>
public static class DeviceFiles
{
    /// <param name="model">A model file, or null for the model built into the firmware.</param>
    public static DeviceFile[] Build(DeviceSettings settings, byte[]? model) =>
    [
        new(SlotFormat.FileName(SlotFormat.SettingsName, 0), Slot(SettingsFormat.Encode(settings))),
        new(SlotFormat.FileName(SlotFormat.SettingsName, 1), null),
        new(SlotFormat.FileName(SlotFormat.ModelName, 0), model == null ? null : Slot(model)),
        new(SlotFormat.FileName(SlotFormat.ModelName, 1), null),
    ];

    private static byte[] Slot(byte[] payload) => [.. SlotFormat.Header(payload, 1), .. payload];
}
