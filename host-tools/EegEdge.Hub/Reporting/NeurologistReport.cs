using System.Globalization;
using EegEdge.Hub.Diary;
using EegEdge.Hub.Eeg;
using EegEdge.IO;
using EegEdge.Reports.Pages;

namespace EegEdge.Hub.Reporting;

/// <summary>A page to print for the doctor. Only what a person confirmed is called a seizure.</summary>
internal sealed class NeurologistReport
{
    /// <summary>Each takes about a third of a sheet and 150 KB.</summary>
    private const int MostEventsWithEeg = 200;

    private readonly EegArchive _archive;
    private readonly ReportPeriod _period;
    private readonly List<Coverage> _coverage;
    private readonly List<DiaryEvent> _seizures;
    private readonly List<DiaryEvent> _unjudged;
    private readonly List<DiaryEvent> _falseAlarms;

    public NeurologistReport(EventDiary diary, EegArchive archive, ReportPeriod period)
    {
        (_archive, _period) = (archive, period);
        var events = diary.Events.Where(item => item.MayBeSeizure && period.Holds(item.Start)).OrderBy(item => item.Start).ToList();
        _seizures = events.FindAll(item => item.Verdict == EventVerdict.Seizure);
        _unjudged = events.FindAll(item => item.Verdict is null);
        _falseAlarms = events.FindAll(item => item is { Verdict: EventVerdict.False, Kind: DiaryKind.Alarm });
        _coverage = diary.CoverageBetween(period.Envelope.Start, period.Envelope.End).FindAll(part => period.Holds(part.Start));
    }

    public bool IsSynthetic { get; init; }

    /// <summary>Those that the model reads.</summary>
    public IReadOnlyList<string> Derivations { get; init; } = [];

    public string Render(CancellationToken cancellation) => Page.Render("Report for the neurologist", Html.Of($"""
        <style>{PrintStyle()}</style>
        <h1>{ReportPeriod.Spell(_period.First)} to {ReportPeriod.Spell(_period.Last)}</h1>
        <p class="note">A seizure here is one that a person confirmed or reported. The device misses some seizures, and sees none while it
        is not worn or cannot judge. Lengths are the device's estimate, or the reporter's. Times are in the zone {_period.Zone.Id}.</p>
        {Page.Warnings([.. Warnings()])}
        {Summary()}
        {Charts()}
        {List("Confirmed seizures", "In order of time.", _seizures)}
        {List("Not confirmed", "Alarms and presses of the button that nobody has judged. They are not counted as seizures.", _unjudged)}
        {Days()}
        {Details(cancellation)}
        """));

    private static Html PrintStyle()
    {
        using var reader = new StreamReader(typeof(NeurologistReport).Assembly.GetManifestResourceStream("print.css")!);
        return Html.Trusted(reader.ReadToEnd());
    }

    private static string Hours(double seconds) => (seconds / 3600).ToString("0.0", CultureInfo.InvariantCulture);

    private static double Worn(IEnumerable<Coverage> coverage) => coverage.Sum(part => part.JudgedSeconds + part.UnjudgedSeconds);

    private static double? LengthOf(DiaryEvent item) => item.IsTimedAsSeizure ? item.Seconds : null;

    private static string Length(double? seconds) =>
        seconds is { } known ? $"{(int)Math.Round(known) / 60}:{(int)Math.Round(known) % 60:00}" : "unknown";

    private static string SourceOf(DiaryEvent item) => item switch
    {
        { Kind: DiaryKind.Alarm } => item.IsProlonged ? "alarm, prolonged" : "alarm",
        { Kind: DiaryKind.Reported, Detail.Length: > 0 } => "wearer's button",
        _ => "a person",
    };

    private IEnumerable<string> Warnings()
    {
        if (IsSynthetic)
        {
            yield return "This is a demonstration. The wearer and the EEG are synthetic.";
        }

        if (_period.UnknownZone is { } asked)
        {
            yield return $"The hub does not know the time zone {asked}, so days and times are in its own zone, {_period.Zone.Id}.";
        }
    }

    private string When(DiaryEvent item) =>
        _period.Local(item.Start).ToString("d MMM yyyy, HH:mm:ss", CultureInfo.InvariantCulture) + (item.IsDated ? "" : " or earlier");

