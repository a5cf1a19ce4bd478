using EegEdge.Core;
using EegEdge.Core.Models;
using EegEdge.Training.Datasets;

namespace EegEdge.Training.Fitting;

/// <summary>
/// Moves a trained model as little as it must to stay quiet on a wearer's background and to find their seizures, of which there may
/// be none. Only the leaves of the forest change, so the model keeps its size. A model without a forest has its edges raised instead.
/// </summary>
internal sealed class ModelAdapter(Model model, IReadOnlyList<Excerpt> excerpts)
{
    /// <summary>Background should score this far below the edge of High, and a seizure this far above.</summary>
    private const double Margin = Scorer.One / 2;

    /// <summary>No epoch pulls harder than one that is this far on the wrong side, so a few wrong labels cannot rule.</summary>
    private const double LargestError = 1.5 * Scorer.One;

    /// <summary>No score moves further than this, however much background there is.</summary>
    private const double LargestShift = 4 * Scorer.One;

    /// <summary>How firmly a leaf holds its value, counted in epochs.</summary>
    private const double Stiffness = 25;

    private const int ClearestEpochs = 3;
    private const int KeptEpochs = 10;
    private const int Rounds = 10;

    private readonly Passage[] _passages = Passage.From(excerpts, new InputSpace(model.Weights, model.ChannelCount));

    public bool HasBackground => _passages.Any(passage => !passage.IsSeizure);

    /// <param name="learnsSeizuresOf">Picks the clips whose seizures are learnt. All background is.</param>
    public Model Adapt(Func<Clip, bool> learnsSeizuresOf)
    {
        var passages = Array.FindAll(_passages, passage => passage.IsSeizure
            ? passage.Role == PassageRole.Worn && learnsSeizuresOf(passage.Clip)
            : passage.Role != PassageRole.Disturbed);
        if (model.Weights.Forest is not { } forest)
        {
            return RaiseEdges(passages);
        }

        var adapted = Model.Load(model.ToBytes());
        var toKeep = _passages.Where(passage => passage.IsSyntheticSeizure);
        int high = model.Alarm.LevelEdges[AlarmEdge.High];
        Case[] cases = [.. passages.Concat(toKeep).SelectMany(passage => CasesOf(passage, forest, high))];
        double[] shifts = FitShifts(cases, forest);
        byte[] bytes = adapted.Weights.Forest!.Bytes;
        foreach (int leaf in cases.SelectMany(item => item.Leaves).Distinct())
        {
            // Each tree rounds at another fraction, so that many small shifts still add up.
            double fraction = leaf / Forest.TreeBytes(forest.Depth) * Sampling.EvenStride % 1;
            bytes[leaf] = (byte)sbyte.CreateSaturating((sbyte)bytes[leaf] + Math.Floor((shifts[leaf] / Forest.LeafUnit) + fraction));
        }

        return adapted;
    }

    private static IEnumerable<Case> CasesOf(Passage passage, Forest forest, int high)
    {
        var cases = passage.Judged.Select(inputs =>
        {
            int[] leaves = Scorer.LeavesOf(forest, inputs, InputSpace.LsSvmScore(inputs));
            int score = InputSpace.LsSvmScore(inputs) + Scorer.SumOf(forest, leaves);
            return new Case(leaves, passage.IsSeizure) { Lack = high + (passage.IsSeizure ? Margin : -Margin) - score };
        });

        // Plain seizures that the model finds now are kept, so that silencing one rhythm does not silence every rhythm.
        if (passage.IsSyntheticSeizure)
        {
            return cases.Where(item => item.Lack <= 0).Take(KeptEpochs);
        }

        // An alarm needs only a seizure's clearest epochs, and the others often look like background.
        // Most background is too far below the edge for any shift to bring it there.
        return passage.IsSeizure ? cases.OrderBy(item => item.Lack).Take(ClearestEpochs) : cases.Where(item => item.Lack < LargestShift);
    }

    /// <summary>Minimises the squares of the errors and of the shifts, one tree at a time. The result is indexed like the forest.</summary>
    private static double[] FitShifts(Case[] cases, Forest forest)
    {
        int treeBytes = Forest.TreeBytes(forest.Depth), trees = forest.Bytes.Length / treeBytes;
        double[] shifts = new double[forest.Bytes.Length];
        for (int step = 0; step < Rounds * trees; step++)
        {
            int tree = step % trees, first = tree * treeBytes;
            double[] pulls = new double[treeBytes], counts = new double[treeBytes], moves = new double[treeBytes];
            foreach (var item in cases)
            {
                double error = item.IsSeizure ? Math.Clamp(item.Lack, 0, LargestError) : Math.Clamp(item.Lack, -LargestError, 0);
                pulls[item.Leaves[tree] - first] += error;
                counts[item.Leaves[tree] - first] += error == 0 ? 0 : 1;
            }

            for (int i = 0; i < treeBytes; i++)
            {
                double shift = shifts[first + i], move = (pulls[i] - (Stiffness * shift)) / (counts[i] + Stiffness);
                shifts[first + i] = Math.Clamp(shift + move, -LargestShift / trees, LargestShift / trees);
                moves[i] = shifts[first + i] - shift;
            }

            Array.ForEach(cases, item => item.Lack -= moves[item.Leaves[tree] - first]);
        }

        return shifts;
    }

    /// <summary>By as little as leaves the fewest alarms that the least sensitive setting would.</summary>
    private Model RaiseEdges(Passage[] passages)
    {
        const int Most = AlarmSettings.MostSteps * AlarmSettings.ScorePerStep;
        var scored = passages.ToLookup(passage => passage.IsSeizure, passage => ScoredPassage.Of(passage, InputSpace.LsSvmScore));
        Model RaisedBy(int score) => Sensitivity.Shift(model, -(double)score / AlarmSettings.ScorePerStep);
        int Alarms(bool isSeizure, int raise) => scored[isSeizure].Count(passage => passage.RaisesAlarm(RaisedBy(raise).Alarm));

        // It stops short of losing a seizure that it was shown.
        int found = Alarms(isSeizure: true, 0);
        int safe = Most - AlarmEdge.Lowest(0, Most, less => Alarms(isSeizure: true, Most - less) >= found);
        int fewest = Alarms(isSeizure: false, safe);
        return RaisedBy(AlarmEdge.Lowest(0, safe, raise => Alarms(isSeizure: false, raise) <= fewest));
    }

    /// <summary>One epoch, by the leaf that it reaches in each tree.</summary>
    private sealed record Case(int[] Leaves, bool IsSeizure)
    {
        /// <summary>What must still be added to its score to bring it to its margin.</summary>
        public double Lack { get; set; }
    }
}
