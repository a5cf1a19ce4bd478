using EegEdge.Analysis;

namespace EegEdge.Training.Datasets;

/// <summary>
/// Chooses the epochs to train on, so that memory does not grow with the hours recorded. Each class has a budget.
/// Short clips are kept whole; long ones share what is left, as evenly spaced runs of five minutes.
/// </summary>
internal sealed class ExcerptSampler
{
    /// <summary>For each class: 33 hours of four channels, in about 40 MB.</summary>
    public const double ChannelSeconds = 480_000;

    private const int RunEpochs = 150;

    /// <summary>Always kept: the EEG before a seizure is its baseline, and that after it is the hardest to tell from one.</summary>
    private const double LeadSeconds = 60;
    private const double AftermathSeconds = 120;

    private readonly double _seizureAllowance;
    private readonly double _backgroundAllowance;

    /// <param name="budgetSeconds">For each class.</param>
    public ExcerptSampler(IReadOnlyList<Clip> clips, double budgetSeconds)
    {
        _seizureAllowance = Allowance(clips.Select(SeizureSeconds), budgetSeconds);
        _backgroundAllowance = Allowance(clips.Select(clip => clip.BackgroundSeconds), budgetSeconds);
    }

    public bool KeepsAll => double.IsInfinity(_seizureAllowance) && double.IsInfinity(_backgroundAllowance);

    public List<Excerpt> Sample(Clip clip, IEnumerable<EpochFeatures> measured)
    {
        List<Excerpt> excerpts = [];
        List<LabelledEpoch> run = [];
        long seizureEpochs = 0, backgroundEpochs = 0;

        // Each clip counts from a phase of its own, so that thousands of clips do not each round their share up to a run.
        double phase = new Random(clip.Seed).NextDouble();
        foreach (var epoch in measured)
        {
            var labelled = LabelledEpoch.Of(clip, epoch);
            bool isKept = labelled.IsSeizure
                ? IsDue(seizureEpochs++, _seizureAllowance / SeizureSeconds(clip), phase)
                : IsDue(backgroundEpochs++, _backgroundAllowance / clip.BackgroundSeconds, phase) || IsNearSeizure(clip, epoch.Start);
            if (!isKept || epoch.StartsSegment)
            {
                EndRun();
            }

            if (isKept)
            {
                run.Add(labelled);
            }
        }

        EndRun();
        return excerpts;

        void EndRun()
        {
            if (run.Count > 0)
            {
                excerpts.Add(new(clip, [.. run]));
                run.Clear();
            }
        }
    }

    private static double SeizureSeconds(Clip clip) => clip.Seconds - clip.BackgroundSeconds;

    private static bool IsNearSeizure(Clip clip, double time) =>
        clip.Seizures.Any(seizure => time >= seizure.Start - LeadSeconds && time < seizure.End + AftermathSeconds);

    private static bool IsDue(long epoch, double share, double phase)
    {
        long run = epoch / RunEpochs;
        return share >= 1 || Math.Floor(((run + 1) * share) + phase) > Math.Floor((run * share) + phase);
    }

    /// <summary>The most that one clip may give if together they are to stay within the budget.</summary>
    private static double Allowance(IEnumerable<double> lengths, double budget)
    {
        double[] rising = [.. lengths.Order()];
        for (int i = 0; i < rising.Length; i++)
        {
            double share = budget / (rising.Length - i);
            if (rising[i] > share)
            {
                return share;
            }

            budget -= rising[i];
        }

        return double.PositiveInfinity;
    }
}
