using EegEdge.Protocol;

namespace EegEdge.Firmware.Configuration;

/// <summary>The stored form of <see cref="DeviceSettings"/>: 32-bit numbers, then names separated by commas.</summary>
/// <remarks>Version 2 adds numbers after those of version 1. Settings of version 1 get the defaults for them.</remarks>
public static class SettingsFormat
{
    private const int Version = 2;
    private const int NumbersInVersion1 = 28;
    private const int NumbersInVersion2 = 32;

    public static byte[] Encode(DeviceSettings settings)
    {
        int[] numbers =
        {
            Version, settings.UartBaud, settings.SpiHertz, (int)settings.Layout, settings.ChannelsPerChip, settings.ClockHertz,
            settings.Passkey, settings.ProlongedSeconds, settings.ExternalClock ? 1 : 0, settings.UseSrb1 ? 1 : 0,
            settings.UsePulseCounter ? 1 : 0, settings.BuzzerEnabled ? 1 : 0, settings.LeadOffEnabled ? 1 : 0,
            settings.SclkPin, settings.MosiPin, settings.MisoPin, settings.ChipSelectPin, settings.DataReadyPin,
            settings.SecondChipSelectPin, settings.StartPin, settings.ResetPin, settings.PowerDownPin, settings.ClockSelectPin,
            settings.LedPin, settings.BuzzerPin, settings.ButtonPin, settings.UartTxPin, settings.UartRxPin,
            settings.BatteryPin, settings.BatteryDivider, settings.LatchEnabled ? 1 : 0, settings.Sensitivity,
        };
        string text = settings.Name + "," + settings.Reference + "," + Ascii.JoinWithCommas(settings.Electrodes);

        byte[] bytes = new byte[(4 * numbers.Length) + text.Length];
        for (int i = 0; i < numbers.Length; i++)
        {
            LittleEndian.Write(bytes, 4 * i, numbers[i]);
        }

        Ascii.Copy(text, bytes, 4 * numbers.Length);
        return bytes;
    }

    /// <summary>Null if the bytes are of a later version or describe no usable device.</summary>
    public static DeviceSettings? Decode(byte[] bytes)
    {
        int version = bytes.Length < 4 ? 0 : LittleEndian.Read(bytes, 0);
        int textOffset = 4 * (version == 1 ? NumbersInVersion1 : NumbersInVersion2);
        if (version is not (1 or Version) || bytes.Length < textOffset)
        {
            return null;
        }

        string[] names = Ascii.SplitAtCommas(bytes, textOffset, bytes.Length);
        if (names.Length < 2)
        {
            return null;
        }

        int position = 0;
        var settings = new DeviceSettings
        {
            UartBaud = Next(bytes, ref position),
            SpiHertz = Next(bytes, ref position),
            Layout = (ChipLayout)Next(bytes, ref position),
            ChannelsPerChip = Next(bytes, ref position),
            ClockHertz = Next(bytes, ref position),
            Passkey = Next(bytes, ref position),
            ProlongedSeconds = Next(bytes, ref position),
            ExternalClock = Next(bytes, ref position) != 0,
            UseSrb1 = Next(bytes, ref position) != 0,
            UsePulseCounter = Next(bytes, ref position) != 0,
            BuzzerEnabled = Next(bytes, ref position) != 0,
            LeadOffEnabled = Next(bytes, ref position) != 0,
            SclkPin = Next(bytes, ref position),
            MosiPin = Next(bytes, ref position),
            MisoPin = Next(bytes, ref position),
            ChipSelectPin = Next(bytes, ref position),
            DataReadyPin = Next(bytes, ref position),
            SecondChipSelectPin = Next(bytes, ref position),
            StartPin = Next(bytes, ref position),
            ResetPin = Next(bytes, ref position),
            PowerDownPin = Next(bytes, ref position),
            ClockSelectPin = Next(bytes, ref position),
            LedPin = Next(bytes, ref position),
            BuzzerPin = Next(bytes, ref position),
            ButtonPin = Next(bytes, ref position),
            UartTxPin = Next(bytes, ref position),
            UartRxPin = Next(bytes, ref position),
            Name = names[0],
            Reference = names[1],
            Electrodes = new string[names.Length - 2],
        };
        if (version == Version)
        {
            settings.BatteryPin = Next(bytes, ref position);
            settings.BatteryDivider = Next(bytes, ref position);
            settings.LatchEnabled = Next(bytes, ref position) != 0;
            settings.Sensitivity = Next(bytes, ref position);
        }

        System.Array.Copy(names, 2, settings.Electrodes, 0, names.Length - 2);
        return settings.FindProblem() == null ? settings : null;
    }

    private static int Next(byte[] bytes, ref int position) => LittleEndian.Read(bytes, position += 4);
}
