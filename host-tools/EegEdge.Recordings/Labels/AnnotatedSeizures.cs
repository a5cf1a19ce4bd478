using static EegEdge.IO.Wording;

namespace EegEdge.Recordings.Labels;

/// <summary>Turns notes into seizures: one with a duration, or a mark at the onset and another at the end.</summary>
/// <param name="mostMarks">Room for them is taken at once, since a list that grows needs three times as much.</param>
internal sealed class AnnotatedSeizures(RecordingOptions options, int mostMarks = 0)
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
    private const int MostTextsRemembered = 2000;

    private readonly Dictionary<string, int> _kindOfText = [];
    private readonly List<(string Text, SeizureMention Mention)> _kinds = [];
    private readonly List<Mark> _marks = new(mostMarks);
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
        var mention = _kinds[KindOf(text)].Mention;
        if (mention == SeizureMention.Remark && _remarks.Count < MostWarnings && !_remarks.Contains(text))
        {
            _remarks.Add(text);
        }

        return mention is not (SeizureMention.None or SeizureMention.Remark);
    }

    /// <summary>Marks may come in any order.</summary>
    public void Add(Annotation note) =>
        _marks.Add(new(note.Onset, note.Duration > MomentSeconds ? note.Duration : 0, KindOf(note.Text), _marks.Count));

    public List<Interval> Finish(List<string> warnings)
    {
        _marks.Sort((a, b) => (a.Onset, a.Place).CompareTo((b.Onset, b.Place)));
        foreach (var mark in _marks)
        {
            if (_kinds[mark.Kind].Mention == SeizureMention.Onset)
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

    /// <summary>Each text is judged and stored once. Past a limit, a new text is stored as an earlier one that means the same.</summary>
    private int KindOf(string text)
    {
        if (_kindOfText.TryGetValue(text, out int kind))
        {
            return kind;
        }

        var mention = options.Marks.Classify(text);
        if (_kinds.Count >= MostTextsRemembered && _kinds.FindLastIndex(known => known.Mention == mention) is >= 0 and var alike)
        {
            return alike;
        }

        _kinds.Add((text, mention));
        return _kindOfText[text] = _kinds.Count - 1;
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
        bool isBare = _kinds[end.Kind].Mention == SeizureMention.BareEnd;
        if (_open is { } first && (!isBare || (first.Duration <= NominalSeconds && end.Onset - _lastOnset <= LatestBareEndSeconds)))
        {
            Record(new(first.Onset, end.Onset));
            (_open, _lastEnd) = (null, end);
        }
        else if (!isBare && _lastEnd is { } earlier && earlier.Kind != end.Kind && end.Onset - earlier.Onset <= SameEndSeconds)
        {
            _seizures[^1] = _seizures[^1] with { End = Math.Max(end.Onset, _seizures[^1].End) };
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
        var seizure = new Interval(first.Onset, first.Duration > 0 ? first.Onset + first.Duration : _lastOnset + UnendedSeconds);
        Record(seizure);
        if (first.Duration == 0)
        {
            Warn(first, $"has no duration and no end mark, so {Number(seizure.Duration)} s are assumed");
        }
    }

    private void Record(Interval seizure)
    {
        if (_seizures is [.., var last] && seizure.Start < last.End)
        {
            _seizures[^1] = last with { End = Math.Max(last.End, seizure.End) };
        }
        else
        {
            _seizures.Add(seizure);
        }
    }

    private void Warn(Mark mark, string predicate)
    {
        if (_warnings.Count < MostWarnings)
        {
            _warnings.Add($"{Quote(_kinds[mark.Kind].Text)} at {Number(mark.Onset)} s {predicate}.");
        }
        else
        {
            _unlistedWarnings++;
        }
    }

    /// <param name="Place">Keeps marks of one moment in the file's order.</param>
    private readonly record struct Mark(double Onset, double Duration, int Kind, int Place);
}
