using EegEdge.Core;

namespace EegEdge.Training.Datasets;

/// <summary>
/// A worn device has learnt its wearer's baseline before a seizure comes, but a clip starts with no past. So a clip is played after
/// a minute of another, seizure-free clip of the same person. Clips with and without seizures get theirs by the same rule.
/// </summary>
internal static class LeadIns
{
    public const int Epochs = 30;

    private const double FullSeconds = Epochs * Timing.EpochSeconds;

    /// <summary>
    /// Each clip's lead-in, by file. Of the clips that come nearest to a full minute, it is the last one listed before the clip,
    /// or failing that the last of all.
    /// </summary>
    public static Dictionary<string, Clip> Among(IEnumerable<Clip> clips)
    {
        Dictionary<string, Clip> leadIns = [];
        foreach (Clip[] person in clips.GroupBy(clip => clip.Subject, (_, own) => own.ToArray()))
        {
            for (int i = 0; i < person.Length; i++)
            {
                var backwards = Enumerable.Range(1, person.Length - 1).Select(back => person[(i - back + person.Length) % person.Length]);
                if (backwards.Where(other => other.Seizures.Length == 0).MaxBy(other => Math.Min(other.Seconds, FullSeconds)) is { } best)
                {
                    leadIns.Add(person[i].File, best);
                }
            }
        }

        return leadIns;
    }
}
