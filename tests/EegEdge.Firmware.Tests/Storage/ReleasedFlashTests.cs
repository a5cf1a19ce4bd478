using System.Text.Json;
using EegEdge.Devices.Boards;
using EegEdge.Firmware.Storage;

namespace EegEdge.Firmware.Tests;

/// <summary>These are the bytes that the firmware of release 9c8ffe4 left in flash, and the lines that it gave for them.</summary>
public sealed class ReleasedFlashTests
{
    private const string Wiring =
        "0000000000000000010000000100000001000000120000001700000013000000050000001B000000FFFFFFFF0E0000000C0000000D000000FFFFFFFF" +
        "11000000FFFFFFFFFFFFFFFF2000000021000000426564726F6F6D2D312C2C4650312D46372C46372D54372C54372D50372C50372D4F312C4650322D" +
        "46382C46382D54382C54382D50382C50382D4F32";

    private const string Numbers = "0100000000100E00C0C62D00000000000800000000401F00D4250400";
    private const string OlderSettings = "454547530100000001000000AC0000003FCE58CFE223E4A2" + Numbers + "2C010000" + Wiring;
    private const string NewerSettings = "454547530100000002000000AC000000A482D426886E5B88" + Numbers + "78000000" + Wiring;
    private const string ModelSlotHeader = "454547530100000001000000A10400001CDF4421954908C3";

    private const string Log =
        "010101000000000000000000000000000000000000002912010B020000000000000000000000010000005A000000046201020300000000000000B80D" +
        "296B04000000CC0300003B9E01030400000004000000D40D296B200000002D1F0000C3560104050000001C0000000A0E296B56000000DA530000C9E6";

    private readonly Bench _bench = new(Bench.Options(BoardProfile.Default.ToSettings()) with
    {
        Files = new()
        {
            ["settings.a"] = Convert.FromHexString(OlderSettings),
            ["settings.b"] = Convert.FromHexString(NewerSettings),
            ["log.a"] = Convert.FromHexString(Log),
            ["model.a"] =
            [
                .. Convert.FromHexString(ModelSlotHeader),
                .. File.ReadAllBytes(Repository.PathOf("tests/EegEdge.Core.Tests/Vectors/version1.eegm")),
            ],
        },
    });

    [Fact]
    public void The_settings_open_whole_and_what_is_newer_takes_its_default()
    {
        var expected = BoardProfile.Default.ToSettings();
        (expected.Name, expected.Passkey, expected.ProlongedSeconds, expected.UsePulseCounter) = ("Bedroom-1", 271828, 120, true);

        Assert.Equal(JsonSerializer.Serialize(expected), JsonSerializer.Serialize(SettingsStore.Load(_bench.Device.Flash)));
    }

    [Fact]
    public void The_stored_model_runs()
    {
        Assert.NotEqual("Unknown", _bench.Uart.Await(line => line.Type == "epoch", 15)["level"]);
        Assert.Equal("source=stored bytes=1185 crc=5C0F1B3A channels=F7-T7,T7-P7,F8-T8,T8-P8", _bench.Uart.Last("model").Rest);
    }

    [Fact]
    public void The_log_lists_as_it_did_and_goes_on_without_sounding_its_old_alarm()
    {
        Assert.Equal(
            [
                "n=1 kind=boot value=0 time=0 uptime=0 frame=0",
                "n=2 kind=settings value=0 time=0 uptime=1 frame=90",
                "n=3 kind=clock value=0 time=1797852600 uptime=4 frame=972",
                "n=4 kind=alarm value=4 time=1797852628 uptime=32 frame=7981",
                "n=5 kind=alarm-end value=28 time=1797852682 uptime=86 frame=21466",
                "n=6 kind=boot value=0 time=0 uptime=0 frame=0",
            ],
            _bench.Uart.Log().Select(entry => entry.Rest));
        Assert.Equal("0", _bench.Uart.Status("state")["sound"]);
    }
}
