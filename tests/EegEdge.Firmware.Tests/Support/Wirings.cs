using EegEdge.Firmware.Configuration;

namespace EegEdge.Firmware.Tests;

internal static class Wirings
{
    public const int Passkey = 271828;

    /// <summary>Every input is a pair, and the model's four come last, so that on two chips they cross the second.</summary>
    public static DeviceSettings Pairs(ChipLayout layout = ChipLayout.OneChip, int channelsPerChip = 8)
    {
        var settings = new DeviceSettings
        {
            SclkPin = 18,
            MosiPin = 23,
            MisoPin = 19,
            ChipSelectPin = 5,
            SecondChipSelectPin = layout == ChipLayout.OneChip ? DeviceSettings.NoPin : 4,
            DataReadyPin = 27,
            StartPin = 14,
            ResetPin = 12,
            PowerDownPin = 13,
            Layout = layout,
            ChannelsPerChip = channelsPerChip,
            UseSrb1 = false,
            Passkey = Passkey,
        };
        settings.Electrodes = [.. Enumerable.Range(0, settings.InputCount - 4).Select(i => $"P{i}x-N{i}x"), .. SyntheticModel.Temporal];
        return settings;
    }

    public static DeviceSettings Referential()
    {
        var settings = Pairs();
        (settings.UseSrb1, settings.Reference) = (true, "CZ");
        settings.Electrodes = ["F7", "T7", "P7", "F8", "T8", "P8", "O1", ""];
        return settings;
    }
}
