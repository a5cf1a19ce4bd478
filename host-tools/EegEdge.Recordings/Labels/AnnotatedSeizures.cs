using static EegEdge.IO.Wording;

namespace EegEdge.Recordings.Labels;

/// <summary>Turns annotations into seizures: one with a duration, or a mark at the onset and another at the end.</summary>
internal static class AnnotatedSeizures
{
    private const double UnendedSeconds = 30;

    /// <summary>A further mark this soon after an onset describes the same seizure.</summary>
    private const double SameSeizureSeconds = 300;

    /// <param name="annotations">In order of onset.</param>
    public static List<Interval> From(IEnumerable<Annotation> annotations, List<string> warnings)
    {
        var seizures = new List<Interval>();
        var marks = new List<Annotation>();
        foreach (var note in annotations)
        {
            var mention = SeizureWords.Classify(note.Text);
            if (mention == SeizureMention.End && marks.Count > 0)
            {
                seizures.Add(new(marks[0].Onset, note.Onset));
                marks.Clear();
            }
            else if (mention == SeizureMention.End)
            {
                warnings.Add($"{Quote(note.Text)} at {Number(note.Onset)} s follows no seizure's onset, and is ignored.");
            }
            else if (mention == SeizureMention.Onset)
            {
                if (marks.Count > 0 && !Continues(marks, note))
                {
                    seizures.Add(WithoutEndMark(marks, warnings));
                    marks.Clear();
                }

                marks.Add(note);
            }
        }

        return marks.Count > 0 ? [.. seizures, WithoutEndMark(marks, warnings)] : seizures;
    }

    private static bool Continues(List<Annotation> marks, Annotation note) =>
        note.Duration == 0 && note.Onset < marks[0].Onset + (marks[0].Duration > 0 ? marks[0].Duration : SameSeizureSeconds);

    private static Interval WithoutEndMark(List<Annotation> marks, List<string> warnings)
    {
        var first = marks[0];
        if (first.Duration > 0)
        {
            return new(first.Onset, first.Onset + first.Duration);
        }

        var assumed = new Interval(first.Onset, marks[^1].Onset + UnendedSeconds);
        warnings.Add(
            $"{Quote(first.Text)} at {Number(first.Onset)} s has no duration and no end mark, " +
            $"so {Number(assumed.Duration)} s are assumed.");
        return assumed;
    }
}
