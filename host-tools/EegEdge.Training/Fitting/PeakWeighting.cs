namespace EegEdge.Training.Fitting;

/// <summary>
/// Moves each passage's weight towards the epochs that score highest. Two High epochs find a seizure, and two make a false alarm, so
/// those decide the passage. This also spares the forest the parts of a seizure that these electrodes do not see, which would teach
/// it that ordinary EEG is a seizure.
/// </summary>
internal sealed class PeakWeighting(IReadOnlyList<Sample> samples, Tuning tuning)
{
    // In log-odds. Beyond these limits epochs count alike, so that one extreme epoch cannot take a whole passage's weight.
    private const double LowestScore = -4;
    private const double HighestScore = 2;

    private readonly int[][] _passages =
    [
        .. Enumerable.Range(0, samples.Count)
            .GroupBy(i => samples[i].Passage ?? (object)samples[i], ReferenceEqualityComparer.Instance)
            .Select(passage => passage.ToArray()),
    ];

    /// <summary>Each sample's weight. A passage's weights keep their sum.</summary>
    /// <param name="scores">Each sample's score so far.</param>
    public double[] WeightsAt(int[] scores)
    {
        double[] weights = new double[samples.Count];
        foreach (int[] passage in _passages)
        {
            double pull = samples[passage[0]].IsSeizure ? tuning.SeizurePeakPull : tuning.BackgroundPeakPull;
            double before = 0, after = 0;
            foreach (int i in passage)
            {
                weights[i] = samples[i].Weight * Math.Exp(pull * Math.Clamp((double)scores[i] / Scorer.One, LowestScore, HighestScore));
                before += samples[i].Weight;
                after += weights[i];
            }

            foreach (int i in passage)
            {
                weights[i] *= before / after;
            }
        }

        return weights;
    }
}
