using EegEdge.Training.Datasets;
using EegEdge.Training.Learning;

namespace EegEdge.Training.Validation;

internal enum Split
{
    /// <summary>Each person is judged by a model that has never seen them.</summary>
    Subject,

    /// <summary>Each episode is judged by a personal model trained on that person's other episodes.</summary>
    Episode,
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

    /// <summary>One group with seizures must be left to learn from while another is held out.</summary>
    public static bool CanHoldOut(IEnumerable<Clip> clips, Func<Clip, string> groupOf) => clips.GroupBy(groupOf).Count(HasSeizures) >= 2;

    private static bool HasSeizures(IEnumerable<Clip> group) => group.Any(clip => clip.Seizures.Length > 0);
}
