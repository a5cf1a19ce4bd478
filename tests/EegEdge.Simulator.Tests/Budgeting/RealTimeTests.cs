using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.Devices.Boards;
using EegEdge.Simulator.Budgeting;
using EegEdge.Simulator.Runs;
using EegEdge.Training;

namespace EegEdge.Simulator.Tests.Budgeting;

/// <summary>The instruction budget. The counts are exact, so these limits need no slack.</summary>
public class RealTimeTests
{
    [Theory]
    [InlineData("cerelog-8", 4, FrontEnd.Wavelet, 300)]
    [InlineData("cerelog-8", 8, FrontEnd.Wavelet, 300)]
    [InlineData("cerelog-16", 4, FrontEnd.Wavelet, 300)]
    [InlineData("cerelog-16", 16, FrontEnd.Wavelet, 300)]
    [InlineData("cerelog-8", 4, FrontEnd.Both, 600)]
    [InlineData("cerelog-8", 4, FrontEnd.Morphology, 600)]
    public void The_pipeline_keeps_to_its_instructions_a_sample(string board, int channels, FrontEnd frontEnd, int limit) => Assert.All(
        Enum.GetValues<Stress>(),
        stress => Assert.InRange(PipelineCost.Measure(On(board, channels, frontEnd), stress).Sum(stage => stage.IlPerSample), 100, limit));

    [Theory]
    [InlineData(8, FrontEnd.Wavelet, "Seizure")]
    [InlineData(8, FrontEnd.Wavelet, "Noise")]
    [InlineData(8, FrontEnd.Wavelet, "FullScale")]
    [InlineData(4, FrontEnd.Both, "Seizure")]
    [InlineData(4, FrontEnd.Both, "Noise")]
    [InlineData(4, FrontEnd.Both, "FullScale")]
    public void No_frame_is_lost_in_ten_minutes_and_no_step_is_long(int channels, FrontEnd frontEnd, string stress)
    {
        var cost = DeviceCost.Measure(On("cerelog-8", channels, frontEnd), Enum.Parse<Stress>(stress), seconds: 600);

        Assert.True(cost.KeptUp);
        Assert.InRange(cost.LongestStep, 500, 1500);
        Assert.InRange(cost.HeapBytes, 10_000, 40_000);
    }

    [Fact]
    public void Every_board_runs_the_built_in_model() => Assert.All(BoardProfile.BuiltInNames, board =>
    {
        var budget = Budget.Measure(new(BoardProfile.Load(board).ToSettings(), ModelFile.Load(null)));
        Assert.True(budget.Fits);
        Assert.InRange(budget.LongestStepIl, 500, 1500);
    });

    private static Scenario On(string board, int channels, FrontEnd frontEnd)
    {
        var settings = BoardProfile.Load(board).ToSettings();
        return new(settings, StandInModel.For(new(BoardChoice.Derivations(settings, channels), frontEnd), ModelFile.Load(null)));
    }
}
