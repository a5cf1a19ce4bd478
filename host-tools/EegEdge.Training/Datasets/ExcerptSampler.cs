using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.Recordings.Labels;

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

    /// <summary>The EEG just after a seizure is the hardest to tell from one, so it is always kept.</summary>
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
        foreach (var epoch in measured)
        {
            bool isSeizure = clip.IsSeizure(new Interval(epoch.Start, epoch.Start + Timing.EpochSeconds));
            bool isKept = isSeizure
                ? IsDue(seizureEpochs++, _seizureAllowance / SeizureSeconds(clip))
                : IsDue(backgroundEpochs++, _backgroundAllowance / clip.BackgroundSeconds) || FollowsSeizure(clip, epoch.Start);
            if (!isKept || epoch.StartsSegment || (run.Count > 0 && run[0].IsSeizure != isSeizure))
            {
                EndRun();
            }

            if (isKept)
            {
                run.Add(new(isSeizure, epoch.Features, epoch.Channels));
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

    private static bool FollowsSeizure(Clip clip, double time) =>
        clip.Seizures.Any(seizure => time >= seizure.Start && time < seizure.End + AftermathSeconds);

    private static bool IsDue(long epoch, double share)
    {
        long run = epoch / RunEpochs;
        return share >= 1 || Math.Ceiling((run + 1) * share) > Math.Ceiling(run * share);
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
