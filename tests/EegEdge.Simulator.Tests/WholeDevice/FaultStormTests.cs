using EegEdge.Analysis;
using EegEdge.Devices.Boards;
using EegEdge.Devices.Messages;
using EegEdge.Simulator.Counting;
using EegEdge.Simulator.Faults;

namespace EegEdge.Simulator.Tests.WholeDevice;

/// <summary>Faults at odd moments and on top of each other, on chips whose clocks are as far off as the datasheet allows.</summary>
public class FaultStormTests
{
    private const double StormSeconds = 20;
    private const double CalmSeconds = 12;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 24)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void After_a_storm_of_faults_the_device_is_OK_and_its_epochs_are_still_on_time(int seed) => Counted.Run(() =>
    {
        var random = new Random(seed);
        double clockError = 0.05 * (random.NextDouble() - 0.5);
        var board = Wearing.Board(BoardProfile.BuiltInNames.ElementAt(seed % BoardProfile.BuiltInNames.Count));
        var device = new SimulatedDevice(new(board, ModelFile.BuiltInBytes()) { ClockError = clockError });
        var wearing = new Wearing(device.Boot(Wearing.Loop(board, Wearing.Rest)));
        foreach (var fault in random.GetItems([.. Fault.All.Except([Fault.Hang])], 8))
        {
            double duration = 3 * Math.Pow(random.NextDouble(), 4);
            (fault with { Start = (StormSeconds - duration) * random.NextDouble(), Duration = duration, Every = null })
                .Schedule(device, "F7-T7");
        }

        device.RunFor(StormSeconds + CalmSeconds);

        double heardAt = wearing.Heard.Last(heard => heard.Message is EpochMessage).Seconds;
        Assert.Equal(("OK", "none"), (wearing.State.State.Text, wearing.State.Reason.Text));
        Assert.Equal(Enumerable.Range(0, wearing.Epochs.Count()), wearing.Epochs.Select(epoch => (int)epoch.Number));
        Assert.InRange(heardAt - (2 * wearing.Epochs.Count()), 0, 1);
        Assert.DoesNotContain(wearing.Epochs, epoch => epoch.Alarm);
    });

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_chip_that_drops_out_at_any_moment_of_the_boot_is_brought_up_when_it_returns(int seed)
    {
        var random = new Random(seed);
        var board = Wearing.Board(BoardProfile.BuiltInNames.ElementAt(seed % BoardProfile.BuiltInNames.Count));
        var device = new SimulatedDevice(new(board, ModelFile.BuiltInBytes()));
        var wearing = new Wearing(device);
        device.RunFor(3 * Math.Pow(random.NextDouble(), 2));
        device.Adc.IsConnected = false;
        device.RunFor(4 * Math.Pow(random.NextDouble(), 4));
        device.Adc.IsConnected = true;
        device.Boot(Wearing.Loop(device.Settings, Wearing.Rest)).RunFor(5);

        Assert.Equal(("OK", "none"), (wearing.State.State.Text, wearing.State.Reason.Text));
    }
}
