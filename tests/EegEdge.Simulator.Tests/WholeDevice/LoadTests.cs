using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.Devices.Link;
using EegEdge.Devices.Messages;
using EegEdge.Simulator.Counting;
using EegEdge.Simulator.Faults;
using EegEdge.Simulator.Runs;
using EegEdge.Simulator.Signals;

namespace EegEdge.Simulator.Tests.WholeDevice;

/// <summary>The loop with listeners to serve and on a slow processor, on the instruction clock.</summary>
public class LoadTests
{
    private const int LongestStepAllowed = 1600;
    private const int RoomyHeap = 70_000;

    [Theory]
    [InlineData("cerelog-8", FrontEnd.Wavelet)]
    [InlineData("devkit", FrontEnd.Both)]
    [InlineData("meower-16", FrontEnd.Morphology)]
    public void Nothing_is_allocated_through_alarms_pauses_and_loose_electrodes(string board, FrontEnd frontEnd) => Counted.Run(() =>
    {
        var scenario = new Scenario(Wearing.Board(board), SyntheticModel.Create(frontEnd: frontEnd))
        {
            Fault = Fault.GcPause,
            HeapBytes = RoomyHeap,
        };
        var wearing = Wearing.Start(scenario, Wearing.Loop(scenario.Board, WearerScript.Story));
        (Fault.LeadOff with { Every = 31 }).Schedule(wearing.Device, "F7-T7");
        var atBoot = wearing.Device.Clock.Tally.ByMethod.ToLookup(method => (method.Type, method.Method, method.Allocations));
        wearing.Device.RunFor(200);

        Assert.Contains(wearing.Epochs, epoch => epoch.Alarm);
        Assert.DoesNotContain(
            wearing.Device.Clock.Tally.ByMethod,
            method => method.Allocations > 0 && !atBoot.Contains((method.Type, method.Method, method.Allocations)));
    });

    [Theory]
    [InlineData(23)]
    [InlineData(247)]
    public void The_budget_holds_with_a_phone_listening_and_a_host_asking(int mtu) => Counted.Run(() =>
    {
        var scenario = new Scenario(Wearing.Board(), ModelFile.Load(null));
        scenario.Board.Passkey = 123456;
        var wearing = Wearing.Start(scenario, Wearing.Loop(scenario.Board, WearerScript.Story));
        var device = wearing.Device;
        var onPhone = new List<DeviceMessage>();
        device.Ble.Listen(onPhone.Add);
        device.Ble.Connect(mtu);
        device.Ble.Pair(123456);
        for (int round = 0; round < 12; round++)
        {
            device.RunFor(9.1);
            DeviceStatus.Ask(wearing.Host);
            wearing.Host.Ask("ack");
            wearing.Host.Ask("mark", 7);
            wearing.Host.Ask("log");
        }

        Assert.Equal(device.Firmware.Counters.FlashLost, device.Firmware.Counters.FramesLost);
        Assert.DoesNotContain(wearing.Epochs, epoch => epoch.Level == RiskLevel.Unknown);
        Assert.Equal(Enumerable.Range(0, 50), onPhone.OfType<EpochMessage>().Take(50).Select(epoch => (int)epoch.Number));
        Assert.InRange(device.LongestStep, 100, LongestStepAllowed);
    });

    [Fact]
    public void Streaming_4_channels_raw_loses_nothing_and_changes_no_code() => Counted.Run(() =>
    {
        int[] inputs = [1, 2, 5, 6];
        var scenario = new Scenario(Wearing.Board(), ModelFile.Load(null));
        var played = Wearing.Loop(scenario.Board, Wearing.Rest);
        var wearing = Wearing.Start(scenario, played);
        var raw = new List<RawMessage>();
        var decoder = wearing.Device.Uart.Listen(message => raw.AddRange(message is RawMessage frames ? [frames] : []));
        wearing.Device.RunFor(1);
        wearing.Host.Ask("stream", inputs.Sum(input => 1 << input));
        wearing.Device.RunFor(120);

        int[] received = [.. raw.SelectMany(line => line.Codes())];
        int[] sent = [.. played.Take(128 * 250).SelectMany(frame => inputs.Select(input => frame[input]))];
        Assert.InRange(received.Length, 119 * 250 * 4, 124 * 250 * 4);
        Assert.InRange(sent.AsSpan().IndexOf(received), 4 * 250, 4 * 2 * 250);
        Assert.Equal((0, 0), (decoder.DamagedLines, decoder.MissedReports));
        Assert.All(wearing.Epochs, epoch => Assert.Equal(0, epoch.FramesLost));
        Assert.InRange(wearing.Device.LongestStep, 100, LongestStepAllowed);
    });

    [Theory]
    [InlineData(0)]
    [InlineData(30)]
    [InlineData(960)]
    public void A_slow_listener_never_stalls_sampling_and_gets_only_whole_lines(int bytesPerSecond) => Counted.Run(() =>
    {
        var scenario = new Scenario(Wearing.Board(), ModelFile.Load(null));
        var wearing = Wearing.Start(scenario, Wearing.Loop(scenario.Board, Wearing.Rest));
        var uart = wearing.Device.Uart;
        wearing.Device.RunFor(1);
        var onUart = new List<DeviceMessage>();
        var decoder = uart.Listen(onUart.Add);
        wearing.Host.Ask("stream", 0b1111);
        double fullSpeed = uart.BytesPerSecond;
        uart.BytesPerSecond = bytesPerSecond;
        wearing.Device.RunFor(60);
        uart.BytesPerSecond = fullSpeed;
        wearing.Device.RunUntil(() => wearing.Device.Seconds > 71, 20);

        Assert.Equal(Enumerable.Range(0, 35).Select(n => ((long)n, 0)), wearing.Epochs.Select(epoch => (epoch.Number, epoch.FramesLost)));
        Assert.True(wearing.Device.Firmware.Counters.RawFramesLost > 0);
        Assert.Equal(0, decoder.DamagedLines);
        Assert.Equal(34, onUart.OfType<EpochMessage>().Last().Number);
    });

    [Theory]
    [InlineData("cerelog-8", 4)]
    [InlineData("cerelog-8", 8)]
    [InlineData("meower-16", 4)]
    public void At_a_quarter_of_the_speed_it_counts_its_losses_marks_the_epochs_and_says_overloaded(
        string board, int channels) => Counted.Run(() =>
    {
        var scenario = new Scenario(Wearing.Board(board), ScenarioOf(channels, FrontEnd.Wavelet).Model)
        {
            InstructionsPerSecond = 200_000,
            HeapBytes = RoomyHeap,
        };
        var wearing = Wearing.Start(scenario, Wearing.Loop(scenario.Board, Wearing.Rest));
        var device = wearing.Device;
        device.RunFor(600);

        Assert.Equal(("FAULT", "overload"), (wearing.State.State.Text, wearing.State.Reason.Text));
        Assert.DoesNotContain(wearing.Heard, heard => heard.Message is StateMessage { State.Text: "OK" });
        Assert.InRange(wearing.Epochs.Last().Number, 297, 306);
        Assert.All(wearing.Epochs, epoch => Assert.True(epoch is { Level: RiskLevel.Unknown, FramesLost: > 0 }));
        Assert.InRange(device.Firmware.Counters.FramesLost + device.Firmware.Counters.FramesRead, 597 * 250, 613 * 250);
    });

    private static Scenario ScenarioOf(int channels, FrontEnd frontEnd) =>
        new(Wearing.Board(), SyntheticModel.Create(channels == 4 ? SyntheticModel.Temporal : Wearing.Board().Electrodes, frontEnd));
}
