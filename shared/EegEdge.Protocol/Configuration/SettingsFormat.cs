using EegEdge.Protocol;

namespace EegEdge.Firmware.Configuration;

/// <summary>The stored form of <see cref="DeviceSettings"/>: 32-bit numbers, then names separated by commas.</summary>
internal static class SettingsFormat
{
    private const int Version = 1;
    private const int PinCount = 15;
    private const int NumberCount = 13;
    private const int TextOffset = 4 * (NumberCount + PinCount);

    public static byte[] Encode(DeviceSettings settings)
    {
        int[] numbers =
        {
            Version, settings.UartBaud, settings.SpiHertz, (int)settings.Layout, settings.ChannelsPerChip, settings.ClockHertz,
            settings.Passkey, settings.ProlongedSeconds, settings.ExternalClock ? 1 : 0, settings.UseSrb1 ? 1 : 0,
            settings.UsePulseCounter ? 1 : 0, settings.BuzzerEnabled ? 1 : 0, settings.LeadOffEnabled ? 1 : 0,
        };
        int[] pins = settings.Pins();
        string text = settings.Name + "," + settings.Reference + "," + Ascii.JoinWithCommas(settings.Electrodes);

        byte[] bytes = new byte[TextOffset + text.Length];
        for (int i = 0; i < NumberCount + PinCount; i++)
        {
            LittleEndian.Write(bytes, 4 * i, i < NumberCount ? numbers[i] : pins[i - NumberCount]);
        }

        Ascii.Copy(text, bytes, TextOffset);
        return bytes;
    }

    /// <summary>Null if the bytes are of another version or describe no usable device.</summary>
    public static DeviceSettings? Decode(byte[] bytes)
    {
        if (bytes.Length < TextOffset || LittleEndian.Read(bytes, 0) != Version)
        {
            return null;
        }

        string[] names = Ascii.SplitAtCommas(bytes, TextOffset, bytes.Length);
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
        System.Array.Copy(names, 2, settings.Electrodes, 0, names.Length - 2);
        return settings.FindProblem() == null ? settings : null;
    }

    private static int Next(byte[] bytes, ref int position) => LittleEndian.Read(bytes, position += 4);
}
