using System.Numerics;
using EegEdge.Simulator.Signals;

namespace EegEdge.Simulator.Tests.Signals;

public class SyntheticWearerTests
{
    private const int Rate = 200;

    [Fact]
    public void At_rest_the_back_of_the_head_shows_alpha()
    {
        double[] rest = Stretch("P7-O1", 0, 10);

        Assert.InRange(Deviation(rest), 8, 30);
        Assert.InRange(StrongestHertz(rest, from: 4), 9, 11);
    }

    [Fact]
    public void Blinks_are_large_at_the_brow_and_absent_at_the_back()
    {
        Assert.InRange(Excursion(Stretch("FP1-F7", 10, 18)), 100, 250);
        Assert.InRange(Excursion(Stretch("P7-O1", 10, 18)), 10, 70);
    }

    [Fact]
    public void The_seizure_starts_on_the_left_then_grows_slows_and_spreads()
    {
        double[] early = Stretch("F7-T7", 24, 27), late = Stretch("F7-T7", 42, 47);

        Assert.True(Deviation(early) > 1.5 * Deviation(Stretch("F8-T8", 24, 27)));
        Assert.True(Deviation(late) > 1.5 * Deviation(early));
        Assert.InRange(StrongestHertz(early, from: 1), 4, 6);
        Assert.InRange(StrongestHertz(late, from: 1), 2, 3.5);
        Assert.InRange(Deviation(Stretch("F8-T8", 42, 47)), 80, 300);
    }

    private static double[] Stretch(string derivation, int from, int to)
    {
        double[] samples = [.. SyntheticWearer.Microvolts([derivation], "", WearerScript.Story, Rate).Take((from * Rate)..(to * Rate))
            .Select(values => values[0])];
        double mean = samples.Average();
        return [.. samples.Select(sample => sample - mean)];
    }

    private static double Deviation(double[] samples) => Math.Sqrt(samples.Average(sample => sample * sample));

    private static double Excursion(double[] samples) => samples.Max(Math.Abs);

    private static double StrongestHertz(double[] samples, int from) =>
        Enumerable.Range(10 * from, 300).Select(tenths => tenths / 10.0).MaxBy(hertz =>
            samples.Select((sample, i) => Complex.FromPolarCoordinates(sample, Math.Tau * hertz * i / Rate)).Aggregate(Complex.Add)
                .Magnitude);
}
