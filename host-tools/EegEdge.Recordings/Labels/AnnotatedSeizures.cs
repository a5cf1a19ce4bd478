using static EegEdge.Recordings.Wording;

namespace EegEdge.Recordings.Labels;

/// <summary>Turns annotations into seizures: one with a duration, or a mark at the onset and another at the end.</summary>
internal static class AnnotatedSeizures
{
    private const double UnendedSeconds = 30;

    /// <param name="annotations">In order of onset.</param>
    public static List<Interval> From(IEnumerable<Annotation> annotations, List<string> warnings)
    {
        var seizures = new List<Interval>();
        Annotation? open = null;
        foreach (var note in annotations)
        {
            switch (SeizureWords.Classify(note.Text))
            {
                case SeizureMention.End:
                    Close(note);
                    break;
                case SeizureMention.Onset when note.Duration > 0:
                    CloseUnended();
                    seizures.Add(new(note.Onset, note.Onset + note.Duration));
                    open = note;
                    break;
                case SeizureMention.Onset when open is null || note.Onset >= open.Onset + (open.Duration > 0 ? open.Duration : UnendedSeconds):
                    CloseUnended();
                    open = note;
                    break;
            }
        }

        CloseUnended();
        return seizures;

        void Close(Annotation end)
        {
            // Some editors give every mark a nominal duration, which the end mark overrules.
            if (open is { Duration: > 1 } && end.Onset > open.Onset + open.Duration + 1)
            {
                open = null;
            }

            if (open is null)
            {
                warnings.Add($"{Quote(end.Text)} at {Number(end.Onset)} s follows no seizure's onset, and is ignored.");
                return;
            }

            if (open.Duration > 0)
            {
                seizures.RemoveAt(seizures.Count - 1);
            }

            seizures.Add(new(open.Onset, end.Onset));
            open = null;
        }

        void CloseUnended()
        {
            if (open is { Duration: 0 })
            {
                warnings.Add($"{Quote(open.Text)} at {Number(open.Onset)} s has no duration and no end mark, so {UnendedSeconds} s are assumed.");
                seizures.Add(new(open.Onset, open.Onset + UnendedSeconds));
            }
        }
    }
}
