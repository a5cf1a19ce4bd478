using System.Text;
using System.Text.RegularExpressions;
using EegEdge.Firmware.Configuration;
using EegEdge.IO;

namespace EegEdge.Devices.Boards;

/// <summary>Reads a board profile, and refuses one that the firmware or the processor could not work with.</summary>
internal static partial class ProfileReader
{
    private const int Version = 1;
    private const int FlashSectorBytes = 0x1000;

    /// <summary>
    /// Below this lie the boot loader, the partition table and the runtime, which a deployment would overwrite.
    /// </summary>
    private const int LowestDeployAddress = 0x100000;

    private const int HighestDeployAddress = 0x2000000;

    public static BoardProfile ReadFile(string path)
    {
        // A code page cannot be told from its bytes. Only comments and the description may go beyond ASCII, so those letters
        // are shown as unknown, and never as other letters.
        string text = TextFile.ReadAllText(path, out bool isLegacy);
        return Read(isLegacy ? Encoding.ASCII.GetString(Encoding.ASCII.GetBytes(text)) : text, path);
    }

    public static BoardProfile Read(string json, string source)
    {
        var fields = new ProfileFields(json, source);
        int version = fields.Number("version") ?? throw fields.Refusal($"version is missing, and should be {Version}");
        if (version != Version)
        {
            throw fields.Refusal($"version is {version}, and this eegedge reads version {Version}");
        }

        string name = fields.Text("name") is { Length: > 0 } given ? given : Path.GetFileNameWithoutExtension(source);
        string description = fields.Text("description") ?? "";
        string? target = fields.Text("target")?.ToUpperInvariant();
        int? deployAddress = fields.Number("deployAddress");
        var pins = new Dictionary<string, int>();
        var settings = ReadWiring(fields, pins);
        fields.RefuseUnknown();

        if (target is null || !TargetName().IsMatch(target))
        {
            throw fields.Refusal("target must name a nanoFramework image, such as ESP32_BLE_REV0");
        }

        if (deployAddress is not (>= LowestDeployAddress and < HighestDeployAddress) || deployAddress % FlashSectorBytes != 0)
        {
            throw fields.Refusal("deployAddress must be the start of the target's deployment partition, such as \"0x1E0000\"");
        }

        var processor = Processor.Of(target);
        settings.UsePulseCounter = processor?.HasPulseCounter ?? false;
        string? problem = InProfileSpelling(settings.FindProblem(), fields)
            ?? pins.Select(pin => processor?.FindPinProblem(pin.Key, pin.Value)).FirstOrDefault(found => found is not null);
        return problem is null
            ? new BoardProfile(name, description, target, deployAddress.Value, settings)
            : throw fields.Refusal(problem);
    }

    private static DeviceSettings ReadWiring(ProfileFields fields, Dictionary<string, int> pins)
    {
        var usual = new DeviceSettings();
        string reference = fields.Text("reference")?.ToUpperInvariant() ?? "";

        // At the wrong clock every frequency is off by a quarter.
        fields.RefuseNull("clockHertz");
        return new DeviceSettings
        {
            Layout = ReadLayout(fields),
            ChannelsPerChip = fields.Number("channelsPerChip") ?? usual.ChannelsPerChip,
            ClockHertz = fields.Number("clockHertz") ?? usual.ClockHertz,
            ExternalClock = fields.Flag("externalClock") ?? false,
            SpiHertz = fields.Number("spiHertz") ?? usual.SpiHertz,
            UartBaud = fields.Number("uartBaud") ?? usual.UartBaud,
            UseSrb1 = fields.Flag("useSrb1") ?? reference.Length > 0,
            Electrodes = [.. (fields.Texts("electrodes") ?? []).Select(electrode => electrode.ToUpperInvariant())],
            Reference = reference,
            SclkPin = Pin("sclkPin"),
            MosiPin = Pin("mosiPin"),
            MisoPin = Pin("misoPin"),
            ChipSelectPin = Pin("chipSelectPin"),
            SecondChipSelectPin = Pin("secondChipSelectPin"),
            DataReadyPin = Pin("dataReadyPin"),
            StartPin = Pin("startPin"),
            ResetPin = Pin("resetPin"),
            PowerDownPin = Pin("powerDownPin"),
            ClockSelectPin = Pin("clockSelectPin"),
            LedPin = Pin("ledPin"),
            BuzzerPin = Pin("buzzerPin"),
            ButtonPin = Pin("buttonPin"),
            UartTxPin = Pin("uartTxPin"),
            UartRxPin = Pin("uartRxPin"),
            BatteryPin = Pin("batteryPin"),
            BatteryDivider = ReadDividerThousandths(fields, pins["batteryPin"]) ?? usual.BatteryDivider,
        };

        int Pin(string name) => pins[name] = fields.Number(name) ?? DeviceSettings.NoPin;
    }

    private static int? ReadDividerThousandths(ProfileFields fields, int batteryPin)
    {
        decimal? divider = fields.Fraction("batteryDivider");
        if (divider.HasValue != (batteryPin != DeviceSettings.NoPin))
        {
            throw fields.Refusal("batteryPin and batteryDivider must both be given, or neither");
        }

        return divider is < 1 or > 20
            ? throw fields.Refusal("batteryDivider must be from 1 to 20: the battery's voltage over that at the pin")
            : (int?)(divider * 1000);
    }

    private static ChipLayout ReadLayout(ProfileFields fields) => fields.Text("layout")?.ToUpperInvariant() switch
    {
        null or "ONECHIP" => ChipLayout.OneChip,
        "CASCADE" => ChipLayout.Cascade,
        "DAISYCHAIN" => ChipLayout.DaisyChain,
        _ => throw fields.Refusal("layout must be oneChip, cascade or daisyChain"),
    };

    /// <summary>The firmware names a field as its property, which differs from the profile's only in the first letter.</summary>
    private static string? InProfileSpelling(string? problem, ProfileFields fields) =>
        problem is null
            ? null
            : Word().Replace(
                problem.TrimEnd('.'),
                word =>
                    fields.Known.FirstOrDefault(name => name.Equals(word.Value, StringComparison.OrdinalIgnoreCase), word.Value));

    [GeneratedRegex(@"^[A-Z][A-Z0-9_]*\z")]
    private static partial Regex TargetName();

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();
}
