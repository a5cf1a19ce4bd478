using System.Text;
using System.Text.Json.Nodes;
using CsCheck;
using EegEdge.Devices.Boards;
using EegEdge.Firmware.Configuration;

namespace EegEdge.Devices.Tests;

public sealed class BoardProfileTests : IDisposable
{
    private static readonly string DefaultText = BoardProfile.BuiltInText(BoardProfile.DefaultName);

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    // The pins are those of each maker's own firmware, in the order SCLK, MOSI, MISO, CS, DRDY, second CS, START, RESET, PWDN.
    [Theory]
    [InlineData("cerelog-8", "ESP32_BLE_REV0", 0x1E0000, ChipLayout.OneChip, false, new[] { 18, 23, 19, 5, 27, -1, 14, 12, 13 })]
    [InlineData("cerelog-16", "ESP32_S3_QUAD", 0x1B0000, ChipLayout.Cascade, false, new[] { 12, 11, 13, 10, 14, 48, 17, 16, 15 })]
    [InlineData("cerelog-v2", "ESP32_S3_QUAD", 0x1B0000, ChipLayout.OneChip, false, new[] { 12, 11, 13, 10, 14, -1, 17, 16, 15 })]
    [InlineData("meower-16", "ESP32_C3", 0x1B0000, ChipLayout.DaisyChain, true, new[] { 10, 6, 2, 1, 3, 5, 0, 7, 8 })]
    public void A_makers_board_has_the_makers_wiring(
        string name, string target, int address, ChipLayout layout, bool srb1, int[] pins)
    {
        var board = BoardProfile.Load(name);
        var settings = board.ToSettings();

        Assert.Equal((name, target, address), (board.Name, board.Target, board.DeployAddress));
        Assert.Equal((layout, srb1, 250), (settings.Layout, settings.UseSrb1, settings.SampleRate));
        Assert.Equal(pins, settings.Pins()[..pins.Length]);
        Assert.Equal(target != "ESP32_C3", settings.UsePulseCounter);
    }

    [Theory]
    [InlineData("cerelog-8", 8)]
    [InlineData("devkit", 8)]
    [InlineData("cerelog-v2", 8)]
    [InlineData("cerelog-16", 16)]
    [InlineData("meower-16", 16)]
    public void A_board_gives_as_much_of_the_double_banana_as_it_has_inputs(string name, int derivations)
    {
        string[] chains = ["FP1 F7 T7 P7 O1", "FP2 F8 T8 P8 O2", "FP1 F3 C3 P3 O1", "FP2 F4 C4 P4 O2"];
        string[] banana =
            [.. chains.Select(chain => chain.Split(' ')).SelectMany(chain => chain.Zip(chain[1..], (a, b) => $"{a}-{b}"))];
        var settings = BoardProfile.Load(name).ToSettings();

        var montage = Wiring.Resolve(banana[..derivations], settings.Electrodes, settings.Reference);

        Assert.Equal(derivations, Enumerable.Range(0, derivations).Select(montage.InputMask).Distinct().Count());
    }

    [Fact]
    public void Each_wiring_page_gives_its_profiles_pins_and_the_safety_rule() =>
        Assert.All(BoardProfile.BuiltInNames, name =>
        {
            string page = File.ReadAllText(Repository.PathOf($"boards/{name}.md"));
            var pins = JsonNode.Parse(BoardProfile.BuiltInText(name)).AsObject().Where(
                field => field.Key.EndsWith("Pin", StringComparison.Ordinal));

            Assert.All(pins, pin => Assert.Contains($"| `{pin.Key}` | {pin.Value} |", page));
            Assert.Contains("README.md#safety", page);
        });

    [Theory]
    [InlineData("cerelog-8", DeviceSettings.NoPin, 2000)]
    [InlineData("cerelog-v2", 1, 2000)]
    [InlineData("cerelog-16", 1, 2000)]
    [InlineData("meower-16", 4, 6300)]
    public void The_battery_is_sensed_where_the_maker_senses_it(string name, int pin, int dividerThousandths)
    {
        var settings = BoardProfile.Load(name).ToSettings();
        Assert.Equal((pin, dividerThousandths), (settings.BatteryPin, settings.BatteryDivider));
    }

    [Theory]
    [InlineData("4", "2", "batteryPin is GPIO 4, and the ESP32 measures a voltage only on GPIO 32 to 39")]
    [InlineData("32", "2", "batteryPin is the same pin as uartTxPin")]
    [InlineData("35", "0.5", "batteryDivider must be from 1 to 20")]
    [InlineData("35", "1e20", "batteryDivider must be from 1 to 20")]
    [InlineData("35", "\"6,3\"", "batteryDivider must be a number")]
    public void A_battery_sense_that_cannot_work_is_refused(string pin, string divider, string expected)
    {
        string text = DefaultText.Replace("\"ledPin\"", $"\"batteryPin\": {pin}, \"batteryDivider\": {divider}, \"ledPin\"");
        Assert.Contains(expected, Assert.Throws<InvalidDataException>(() => ProfileReader.Read(text, "mine.json")).Message);
    }

    [Fact]
    public void A_profile_saved_from_the_first_release_opens_unchanged()
    {
        var board = BoardProfile.Load(Repository.PathOf("tests/EegEdge.Devices.Tests/Released/devkit.json"));
        var settings = board.ToSettings();

        Assert.Equal(("devkit", "ESP32_BLE_REV0", 0x1E0000), (board.Name, board.Target, board.DeployAddress));
        Assert.Equal([18, 23, 19, 21, 34, -1, 25, 26, 27, -1, 2, 4, 22, 32, 33, DeviceSettings.NoPin], settings.Pins());
        Assert.Equal((200, true, false), (settings.SampleRate, settings.ExternalClock, settings.UseSrb1));
        Assert.Equal("FP1-F7 F7-T7 T7-P7 P7-O1 FP2-F8 F8-T8 T8-P8 P8-O2", string.Join(' ', settings.Electrodes));
    }

