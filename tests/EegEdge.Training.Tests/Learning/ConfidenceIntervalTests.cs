using EegEdge.Training.Learning;

namespace EegEdge.Training.Tests.Learning;

public class ConfidenceIntervalTests
{
    // scipy.stats.chi2.ppf(0.025, 2 k) / 2 h and chi2.ppf(0.975, 2 k + 2) / 2 h
    [Theory]
    [InlineData(0, 5.5, 0.00000, 0.67071)]
    [InlineData(1, 2, 0.01266, 2.78582)]
    [InlineData(21, 1.7, 7.64667, 18.88278)]
    [InlineData(4000, 900, 4.30777, 4.58435)]
    public void A_rate_agrees_with_SciPy(int events, double hours, double low, double high) =>
        AssertNear(low, high, ConfidenceInterval.Poisson(events, hours), 1e-4);

    [Fact]
    public void The_bootstrap_of_a_mean_is_near_the_normal_interval_and_repeats()
    {
        double[] values = [.. Enumerable.Range(0, 100).Select(i => (double)(i % 2))];

        var interval = ConfidenceInterval.Bootstrap(values, Enumerable.Average);

        AssertNear(0.5 - (1.96 * 0.05), 0.5 + (1.96 * 0.05), interval, 0.015);
        Assert.Equal(interval, ConfidenceInterval.Bootstrap(values, Enumerable.Average));
    }

    [Fact]
    public void Too_little_data_gives_no_interval()
    {
        Assert.Null(ConfidenceInterval.Poisson(0, 0));
        Assert.Null(ConfidenceInterval.Bootstrap([1.0], Enumerable.Average));
    }

    private static void AssertNear(double low, double high, ConfidenceInterval? interval, double tolerance)
    {
        Assert.Equal(low, interval.Value.Low, tolerance);
        Assert.Equal(high, interval.Value.High, tolerance);
    }
}
