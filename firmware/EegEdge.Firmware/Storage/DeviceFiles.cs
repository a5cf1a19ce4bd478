using System;
using EegEdge.Firmware.Configuration;

namespace EegEdge.Firmware.Storage;

/// <summary>Builds the files that flashing puts on a device. The event log is left alone.</summary>
internal static class DeviceFiles
{
    /// <param name="model">A model file, or null for the model built into the firmware.</param>
    public static DeviceFile[] Build(DeviceSettings settings, byte[]? model) => new DeviceFile[]
    {
        new(SlotPair.FileName(SlotPair.SettingsName, 0), Slot(SettingsFormat.Encode(settings))),
        new(SlotPair.FileName(SlotPair.SettingsName, 1), null),
        new(SlotPair.FileName(SlotPair.ModelName, 0), model == null ? null : Slot(model)),
        new(SlotPair.FileName(SlotPair.ModelName, 1), null),
    };

    private static byte[] Slot(byte[] payload)
    {
        byte[] header = SlotPair.Header(payload, 1);
        byte[] file = new byte[header.Length + payload.Length];
        Array.Copy(header, file, header.Length);
        Array.Copy(payload, 0, file, header.Length, payload.Length);
        return file;
    }
}
