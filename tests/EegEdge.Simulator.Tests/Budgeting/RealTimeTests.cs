using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.Devices.Boards;
using EegEdge.Recordings;
using EegEdge.Simulator.Budgeting;
using EegEdge.Simulator.Runs;
using EegEdge.Training;

namespace EegEdge.Simulator.Tests.Budgeting;

/// <summary>What the firmware may cost on each chip. The simulator is repeatable, so these limits need no slack.</summary>
public class RealTimeTests
{
    public static TheoryData<string> Boards => [.. BoardProfile.BuiltInNames];

    [Theory]
    [InlineData("cerelog-8", 4, FrontEnd.Wavelet, 350)]
    [InlineData("cerelog-8", 8, FrontEnd.Wavelet, 350)]
    [InlineData("cerelog-16", 4, FrontEnd.Wavelet, 350)]
    [InlineData("cerelog-16", 16, FrontEnd.Wavelet, 350)]
    [InlineData("cerelog-8", 4, FrontEnd.Both, 650)]
    [InlineData("cerelog-8", 4, FrontEnd.Morphology, 650)]
    public void The_pipeline_keeps_to_its_instructions_a_sample(string board, int channels, FrontEnd frontEnd, int limit) => Assert.All(
        Enum.GetValues<Stress>(),
        stress => Assert.InRange(PipelineCost.Measure(On(board, channels, frontEnd), stress).Sum(stage => stage.IlPerSample), 100, limit));

    [Theory]
    [MemberData(nameof(Boards))]
    public void The_built_in_model_keeps_to_each_boards_time_and_heap(string board)
    {
        var scenario = BuiltInOn(board);
        var budget = Budget.Measure(scenario);
        var (cost, streaming) = (budget.Monitoring, budget.MeasureStreaming(scenario));

        Assert.True(budget.Fits && streaming.KeptUp);
        Assert.InRange(cost.Load, 0.1, 0.6);
        Assert.InRange(streaming.Load, cost.Load, 0.8);
        Assert.InRange(cost.GarbageBytesPerSecond, 500, 2500);
        Assert.InRange(cost.PinReadsPerSecond, 4, 32);
        Assert.InRange(cost.LongestStep, 500, 1500);
        Assert.InRange(budget.Heap.SpareBytes, 5000, int.MaxValue);
    }

    [Theory]
    [MemberData(nameof(Boards))]
    public void No_frame_is_lost_in_ten_minutes_but_in_a_flash_write(string board) =>
        Assert.True(DeviceCost.Measure(BuiltInOn(board), Stress.Seizure, seconds: 600).KeptUp);

    [Fact]
    public void Sixteen_wavelet_channels_fit_the_S3_and_not_the_C3()
    {
        Assert.True(Budget.Measure(On("cerelog-16", 16, FrontEnd.Wavelet)).Fits);
        Assert.False(HeapBudget.Measure(On("meower-16", 16, FrontEnd.Wavelet)).Fits);
    }

    [DataTheory]
    [MemberData(nameof(Boards))]
    public void A_real_seizure_raises_the_alarm_on_each_board_at_its_own_prices(string board)
    {
        var scenario = BuiltInOn(board);
        string clip = RealData.PathOf("chbmit/chb01/chb01_03_sz1_ictal.edf");
        var signals = Recording.Open(clip).Select(scenario.Model.Derivations);

        var log = Playback.Play(scenario, signals, _ => { }, CancellationToken.None);

        Assert.InRange(Alarm.In(log.Epochs).First().RaisedAt, 2, 20);
        Assert.Equal((0, 0), (log.FramesLost, log.SelfTest.Failed));
        Assert.Empty(log.Warnings);
    }

    private static Scenario BuiltInOn(string board) => Scenario.On(BoardProfile.Load(board), ModelFile.Load(null));

    private static Scenario On(string board, int channels, FrontEnd frontEnd)
    {
        var settings = BoardProfile.Load(board).ToSettings();
        var model = StandInModel.For(new(BoardChoice.Derivations(settings, channels), frontEnd), ModelFile.Load(null));
        return Scenario.On(BoardProfile.Load(board), model);
    }
}
