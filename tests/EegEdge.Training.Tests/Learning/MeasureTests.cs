using EegEdge.Training.Learning;

namespace EegEdge.Training.Tests.Learning;

public class MeasureTests
{
    [Fact]
    public void The_code_converter_example_of_the_risk_level_paper_reproduces()
    {
        var measures = new PaperMeasures(0.5, 0.2, 0.1);

        Assert.Equal(0.4, measures.PerformanceIndex!.Value, 1e-12);
        Assert.Equal(0.8333, measures.PaperSensitivity!.Value, 4);
        Assert.Equal(0.7143, measures.PaperSpecificity!.Value, 4);
        Assert.Equal(1.167, measures.RelativeRisk!.Value, 3);
        Assert.Equal(10 / (0.3 * 2.3), measures.QualityValue!.Value, 1e-12);
    }

    [Theory]
    [InlineData(0.825, 0.0833, 2.15)]
    [InlineData(0.8458, 0.0229, 1.82)]
    [InlineData(0.8479, 0.0416, 1.94)]
    [InlineData(0.8229, 0.0812, 2.13)]
    public void The_delays_of_the_pca_paper_reproduce(double perfect, double missed, double seconds) =>
        Assert.Equal(seconds, new PaperMeasures(perfect, missed, 1 - perfect - missed).WeightedDelaySeconds, 0.01);

    [Fact]
    public void A_perfect_classifier_has_quality_25_and_one_word()
    {
        Assert.Equal(25, PaperMeasures.Of(new ConfusionMatrix(3, 0, 0, 5)).QualityValue);
        Assert.Equal(0.001042, PaperMeasures.Rhythmicity(Enumerable.Repeat("ZZYXWZZ", 960).ToArray())!.Value, 6);
    }

    [Fact]
    public void Decisions_fall_into_the_four_cells()
    {
        var matrix = ConfusionMatrix.Of([true, true, true, false, false], [true, false, false, true, false]);

        Assert.Equal(new ConfusionMatrix(1, 1, 2, 1), matrix);
        Assert.Equal([0.4, 1 / 3.0, 0.5], [matrix.Accuracy, matrix.Sensitivity, matrix.Specificity]);
        Assert.Equal(new PaperMeasures(0.4, 0.4, 0.2), PaperMeasures.Of(matrix + matrix));
    }

    [Fact]
    public void What_cannot_be_measured_is_null()
    {
        Assert.Null(new ConfusionMatrix(0, 1, 0, 1).Sensitivity);
        Assert.Null(new PaperMeasures(0, 1, 0).PerformanceIndex);
        Assert.Null(Roc.Auc([true, true], [1, 2]));
    }

    [Fact]
    public void Auc_counts_a_tie_as_half()
    {
        Assert.Equal(0.75, Roc.Auc([false, false, true, true], [0.1, 0.4, 0.35, 0.8]));
        Assert.Equal(0.875, Roc.Auc([false, false, true, true], [0, 1, 1, 2]));
    }

    // scipy.stats.binomtest(successes, trials).proportion_ci(method="wilson")
    [Theory]
    [InlineData(81, 263, 0.2553, 0.3662)]
    [InlineData(0, 20, 0, 0.1611)]
    [InlineData(1, 29, 0.0061, 0.1718)]
    public void Wilson_intervals_match_scipy(int successes, int trials, double low, double high)
    {
        var interval = ConfidenceInterval.Wilson(successes, trials);

        Assert.Equal(low, interval.Low, 4);
        Assert.Equal(high, interval.High, 4);
    }
}
