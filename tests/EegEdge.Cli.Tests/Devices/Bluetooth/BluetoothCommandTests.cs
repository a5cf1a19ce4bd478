using System.Diagnostics;
using EegEdge.Devices.Link;
using EegEdge.Devices.Link.Bluetooth;
using EegEdge.Recordings;

namespace EegEdge.Cli.Tests.Devices.Bluetooth;

/// <summary>The device commands with <c>--port ble:NAME</c>, through D-Bus and a BlueZ stand-in to the real firmware.</summary>
public sealed class BluetoothCommandTests : IAsyncLifetime, IDisposable
{
    private const string Port = "ble:EegEdge-4F2A";
    private const string Digits = "042917";

    private readonly TempFolder _folder = new();
    private readonly SteppedDevice _device;
    private readonly BlueZStandIn _blueZ;
    private Passkey _passkey = new(Digits);

    public BluetoothCommandTests()
    {
        var settings = SteppedDevice.Board();
        (settings.Name, settings.Passkey) = ("EegEdge-4F2A", 42917);
        _device = SteppedDevice.WithSeizure(settings);
        _blueZ = new BlueZStandIn(_device);
        _device.Connector = new DeviceConnector(_device, (target, _) => Task.FromResult(_blueZ.Open(target with { Passkey = _passkey })));
    }

    public Task InitializeAsync() => _blueZ.StartAsync();

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose()
    {
        _blueZ.Dispose();
        _folder.Dispose();
    }

    [BlueZFact]
    public void One_pairing_serves_every_command_and_each_leaves_the_device_free()
    {
        string model = _folder.PathOf("me.eegm"), recording = _folder.PathOf("air.bdf");
        File.WriteAllBytes(model, SyntheticModel.Create(["F7-T7", "T8-P8"]).ToBytes());

        var first = Run("settings", "--prolonged", "120");
        Assert.Matches(@"Prolonged\s+120 s", first.Out + first.Error);
        Assert.DoesNotContain(Digits[1..], first.Out + first.Error);

        _passkey = new Passkey();
        Assert.Equal(0, Run("selftest", "--json").Json().GetProperty("failed").GetInt32());
        Assert.Contains("me.eegm is active", Run("upload", model).Out);
        Assert.Equal(0, Run("record", recording, "--seconds", "4", "--json").Json().GetProperty("gaps").GetInt32());
        Assert.Equal(4, Recording.Open(recording).DurationSeconds);
        Assert.Contains(",model,", Run("log", "--all").Out);
        Assert.Equal((1, false), (_blueZ.Radio.Pairings, _device.Simulated.Ble.IsConnected));
    }

    [BlueZFact]
    public void An_alarm_is_heard_and_acknowledged_in_the_smallest_packets_after_failed_connections()
    {
        (_blueZ.Radio.Mtu, _blueZ.Radio.FailingConnections) = (23, 2);
        _device.PressAt(28, ConsoleKey.A);

        var lines = MonitorLine.Of(Run("monitor", "--json", "--seconds", "31"));

        Assert.Contains(lines, line => line is { State: "ALARM", Sound: true });
        Assert.Contains(",ack,", _device.Run("log", "--all", "--port", "ble:24:0a:c4:12:4f:2a").Out);
    }

    [BlueZFact]
    public void A_device_that_reboots_and_forgets_its_pairing_is_paired_again_with_the_passkey_that_was_typed_once()
    {
        int prompts = 0;
        _passkey = new Passkey(ask: () => ++prompts == 1 ? Digits : "000000");
        _device.At(5, _device.Reboot);

        var lines = MonitorLine.Of(Run("monitor", "--json", "--seconds", "20"));

        Assert.Equal(("Live", "Normal"), (lines[^1].Link, lines[^1].Level));
        Assert.Equal((2, 1), (_blueZ.Radio.Pairings, prompts));
    }