    [Fact]
    public void The_devkit_samples_at_200_Hz() => Assert.Equal(200, BoardProfile.Load("DevKit").ToSettings().SampleRate);

    [Fact]
    public void Changing_one_devices_settings_leaves_the_profile_alone()
    {
        var board = BoardProfile.Default;
        board.ToSettings().Electrodes[0] = "CZ";
        Assert.Equal("FP1-F7", board.ToSettings().Electrodes[0]);
    }

    [Fact]
    public void An_unknown_board_lists_the_known_ones()
    {
        var refusal = Assert.Throws<FileNotFoundException>(() => BoardProfile.Load("cyton"));
        Assert.Contains("cerelog-8, cerelog-16, cerelog-v2, devkit, meower-16", refusal.Message);
    }

    [Theory]
    [InlineData("version", "2", "version is 2")]
    [InlineData("version", "null", "version is missing")]
    [InlineData("target", "\"--masserase\"", "target must")]
    [InlineData("deployAddress", "\"0x1B000\"", "deployAddress must")]
    [InlineData("deployAddress", "\"0x1E0001\"", "deployAddress must")]
    [InlineData("layout", "\"ring\"", "layout must")]
    [InlineData("layout", "\"cascade\"", "secondChipSelectPin is needed")]
    [InlineData("clockHertz", "1638400", "clockHertz must")]
    [InlineData("clockHertz", "null", "clockHertz is null")]
    [InlineData("batteryPin", "35", "batteryPin and batteryDivider must both be given")]
    [InlineData("batteryDivider", "2", "batteryPin and batteryDivider must both be given")]
    [InlineData("spiHertz", "8000000", "spiHertz must")]
    [InlineData("sclkPin", "null", "sclkPin must")]
    [InlineData("sclkPin", "18.5", "sclkPin must be a whole number, not 18.5")]
    [InlineData("ledPin", "18", "ledPin is the same pin as sclkPin")]
    [InlineData("ledPin", "6", "ledPin is GPIO 6, which the ESP32 needs")]
    [InlineData("ledPin", "34", "ledPin is GPIO 34, which on the ESP32 is an input only")]
    [InlineData("ledPin", "48", "ledPin is GPIO 48, which the ESP32 does not have")]
    [InlineData("buzerPin", "4", "'buzerPin' is not a field")]
    [InlineData("useSrb1", "true", "useSrb1 must be false")]
    [InlineData("useSrb1", "3", "useSrb1 must be true or false")]
    [InlineData("electrodes", "[\"F7-T7\"]", "electrodes must have one entry for each of the 8 inputs")]
    [InlineData("electrodes", "[1, 2]", "electrodes must be a list")]
    [InlineData("electrodes", "[\"F7\", null, null, null, null, null, null, null]", "reference is missing")]
    [InlineData("electrodes", "[\"F7-F7\", null, null, null, null, null, null, null]", "electrodes has 'F7-F7'")]
    [InlineData("electrodes", "[\"F7-T7\", \"f7-t7\", null, null, null, null, null, null]", "electrodes names F7-T7 twice")]
    public void A_wrong_profile_is_refused_with_the_field_named(string field, string value, string expected)
    {
        var profile = JsonNode.Parse(DefaultText);
        profile[field] = JsonNode.Parse(value);
        string path = _folder.Write("mine.json", profile.ToJsonString());

        Assert.StartsWith($"{path}: {expected}", Assert.Throws<InvalidDataException>(() => BoardProfile.Load(path)).Message);
    }

    [Theory]
    [InlineData("{\n\"version\": 1\n\"name\": 2}", "line 3")]
    [InlineData("{“version”: 1}", "curly quotes")]
    [InlineData("{\"version\": 1, \"Version\": 1}", "Version is given twice")]
    [InlineData("{\"name\": \"\\ud800\"}", "stands for no character")]
    [InlineData(" ", "it is empty")]
    [InlineData("[]", "one JSON object")]
    public void Broken_JSON_is_refused_with_the_cause(string text, string expected) =>
        Assert.Contains(expected, Assert.Throws<InvalidDataException>(() => ProfileReader.Read(text, "mine.json")).Message);

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", true)]
    [InlineData("latin1", false)]
    public void A_profile_loads_as_Windows_editors_save_it(string encodingName, bool withMark)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        string text =
            "// Modèle d'essai\n" + DefaultText.Replace("33\n", "\"33\",\n").Replace("ledPin", "LEDPin").Replace("FP1", "Fp1");
        string path = _folder.PathOf("mine.json");
        File.WriteAllBytes(
            path, [.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text.ReplaceLineEndings("\r\n"))]);

        Assert.Equal(
            SettingsFormat.Encode(BoardProfile.Default.ToSettings()),
            SettingsFormat.Encode(BoardProfile.Load(path).ToSettings()));
    }

    [Fact]
    public void A_damaged_profile_is_refused_or_gives_settings_that_the_firmware_accepts() =>
        Gen.Select(Gen.Int[0, DefaultText.Length - 4], Gen.Int[0, 3], Gen.String[Gen.Char["0189-\"[]{},:xe. \\u"], 0, 3]).Always(
            (position, removed, inserted) =>
            {
                try
                {
                    string damaged = DefaultText.Remove(position, removed).Insert(position, inserted);
                    Assert.Null(ProfileReader.Read(damaged, "mine.json").ToSettings().FindProblem());
                }
                catch (InvalidDataException refusal)
                {
                    Assert.StartsWith("mine.json: ", refusal.Message);
                }
            },
            iter: 1000);
}
