namespace EegEdge.Cli.Tests;

public class BudgetCommandTests
{
    [Fact]
    public void The_built_in_model_fits_and_its_stages_add_up()
    {
        var run = Tool.Run("budget", "--json");

        var budget = run.Json();
        Assert.Equal((0, true), (run.ExitCode, budget.GetProperty("fits").GetBoolean()));
        double stages = budget.GetProperty("stages").EnumerateArray().Sum(stage => stage.GetProperty("ilPerSample").GetDouble());
        Assert.Equal(budget.GetProperty("ilPerSample").GetDouble(), stages, 0.1);
        Assert.InRange(budget.GetProperty("load").GetDouble(), stages * 4 * 200 / budget.GetProperty("rate").GetDouble(), 1);
        Assert.InRange(budget.GetProperty("longestStepIl").GetInt32(), 500, 1500);
        Assert.InRange(budget.GetProperty("heapBytes").GetInt32(), 10_000, 40_000);
        Assert.Equal(("ESP32", 49 * 1024), (budget.GetProperty("chip").GetString(), budget.GetProperty("heapAvailableBytes").GetInt32()));
        Assert.InRange(budget.GetProperty("heapNeededBytes").GetInt32() - budget.GetProperty("heapBytes").GetInt32(), 15_000, 30_000);
        Assert.InRange(
            budget.GetProperty("garbageBytesPerSecond").GetDouble(), 52 * budget.GetProperty("pinReadsPerSecond").GetDouble(), 2500);
    }

    [Theory]
    [InlineData("--rate")]
    [InlineData("--cpu-rate")]
    public void A_slower_processor_does_not_keep_up(string option)
    {
        var run = Tool.Run("budget", option, "400000", "--json");

        var budget = System.Text.Json.JsonDocument.Parse(run.Out).RootElement;
        Assert.Equal((1, false), (run.ExitCode, budget.GetProperty("fits").GetBoolean()));
        Assert.InRange(budget.GetProperty("load").GetDouble(), 1, 1.5);
    }

    [Fact]
    public void A_model_too_large_for_the_heap_does_not_fit_however_fast_the_chip_and_is_offered_what_does()
    {
        var run = Tool.Run("budget", "--inputs", "8", "--board", "cerelog-8", "--cpu-rate", "5e6");

        Assert.Equal(1, run.ExitCode);
        Assert.Matches(
            @"does not fit: it needs \d+ bytes of heap .* up to [4-7] channels fits this board\. This model fits cerelog-", run.Out);
    }

    [Theory]
    [InlineData(2, "1 to 16", "--inputs", "17")]
    [InlineData(2, "either --model", "--inputs", "4", "--model", "m.eegm")]
    [InlineData(2, "wavelet, morphology, both", "--front-end", "fourier")]
    [InlineData(2, "--cpu-rate", "--rate", "0")]
    [InlineData(1, "8 wired inputs", "--inputs", "9", "--board", "cerelog-8")]
    public void A_call_that_cannot_be_costed_says_why(int exitCode, string reason, params string[] arguments)
    {
        var run = Tool.Run(["budget", .. arguments]);
        Assert.Equal(exitCode, run.ExitCode);
        Assert.Contains(reason, run.Error);
    }

    [Fact]
    public void Training_is_warned_of_a_model_that_will_not_fit()
    {
        string[] eight = EegEdge.Devices.Boards.BoardProfile.Default.ToSettings().Electrodes;
        Assert.Contains("will not fit cerelog-8", Budgeting.BudgetCommand.Misfit(SyntheticModel.Create(eight, Core.FrontEnd.Both)));
        Assert.Null(Budgeting.BudgetCommand.Misfit(SyntheticModel.Create()));
    }
}
