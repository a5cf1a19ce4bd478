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
        Assert.InRange(budget.GetProperty("load").GetDouble(), stages * 4 * 200 / 800_000, 1);
        Assert.InRange(budget.GetProperty("longestStepIl").GetInt32(), 500, 1500);
        Assert.InRange(budget.GetProperty("heapBytes").GetInt32(), 10_000, 40_000);
    }

    [Fact]
    public void Sixteen_channels_need_a_faster_chip()
    {
        var stock = Tool.Run("budget", "--inputs", "16");
        var faster = Tool.Run("budget", "--inputs", "16", "--rate", "2.5e6");

        Assert.Equal((1, 0), (stock.ExitCode, faster.ExitCode));
        Assert.Matches(@"does not fit: it loses frames at a load of 1\d\d%", stock.Out);
        Assert.Contains("on cerelog-16", faster.Out);
    }

    [Theory]
    [InlineData(2, "1 to 16", "--inputs", "17")]
    [InlineData(2, "either --model", "--inputs", "4", "--model", "m.eegm")]
    [InlineData(2, "wavelet, morphology, both", "--front-end", "fourier")]
    [InlineData(2, "--rate", "--rate", "0")]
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
        string[] sixteen = [.. Enumerable.Range(1, 16).Select(n => $"E{n}")];
        Assert.Contains(
            "will not fit a rewired cerelog-16", Budgeting.BudgetCommand.Misfit(SyntheticModel.Create(sixteen, new(Core.FrontEnd.Both))));
        Assert.Null(Budgeting.BudgetCommand.Misfit(SyntheticModel.Create()));
    }
}
