using EegEdge.Devices.Link;
using EegEdge.Devices.Messages;

namespace EegEdge.Devices.Tests;

public sealed class DeviceClientTests : IDisposable
{
    private readonly ScriptedDevice _device = new();
    private readonly DeviceClient _client;

    public DeviceClientTests() => _client = _device.Connect();

    public void Dispose()
    {
        _client.Dispose();
        _device.Dispose();
    }

    [Fact]
    public void A_command_is_repeated_until_its_own_answer_comes()
    {
        _device.OnCommand = (_, sequence) => _device.Say(_device.Commands.Count < 3 ? "ok 00000000" : $"ok {sequence}");

        _client.Ask("mute", 60);

        Assert.Equal(["mute 60", "mute 60", "mute 60"], _device.Commands);
        Assert.Equal(4, _device.Time.Elapsed.TotalSeconds, 1);
    }

    [Fact]
    public void Reports_that_come_during_a_command_are_kept()
    {
        _device.Report("epoch", ScriptedDevice.Epoch());
        _client.Ask("ack");

        Assert.IsType<EpochMessage>(_client.Receive(TimeSpan.Zero));
        Assert.Null(_client.Receive(TimeSpan.FromSeconds(1)));
    }

    [Theory]
    [InlineData("nothing", "No device answers on COM9")]
    [InlineData("noise", "check the port and the baud rate")]
    [InlineData("reports", "its USB console only reports")]
    public void Silence_is_explained_by_what_did_arrive(string arriving, string expected)
    {
        _device.OnCommand = arriving switch
        {
            "noise" => (_, _) => _device.Garble(),
            "reports" => (_, _) => _device.Report("state", ScriptedDevice.State()),
            _ => (_, _) => _device.Time.Advance(0),
        };

        Assert.Contains(expected, Assert.Throws<TimeoutException>(() => _client.Ask("status")).Message);
    }

    [Fact]
    public void A_refusal_gives_the_devices_reason_and_is_not_repeated()
    {
        _device.OnCommand = (_, sequence) => _device.Say($"error {sequence} reason=refused message=The model is damaged.");

        var refusal = Assert.Throws<CommandRefusedException>(() => _client.Ask("commit"));

        Assert.Equal("The device on COM9 refused 'commit': The model is damaged.", refusal.Message);
        Assert.Single(_device.Commands);
    }

    [Fact]
    public void A_users_text_cannot_become_a_second_command()
    {
        Assert.Throws<InvalidDataException>(() => _client.Ask("set", "reference", "CZ\nmute 00000001 3600"));
        Assert.Empty(_device.Commands);
    }

    [Fact]
    public void A_device_of_another_protocol_is_refused()
    {
        _device.OnCommand = (_, sequence) =>
        {
            _device.Report("device", "protocol=2 firmware=9 name=X rate=250 gain=24 buzzer=1 leadoff=1 prolonged=300");
            _device.Say($"ok {sequence}");
        };

        Assert.Contains("speaks protocol 2", Assert.Throws<InvalidDataException>(() => DeviceStatus.Ask(_client)).Message);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_link_that_breaks_or_only_falls_quiet_is_opened_again(bool driverNotices)
    {
        using var second = new ScriptedDevice(_device.Time);
        second.Report("epoch", ScriptedDevice.Epoch());
        int openings = 0;
        var connector = new DeviceConnector(_device.Time, (_, _) => Task.FromResult<ITransport>(
            ++openings switch { 1 => _device, < 4 => throw new IOException("No such port."), _ => second }));
        using var client = connector.StayConnected(new LinkTarget("COM9"), CancellationToken.None);
        _device.IsUnplugged = driverNotices;

        Assert.IsType<EpochMessage>(client.Receive(TimeSpan.FromSeconds(driverNotices ? 4 : 9)));
    }

    [Fact]
    public void An_opening_that_takes_its_time_holds_up_no_read_and_is_not_begun_twice()
    {
        var opening = new TaskCompletionSource<ITransport>();
        int openings = 0;
        var connector = new DeviceConnector(_device.Time, (_, stop) => ++openings == 1 ? opening.Task.WaitAsync(stop) : null);
        using var client = connector.KeepTrying(new LinkTarget("ble:Far"), CancellationToken.None);

        Assert.Null(client.Receive(TimeSpan.FromSeconds(10)));
        Assert.Equal(1, openings);
    }

    [Fact]
    public void A_self_test_with_a_lost_line_is_run_again()
    {
        _device.OnCommand = (_, sequence) =>
        {
            _device.Say($"ok {sequence}");
            _device.Report("test", "item=chip-id result=pass value=62 unit= min=62 max=62");
            if (_device.Commands.Count > 1)
            {
                _device.Report("test", "item=noise result=fail value=9000 unit=nV min=1 max=4000");
            }

            _device.Report("tested", "passed=1 failed=1 skipped=0");
        };

        var run = SelfTestOutcome.Ask(_client);

        Assert.Equal(["chip-id", "noise"], run.Items.Select(item => item.Item));
        Assert.False(run.Passed);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void When_the_answer_to_a_commit_is_lost_the_checksum_decides(bool wasStored)
    {
        var model = SyntheticModel.Create();
        string checksum = Convert.ToHexString([.. model.ToBytes()[^4..].Reverse()]);
        _device.OnCommand = (verb, sequence) =>
        {
            if (verb != "commit")
            {
                _device.Obey(verb, sequence);
                return;
            }

            _device.ModelFields = $"source=stored bytes=1 crc={(wasStored ? checksum : "00000000")} channels=F7-T7";
            _device.Say($"error {sequence} reason=no-upload");
        };

        var failure = Record.Exception(() => ModelUpload.Send(_client, model));

        Assert.Equal(wasStored, failure is null);
        Assert.Equal(
            Convert.ToHexString(model.ToBytes()),
            string.Concat(_device.Commands.Select(command => command.Split(' ') is ["chunk", _, var hex] ? hex : "")));
    }
}
