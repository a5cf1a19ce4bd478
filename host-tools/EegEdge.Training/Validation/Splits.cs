using EegEdge.Training.Datasets;
using EegEdge.Training.Learning;

namespace EegEdge.Training.Validation;

public enum Split
{
    /// <summary>Each person is judged by a model that has never seen them.</summary>
    Subject,

    /// <summary>Each episode is judged by a personal model trained on that person's other episodes.</summary>
    Episode,

    /// <summary>Each hospital or amplifier is judged by a model that has never seen it.</summary>
    Source,

    /// <summary>Each episode is judged by a personal model trained on that person's earlier episodes alone.</summary>
    Chronological,
}

internal static class Splits
{
    private const int SeizureFreeFolds = 5;

    /// <summary>The test sides: each group with seizures alone, and the groups without any dealt into a few more.</summary>
    public static Clip[][] HoldOut(IEnumerable<Clip> clips, Func<Clip, string> groupOf)
    {
        var groups = clips.GroupBy(groupOf).ToLookup(HasSeizures);
        Clip[] quiet = [.. groups[false].SelectMany(group => group)];
        return
        [
            .. groups[true].Select(group => group.ToArray()),
            .. Folds.Grouped(Array.ConvertAll(quiet, clip => groupOf(clip)), SeizureFreeFolds, seed: 1).Select(fold => quiet.At(fold.Test)),
        ];
    }

    /// <summary>
    /// One person's clips, which must be in time order, as steps: a model is trained after each episode with a seizure, and judges
    /// what follows, up to and including the next such episode. What leads up to the first is only learnt from.
    /// </summary>
    public static IEnumerable<(Clip[] Past, Clip[] Test)> InTimeOrder(IEnumerable<Clip> clips)
    {
        List<Clip> past = [], test = [];
        foreach (var episode in clips.GroupBy(clip => clip.Episode))
        {
            test.AddRange(episode);
            if (!HasSeizures(episode))
            {
                continue;
            }

            if (past.Count > 0)
            {
                yield return ([.. past], [.. test]);
            }

            past.AddRange(test);
            test.Clear();
        }

        if (past.Count > 0 && test.Count > 0)
        {
            yield return ([.. past], [.. test]);
        }
    }

    /// <summary>One group with seizures must be left to learn from while another is held out.</summary>
    public static bool CanHoldOut(IEnumerable<Clip> clips, Func<Clip, string> groupOf) => clips.GroupBy(groupOf).Count(HasSeizures) >= 2;

    private static bool HasSeizures(IEnumerable<Clip> group) => group.Any(clip => clip.Seizures.Length > 0);
}