    [BlueZFact]
    public void A_device_that_leaves_the_range_sounds_the_alarm_and_comes_back_on_its_old_pairing()
    {
        _device.At(3, () => _blueZ.Radio.IsInRange = false);
        _device.At(9, () => _blueZ.Radio.IsInRange = true);

        var result = Run("monitor", "--json", "--seconds", "14");

        Assert.Equal(["Connecting", "Live", "Lost", "Live"], Runs(MonitorLine.Of(result).Select(line => line.Link)).TakeLast(4));
        Assert.InRange(_device.Bells[0], 3, 7);
        Assert.Single(result.Error.Split('\n'), line => line.Contains("Bluetooth finds no EegEdge-4F2A"));
        Assert.Equal(1, _blueZ.Radio.Pairings);
    }

    [BlueZFact]
    public async Task A_pairing_that_fails_is_kept_when_there_is_no_passkey_to_make_another()
    {
        Run("settings");
        _device.Reboot();
        _passkey = new Passkey();

        Assert.Matches("forgotten its pairing.*EEGEDGE_PASSKEY", Run("settings").Error);
        Assert.True(await _blueZ.Control.HasPairingAsync());
    }

    [BlueZFact]
    public void A_second_command_does_not_cut_off_a_program_that_is_listening()
    {
        using var listener = _blueZ.Open(new LinkTarget(Port) { Passkey = _passkey });

        Assert.Equal(0, Run("settings").ExitCode);
        Assert.True(_device.Simulated.Ble.IsAuthenticated);
    }

    [BlueZFact]
    public async Task Each_thing_that_stands_in_the_way_is_named_with_the_way_out()
    {
        Assert.Contains("(in range: ble:EegEdge-4F2A)", ErrorWith(Digits, port: "ble:"));
        Assert.Contains("finds no EegEdge-0000 (in range: ble:EegEdge-4F2A)", ErrorWith(Digits, port: "ble:EegEdge-0000"));
        Assert.Contains("is not paired with this computer; put its six-digit passkey in EEGEDGE_PASSKEY", ErrorWith(null));
        Assert.Contains("A passkey has six digits", ErrorWith("12345x"));
        Assert.Contains("refused the passkey", ErrorWith("111111"));

        _blueZ.Radio.WantsPasskey = false;
        Assert.Contains("paired without asking for a passkey", ErrorWith(Digits));
        Assert.False(await _blueZ.Control.HasPairingAsync());

        _blueZ.Radio.FailingConnections = 100;
        Assert.Contains("move the device closer", ErrorWith(Digits));

        await _blueZ.Control.PowerOffAsync();
        Assert.Contains("bluetoothctl power on", ErrorWith(Digits));

        _blueZ.StopBlueZ();
        Assert.Contains("BlueZ is not running", ErrorWith(Digits));

        string ErrorWith(string passkey, string port = Port)
        {
            _passkey = new Passkey(passkey);
            var result = _device.Run("settings", "--port", port);
            Assert.Equal((1, false), (result.ExitCode, _device.Simulated.Ble.IsConnected));
            return result.Error;
        }
    }

    [BlueZFact]
    public async Task The_installed_tool_takes_its_bus_and_its_passkey_from_the_environment()
    {
        var start = new ProcessStartInfo("dotnet", [typeof(CommandLine).Assembly.Location, "settings", "--port", Port])
        {
            Environment = { ["DBUS_SYSTEM_BUS_ADDRESS"] = _blueZ.Address, [Passkey.Variable] = "111111" },
            RedirectStandardError = true,
        };
        using var tool = Process.Start(start);

        Assert.Contains("refused the passkey", await tool.StandardError.ReadToEndAsync());
    }

    private static IEnumerable<string> Runs(IEnumerable<string> values) =>
        values.Zip(values.Prepend(null)).Where(pair => pair.First != pair.Second).Select(pair => pair.First);

    private ToolResult Run(params string[] args) => _device.Run([.. args, "--port", Port]);
}
