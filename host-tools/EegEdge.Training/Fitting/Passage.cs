using EegEdge.Training.Datasets;

namespace EegEdge.Training.Fitting;

internal enum PassageRole
{
    /// <summary>As a worn device would meet it: after its own past, or after a lead-in.</summary>
    Worn,

    /// <summary>Its first minute again, as a device would meet it that had just been switched on.</summary>
    ColdStart,

    /// <summary>With a synthetic signal added.</summary>
    Disturbed,
}

/// <summary>Up to ten minutes of one class from one clip, as the classifier's inputs.</summary>
/// <param name="Epochs">Null where the device would not judge.</param>
internal sealed record Passage(Clip Clip, bool IsSeizure, PassageRole Role, short[]?[] Epochs)
{
    private const int MostEpochs = 300;
    private const int ColdEpochs = 30;

    public short[][] Judged { get; } = [.. Epochs.OfType<short[]>()];

    public bool IsSyntheticSeizure => IsSeizure && Clip.Seizures.Length == 0;

    /// <summary>Lead-ins come from these excerpts alone, so nothing that is held out gets in.</summary>
    public static Passage[] From(IReadOnlyList<Excerpt> excerpts, InputSpace space)
    {
        var openings = excerpts.Where(excerpt => !excerpt.IsDisturbed).DistinctBy(excerpt => excerpt.Clip.File).ToArray();
        var leadIns = LeadIns.Among(openings.Select(excerpt => excerpt.Clip));
        var epochsOfFile = openings.ToDictionary(excerpt => excerpt.Clip.File, excerpt => excerpt.Epochs.Take(LeadIns.Epochs));
        LabelledEpoch[] LeadInOf(Clip clip) => leadIns.TryGetValue(clip.File, out var other) ? [.. epochsOfFile[other.File]] : [];
        return [.. excerpts.SelectMany(excerpt => Cut(excerpt, LeadInOf(excerpt.Clip), space)).Where(passage => passage.Judged.Length > 0)];
    }

    /// <summary>The subjects who have a seizure.</summary>
    public static HashSet<string> Patients(IEnumerable<Passage> passages) =>
        [.. passages.Where(passage => passage is { IsSeizure: true, IsSyntheticSeizure: false }).Select(passage => passage.Clip.Subject)];

    public static bool HaveBothClasses(IEnumerable<Passage> passages) =>
        passages.Where(passage => passage.Role != PassageRole.Disturbed).DistinctBy(passage => passage.IsSeizure).Count() == 2;

    private static IEnumerable<Passage> Cut(Excerpt excerpt, LabelledEpoch[] leadIn, InputSpace space)
    {
        var epochs = excerpt.Epochs;
        short[]?[] inputs = [.. space.InputsOf(leadIn.Concat(epochs)).Skip(leadIn.Length)];
        for (int start = 0, end; start < epochs.Length; start = end)
        {
            bool isSeizure = epochs[start].IsSeizure;
            end = start + epochs.Skip(start).Take(MostEpochs).TakeWhile(epoch => epoch.IsSeizure == isSeizure).Count();
            var role = excerpt.IsDisturbed ? PassageRole.Disturbed : PassageRole.Worn;
            var passage = new Passage(excerpt.Clip, isSeizure, role, inputs[start..end]);
            yield return passage;

            // A device may be switched on in the middle of a seizure, and then sees neither a baseline nor a rise.
            bool hasPast = leadIn.Length + start > 0;
            if (hasPast && (!excerpt.IsDisturbed || passage.IsSyntheticSeizure))
            {
                var coldRole = excerpt.IsDisturbed ? role : PassageRole.ColdStart;
                yield return new(excerpt.Clip, isSeizure, coldRole, [.. space.InputsOf(epochs[start..end].Take(ColdEpochs))]);
            }
        }
    }
}
