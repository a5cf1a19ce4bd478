using EegEdge.Core;
using EegEdge.Recordings;

namespace EegEdge.Analysis.Tests;

public sealed class SeizureDetectorTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly SeizureDetector _detector = new(SyntheticModel.Create());

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(100)]
    [InlineData(173.61)]
    [InlineData(1000)]
    public void Microvolts_at_any_rate_give_the_same_alarm(double rate) =>
        Assert.Equal([new Alarm(6, 10, 12)], _detector.AnalyzeMicrovolts(Burst(rate), rate).Alarms);

    [Fact]
    public void A_recording_is_read_by_the_models_derivations_or_by_their_stand_ins()
    {
        string path = _folder.PathOf("synthetic.bdf");
        RecordingWriter.Write(path, ["a", "b", "c", "d"], 256, Burst(256));

        Assert.Equal([new Alarm(6, 10, 12)], _detector.Analyze(Recording.Open(path), ["a", "b", "c", "d"]).Alarms);
        Assert.Contains("F7-T7", Assert.Throws<InvalidDataException>(() => _detector.Analyze(Recording.Open(path))).Message);
    }

    [Theory]
    [InlineData(0, RiskLevel.VeryHigh)]
    [InlineData(-5, RiskLevel.High)]
    public void Sensitivity_moves_the_levels(int steps, RiskLevel highest)
    {
        var detector = new SeizureDetector(SyntheticModel.Create()) { Sensitivity = steps };
        Assert.Equal(highest, detector.AnalyzeMicrovolts(Burst(250), 250).Epochs.Max(epoch => epoch.Level));
    }

    [Fact]
    public void Signals_that_do_not_fit_are_refused()
    {
        Assert.Throws<ArgumentException>(() => _detector.AnalyzeMicrovolts(Burst(250)[..3], 250));
        Assert.Throws<ArgumentException>(() => _detector.AnalyzeMicrovolts([[1], [1], [1], [float.NaN]], 250));
        Assert.Throws<ArgumentOutOfRangeException>(() => _detector.AnalyzeMicrovolts(Burst(250), 10));
    }

    /// <summary>Twenty seconds of a 9 Hz tone, large from 6 to 12 s.</summary>
    private static float[][] Burst(double rate)
    {
        float[] signal = [.. Enumerable.Range(0, (int)(20 * rate)).Select(n => n / rate)
            .Select(time => (float)((time is >= 6 and < 12 ? 450 : 10) * Math.Sin(Math.Tau * 9 * time)))];
        return [signal, signal, signal, signal];
    }
}
