using EegEdge.Studies.Data;
using EegEdge.Studies.Experiments;
using EegEdge.Studies.Features;

namespace EegEdge.Studies.Tests.Experiments;

public class BonnStudyTests
{
    private static readonly StudyRun Run = new(Seed: 1, _ => { }, Assert.Fail, CancellationToken.None);

    [DataFact]
    public void Entropy_with_the_rbf_machine_averages_98_percent_over_the_six_cases()
    {
        var data = BonnData.Load(RealData.PathOf("bonn"), BonnData.AllSets, Run.Warn);
        var entropies = ApenLsSvmStudy.Measure(data, m: 2, ToleranceBasis.Segment, Run);

        double? accuracy = ApenLsSvmStudy.Cases.Average(name =>
            ApenLsSvmStudy.Evaluate(entropies, name, "rbf", ApenLsSvmStudy.AllBands, ApenLsSvmStudy.TenFold, Run.Seed).Accuracy);

        Assert.InRange(accuracy.Value, 0.98, 1);
    }

    [DataFact]
    public void The_glcm_papers_form_is_near_chance_and_the_amplitude_form_is_not()
    {
        var rows = GlcmMlpStudy.Run(RealData.PathOf("bonn"), splits: 10, Run).Rows.Cast<GlcmMlpRow>().ToDictionary(row => row.Form);

        Assert.Equal((50, 20), (rows["paper"].TrainingSegments, rows["paper"].TestSegments));
        Assert.InRange(rows["paper"].Accuracy.Value, 0.45, 0.75);
        Assert.InRange(rows["amplitude"].Accuracy.Value, 0.9, 1);
    }
}
