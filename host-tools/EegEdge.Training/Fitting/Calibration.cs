using EegEdge.Core;
using EegEdge.Core.Detection;
using EegEdge.Core.Models;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace EegEdge.Training.Fitting;

/// <summary>A stretch with the scores of a machine that was fitted without it; null where the device would not judge.</summary>
internal sealed record HeldOut(Stretch Stretch, double?[] Scores);

/// <summary>Turns an LS-SVM's output into the log-odds of a seizure, at even prior odds, and sets the levels on that scale.</summary>
internal sealed record Calibration(double Slope, double Intercept, AlarmSettings Alarm)
{
    private const int MeanEpochs = 3;
    private const int AlarmEpochs = 2;

    /// <summary>An LS-SVM's output estimates 2p - 1, so its log-odds rise about this fast. Little data leaves the slope near it.</summary>
    private const double UsualSlope = 3;
    private const double PriorStrength = 0.01;
    private const int NewtonSteps = 12;
    private const int HighestAlarm = 6 * Machine.ScoreOne;
    private const int AlarmResolution = 20;

    /// <summary>
    /// Long recordings and people without seizures show ordinary life, where false alarms must be rarer than in the short clips
    /// around a seizure. For stretches of five minutes this share is one alarm in four hours.
    /// </summary>
    private const double OrdinaryAlarmedShare = 0.02;
    private const int LongStretchEpochs = 120;

    /// <summary>Where Low, Medium, High and VeryHigh begin, from the start of High.</summary>
    private static readonly int[] Bands = [-2 * Machine.ScoreOne, -Machine.ScoreOne, 0, Machine.ScoreOne];

    public static Calibration Fit(IReadOnlyList<HeldOut> heldOut, Tuning tuning)
    {
        var (slope, intercept) = FitLogistic(heldOut, tuning);
        var patients = Stretch.Patients(heldOut.Select(item => item.Stretch));
        var background = heldOut.Where(item => !item.Stretch.IsSeizure).ToLookup(item =>
            patients.Contains(item.Stretch.Clip.Subject) && item.Scores.Length < LongStretchEpochs
                ? tuning.AlarmedShare
                : OrdinaryAlarmedShare);
        Calibration At(int high) => new(slope, intercept, Settings(high, tuning.LargestDiscount));

        // High begins at the lowest score that keeps both sorts of background within their shares of alarms.
        int low = (int)(tuning.LowestAlarm * Machine.ScoreOne / AlarmResolution), high = HighestAlarm / AlarmResolution;
        while (low < high)
        {
            int middle = (low + high) >> 1;
            var trial = At(middle * AlarmResolution);
            (low, high) = background.All(sort => trial.AlarmedShare(sort) <= sort.Key) ? (low, middle) : (middle + 1, high);
        }

        return At(low * AlarmResolution);
    }

    private static AlarmSettings Settings(int high, double largestDiscount) =>
        new(MeanEpochs, Array.ConvertAll(Bands, band => high + band), AlarmEpochs, (int)(largestDiscount * Machine.ScoreOne));

    /// <summary>Platt's scaling of the averaged scores, by Newton's method.</summary>
    private static (double Slope, double Intercept) FitLogistic(IReadOnlyList<HeldOut> heldOut, Tuning tuning)
    {
        var averaging = new Calibration(1, 0, Settings(0, 0));
        var points = (
            from pair in heldOut.Zip(Sampling.Weights([.. heldOut.Select(item => item.Stretch)], tuning))
            group pair by pair.First.Stretch.IsSeizure into ofClass
            let total = 2 * ofClass.Sum(pair => pair.Second)
            from pair in ofClass
            from report in averaging.Replay(pair.First)
            select ((double)report.Score / Machine.ScoreOne, ofClass.Key ? 1 : 0, pair.Second / total / pair.First.Stretch.Judged.Length))
            .ToArray();

        double slope = 0, intercept = 0;
        for (int step = 0; step < NewtonSteps; step++)
        {
            double[] gradient = [PriorStrength * (slope - UsualSlope), PriorStrength * intercept];
            double squares = PriorStrength, cross = 0, ones = PriorStrength;
            foreach (var (score, truth, weight) in points)
            {
                double p = SpecialFunctions.Logistic((slope * score) + intercept), curvature = weight * p * (1 - p);
                gradient[0] += weight * (p - truth) * score;
                gradient[1] += weight * (p - truth);
                squares += curvature * score * score;
                cross += curvature * score;
                ones += curvature;
            }

            var change = Matrix<double>.Build.Dense(2, 2, [squares, cross, cross, ones]).Solve(Vector<double>.Build.Dense(gradient));
            (slope, intercept) = (slope - change[0], intercept - change[1]);
        }

        // Held-out scores that say nothing must not turn the machine upside down.
        return slope >= 1 ? (slope, intercept) : (1, 0);
    }

    private double AlarmedShare(IEnumerable<HeldOut> background) => background
        .GroupBy(item => item.Stretch.Clip.Subject)
        .Average(subject => subject.Average(item => Replay(item).Any(report => report.IsAlarm) ? 1.0 : 0));

    /// <summary>The device's own alarm rule over the judged epochs. The report is reused.</summary>
    private IEnumerable<EpochReport> Replay(HeldOut item)
    {
        var rule = new AlarmRule(Alarm);
        var report = new EpochReport(channels: 0);
        foreach (double? score in item.Scores)
        {
            if (score is null)
            {
                rule.Reset();
                continue;
            }

            rule.Judge((int)Math.Round(((Slope * score.Value) + Intercept) * Machine.ScoreOne), report);
            yield return report;
        }
    }
}
