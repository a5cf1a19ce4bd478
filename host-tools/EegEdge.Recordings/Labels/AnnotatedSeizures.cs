using static EegEdge.IO.Wording;

namespace EegEdge.Recordings.Labels;

/// <summary>Turns notes into seizures: one with a duration, or a mark at the onset and another at the end.</summary>
internal sealed class AnnotatedSeizures(RecordingOptions options)
{
    private const double UnendedSeconds = 30;

    /// <summary>Some formats give a mark the length of one sample.</summary>
    private const double MomentSeconds = 0.02;

    /// <summary>Others give it a second or two, which an end mark overrules.</summary>
    private const double NominalSeconds = 2;

    /// <summary>A further mark this soon after an onset describes the same seizure.</summary>
    private const double SameSeizureSeconds = 300;

    /// <summary>The clinical and the electrographic end lie this close, and the later one counts.</summary>
    private const double SameEndSeconds = 120;

    /// <summary>A bare "end" that comes later than this is more likely the recording's.</summary>
    private const double LatestBareEndSeconds = 1800;

    private const int MostWarnings = 20;
    private const int MostTextsRemembered = 10_000;

    private readonly Dictionary<string, (string Text, SeizureMention Mention)> _known = [];
    private readonly List<Mark> _marks = [];
    private readonly List<string> _remarks = [];
    private readonly List<string> _warnings = [];
    private readonly List<Interval> _seizures = [];
    private long _unlistedWarnings;
    private Mark? _open;
    private double _lastOnset;
    private Mark? _lastEnd;

    public static List<Interval> From(IEnumerable<Annotation> annotations, RecordingOptions options, List<string> warnings)
    {
        var seizures = new AnnotatedSeizures(options);
        foreach (var note in annotations.Where(note => seizures.IsMark(note.Text)))
        {
            seizures.Add(note);
        }

        return seizures.Finish(warnings);
    }

    /// <summary>Whether the text marks a seizure's onset or end. One that only speaks of seizures is kept for a warning.</summary>
    public bool IsMark(string text)
    {
        var mention = Look(text).Mention;
        if (mention == SeizureMention.Remark && _remarks.Count < MostWarnings && !_remarks.Contains(text))
        {
            _remarks.Add(text);
        }

        return mention is not (SeizureMention.None or SeizureMention.Remark);
    }

    /// <summary>Marks may come in any order.</summary>
    public void Add(Annotation note)
    {
        var (text, mention) = Look(note.Text);
        _marks.Add(new(note.Onset, note.Duration > MomentSeconds ? note.Duration : 0, text, mention, _marks.Count));
    }

    public List<Interval> Finish(List<string> warnings)
    {
        _marks.Sort((a, b) => (a.Onset, a.Place).CompareTo((b.Onset, b.Place)));
        foreach (var mark in _marks)
        {
            if (mark.Mention == SeizureMention.Onset)
            {
                TakeOnset(mark);
            }
            else
            {
                TakeEnd(mark);
            }
        }

        CloseWithoutEndMark();
        warnings.AddRange(_warnings);
        if (_unlistedWarnings > 0)
        {
            warnings.Add($"The same holds for {Count(_unlistedWarnings, "more mark")}.");
        }

        if (_remarks.Count > 0)
        {
            warnings.Add(
                $"Taken as a remark and not as a seizure: {List(_remarks.Select(text => Quote(text)), 3)}; " +
                $"{options.Names.OnsetMark} overrules that.");
        }

        return _seizures;
    }

    /// <summary>A long file repeats a few texts, which are judged and stored once.</summary>
    private (string Text, SeizureMention Mention) Look(string text)
    {
        if (!_known.TryGetValue(text, out var known))
        {
            known = (text, options.Marks.Classify(text));
            if (_known.Count < MostTextsRemembered)
            {
                _known.Add(text, known);
            }
        }

        return known;
    }

    private void TakeOnset(Mark mark)
    {
        bool continues = _open is { } first && mark.Duration == 0 &&
            mark.Onset < first.Onset + (first.Duration > 0 ? first.Duration : SameSeizureSeconds);
        if (!continues)
        {
            CloseWithoutEndMark();
            _open = mark;
        }

        (_lastOnset, _lastEnd) = (mark.Onset, null);
    }

    private void TakeEnd(Mark end)
    {
        bool isBare = end.Mention == SeizureMention.BareEnd;
        if (_open is { } first && (!isBare || (first.Duration <= NominalSeconds && end.Onset - _lastOnset <= LatestBareEndSeconds)))
        {
            _seizures.Add(new(first.Onset, end.Onset));
            (_open, _lastEnd) = (null, end);
        }
        else if (!isBare && _lastEnd is { } earlier && earlier.Text != end.Text && end.Onset - earlier.Onset <= SameEndSeconds)
        {
            _seizures[^1] = _seizures[^1] with { End = end.Onset };
        }
        else if (!isBare)
        {
            Warn(end, "follows no seizure's onset, and is ignored");
        }
    }

    private void CloseWithoutEndMark()
    {
        if (_open is not { } first)
        {
            return;
        }

        _open = null;
        _seizures.Add(new(first.Onset, first.Duration > 0 ? first.Onset + first.Duration : _lastOnset + UnendedSeconds));
        if (first.Duration == 0)
        {
            Warn(first, $"has no duration and no end mark, so {Number(_seizures[^1].Duration)} s are assumed");
        }
    }

    private void Warn(Mark mark, string predicate)
    {
        if (_warnings.Count < MostWarnings)
        {
            _warnings.Add($"{Quote(mark.Text)} at {Number(mark.Onset)} s {predicate}.");
        }
        else
        {
            _unlistedWarnings++;
        }
    }

    private readonly record struct Mark(double Onset, double Duration, string Text, SeizureMention Mention, int Place);
}
