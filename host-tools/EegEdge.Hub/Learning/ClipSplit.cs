namespace EegEdge.Hub.Learning;

/// <summary>The clips to adapt a model to, and the later ones to try it on.</summary>
internal sealed record ClipSplit(List<LabelledClip> Fitted, List<LabelledClip> Tested)
{
    // These bound the time that learning takes on a small computer.
    private const int MostEventsOfAKind = 90;
    private const int MostOrdinaryClips = 36;

    /// <summary>The last third of each kind is held back. An only seizure is, too: losing it is what the comparison must catch.</summary>
    /// <param name="clips">Oldest first.</param>
    public static ClipSplit Of(IEnumerable<LabelledClip> clips)
    {
        var split = new ClipSplit([], []);
        foreach (var kind in clips.GroupBy(clip => clip.Kind))
        {
            var latest = kind.TakeLast(kind.First().Event is null ? MostOrdinaryClips : MostEventsOfAKind).ToList();
            int tested = latest is [{ IsSeizure: false }] ? 0 : (latest.Count + 2) / 3;
            split.Fitted.AddRange(latest.SkipLast(tested));
            split.Tested.AddRange(latest.TakeLast(tested));
        }

        split.Fitted.Sort(ByTime);
        split.Tested.Sort(ByTime);
        return split;

        static int ByTime(LabelledClip one, LabelledClip other) => one.File.Position.CompareTo(other.File.Position);
    }

    public int FittedEvents => Fitted.Count(clip => clip.Event is not null);

    public int TestedEvents => Tested.Count(clip => clip.Event is not null);
}
