namespace EegEdge.Cli.Tests.Simulation;

public class DemoTests
{
    [Theory]
    [InlineData("cerelog-8")]
    [InlineData("devkit")]
    [InlineData("meower-16")]
    public void The_wearer_rests_and_blinks_in_peace_and_the_seizure_sounds_the_alarm(string board)
    {
        var result = Tool.Run("demo", "--board", board);
        string[] lines = result.Out.ReplaceLineEndings("\n").Split('\n');
        string[] rows = [.. lines.Where(line => line.Length > 4 && line[1] == ':')];

        Assert.Equal((0, ""), (result.ExitCode, result.Error));
        Assert.All(rows[..11], row => Assert.EndsWith("OK", row));
        Assert.Contains("seizure", rows[11]);
        Assert.Contains(rows[11..25], row => row.EndsWith("ALARM", StringComparison.Ordinal));
        Assert.EndsWith("OK", rows[^1]);
        Assert.Matches(@"The alarm sounded \d+ s after the seizure began, with no false alarm", result.Out);
        Assert.Contains(" 0 lost", result.Out);
        Assert.All(lines, line => Assert.InRange(line.Length, 0, 80));
    }
}
