namespace EegEdge.Core.Tests;

/// <summary>The model that was built into release 0.1.0, with the scores that that release gave. Neither may be refreshed.</summary>
public class ReleasedModelTests
{
    private static readonly byte[] Released = File.ReadAllBytes(Repository.PathOf("tests/EegEdge.Core.Tests/Vectors/version1.eegm"));

    [Fact]
    public void A_version_1_file_is_written_back_unchanged() => Assert.Equal(Released, Model.Load(Released).ToBytes());

    [Theory]
    [InlineData(250, "-3019 -2625 -2605 -2342 -2304 -1169 -358 325 15 -161 -284 -404 -1114 -1774 -2642 -2522")]
    [InlineData(200, "-2999 -2610 -2584 -2310 -2278 -1139 -358 322 31 -147 -264 -417 -1099 -1762 -2652 -2555")]
    public void A_version_1_file_gives_the_scores_of_its_release(int rate, string scores) =>
        Assert.Equal(scores, string.Join(' ', Play(new Rig(Model.Load(Released), rate)).Select(verdict => verdict.Score)));

    [Theory]
    [InlineData(-5, -1500)]
    [InlineData(2, 600)]
    [InlineData(99, 1500)]
    public void Setting_the_sensitivity_is_the_same_as_lowering_the_edges_in_the_file(int steps, int thousandths)
    {
        var (model, lowered) = (Model.Load(Released), Model.Load(Released));
        for (int i = 0; i < lowered.Alarm.LevelEdges.Length; i++)
        {
            lowered.Alarm.LevelEdges[i] -= thousandths;
        }

        var rig = new Rig(model);
        rig.Pipeline.Sensitivity = steps;

        Assert.Equal(Play(new Rig(lowered)), Play(rig));
        Assert.NotEqual(Play(new Rig(model)), rig.Verdicts);
    }

    /// <summary>Sixty tones for rest, a 4 Hz rhythm that grows on the left, and rest again.</summary>
    private static List<Verdict> Play(Rig rig)
    {
        rig.Signal = (input, time) =>
            Enumerable.Range(1, 60).Sum(i => 25.0 / (i + 2) * Rig.Tone(0.713 * i, time + (i * i * (input + 1))))
            + (input < 2 && time is > 8 and < 24 ? 6 * (time - 8) * Rig.Tone(4, time) : 0);
        return rig.Play(32).Verdicts;
    }
}
