using EegEdge.Training.Validation;

namespace EegEdge.Training.Tests.Validation;

public class ConfidenceIntervalTests
{
    // scipy.stats.binomtest(k, n).proportion_ci(method="wilson")
    [Theory]
    [InlineData(0, 75, 0.000000, 0.048724)]
    [InlineData(9, 11, 0.523019, 0.948632)]
    [InlineData(3, 3, 0.438503, 1.000000)]
    public void A_share_agrees_with_SciPy(int successes, int trials, double low, double high) =>
        AssertNear(low, high, ConfidenceInterval.OfShare(successes, trials), 1e-5);

    // scipy.stats.chi2.ppf(0.025, 2 k) / 2 h and chi2.ppf(0.975, 2 k + 2) / 2 h
    [Theory]
    [InlineData(0, 5.5, 0.00000, 0.67071)]
    [InlineData(1, 2, 0.01266, 2.78582)]
    [InlineData(21, 1.7, 7.64667, 18.88278)]
    [InlineData(4000, 900, 4.30777, 4.58435)]
    public void A_rate_agrees_with_SciPy(int events, double hours, double low, double high) =>
        AssertNear(low, high, ConfidenceInterval.OfRate(events, hours), 1e-4);

    [Fact]
    public void The_bootstrap_of_a_mean_is_near_the_normal_interval_and_repeats()
    {
        double[] values = [.. Enumerable.Range(0, 100).Select(i => (double)(i % 2))];

        var interval = ConfidenceInterval.ByBootstrap(values, Enumerable.Average);

        AssertNear(0.5 - (1.96 * 0.05), 0.5 + (1.96 * 0.05), interval, 0.015);
        Assert.Equal(interval, ConfidenceInterval.ByBootstrap(values, Enumerable.Average));
    }

    [Fact]
    public void Too_little_data_gives_no_interval()
    {
        Assert.Null(ConfidenceInterval.OfShare(0, 0));
        Assert.Null(ConfidenceInterval.OfRate(0, 0));
        Assert.Null(ConfidenceInterval.ByBootstrap([1.0], Enumerable.Average));
    }

    private static void AssertNear(double low, double high, ConfidenceInterval interval, double tolerance)
    {
        Assert.Equal(low, interval.Low, tolerance);
        Assert.Equal(high, interval.High, tolerance);
    }
}