    private Html Summary()
    {
        double[] lengths = [.. _seizures.Select(LengthOf).OfType<double>().Order()];
        int detected = _seizures.Count(item => item.Kind == DiaryKind.Alarm);
        string median = lengths.Length == 0 ? "–" : Length((lengths[(lengths.Length - 1) / 2] + lengths[lengths.Length / 2]) / 2);
        return Page.Tiles(
            ("Confirmed seizures", $"{_seizures.Count}", $"{detected} with an alarm, {_seizures.Count - detected} without"),
            ("Median length", median, lengths.Length == 0 ? "no length is known" : $"minutes and seconds; longest {Length(lengths[^1])}"),
            ("Not confirmed", $"{_unjudged.Count}", "nobody has judged them"),
            ("False alarms", $"{_falseAlarms.Count}", "as marked in the diary"),
            ("Hours worn", Hours(Worn(_coverage)), $"in {Wording.Count(_period.Days, "day")}, while the hub heard the device"),
            ("Hours not judged", Hours(_coverage.Sum(part => part.UnjudgedSeconds)), "of those worn, as with loose electrodes"));
    }

    private Html Charts()
    {
        int DayIn(DiaryEvent item) => _period.DayOf(item.Start).DayNumber - _period.First.DayNumber;
        string DayName(int day) =>
            _period.First.AddDays(day).ToString(_period.Days > 366 ? "MMM yyyy" : "d MMM", CultureInfo.InvariantCulture);
        var byDay = CountChart.Render(_period.Days, _seizures.Select(DayIn), _unjudged.Select(DayIn), DayName, "Events by day");

        IEnumerable<int> HoursOf(List<DiaryEvent> events) =>
            events.Where(item => item.IsDated).Select(item => _period.Local(item.Start).Hour);
        var byHour = CountChart.Render(24, HoursOf(_seizures), HoursOf(_unjudged), hour => $"{hour:00}:00", "Events by time of day");
        return Html.Of($"""
            {Page.Card("By day", "An empty day may be one on which the device was not worn.", Html.Of($"{byDay}{CountChart.Legend}"))}
            {Page.Card("By time of day", "By the hour in which each began.", Html.Of($"{byHour}{CountChart.Legend}"))}
            """);
    }

    private Html List(string title, string note, List<DiaryEvent> events) => events.Count == 0
        ? Html.Empty
        : Page.Card(title, note, Page.Table(["Began", "Length", "Noticed by"], events.Select(RowOf)));

    private string[] RowOf(DiaryEvent item) => [When(item), Length(LengthOf(item)), SourceOf(item)];

    private Html Days()
    {
        var coverage = _coverage.ToLookup(part => _period.DayOf(part.Start));
        var counted = new[] { _seizures, _unjudged, _falseAlarms }
            .Select(events => events.ToLookup(item => _period.DayOf(item.Start))).ToList();
        var days = coverage.Select(day => day.Key).Union(counted.SelectMany(events => events.Select(day => day.Key))).Order();
        var rows = days.Select(day => (object[])
        [
            ReportPeriod.Spell(day), .. counted.Select(events => (object)events[day].Count()),
            Hours(Worn(coverage[day])), Hours(coverage[day].Sum(part => part.UnjudgedSeconds)),
        ]);
        return Page.Card(
            "Each day",
            "A day that is not listed has no event, and the hub did not hear the device.",
            Page.Table(["Day", "Seizures", "Not confirmed", "False", "Hours worn", "Not judged"], rows));
    }

    private Html Details(CancellationToken cancellation)
    {
        List<DiaryEvent> events = [.. _seizures, .. _unjudged];
        var drawn = events.Where(_archive.Availability().Invoke).Take(MostEventsWithEeg).ToList();
        var cards = events.Where(item => drawn.Contains(item) || item.Note.Length > 0).Select(item =>
        {
            string title = $"{(item.Verdict == EventVerdict.Seizure ? "Confirmed seizure" : "Not confirmed")}: {When(item)}";
            var eeg = drawn.Contains(item) ? _archive.Use(item, file => EventEeg.Render(file, item, Derivations, cancellation)) : null;
            var note = item.Note.Length > 0 ? Html.Of($"""<p class="remark">Note: {item.Note}</p>""") : Html.Empty;
            string facts = $"Event {item.Id}. Length {Length(LengthOf(item))}. Noticed by: {SourceOf(item)}.";
            return Page.Card(title, facts, Html.Of($"{note}{eeg ?? Html.Empty}"));
        }).ToList();
        string rest = drawn.Count == MostEventsWithEeg
            ? $"The EEG of the first {MostEventsWithEeg} events is shown; choose fewer days for the rest."
            : $"Events with stored EEG: {drawn.Count} of {events.Count}.";
        return Html.Of($"""{cards}<p class="note">{rest} The hub's diary gives each event's whole EEG as a BDF+ file.</p>""");
    }
}
