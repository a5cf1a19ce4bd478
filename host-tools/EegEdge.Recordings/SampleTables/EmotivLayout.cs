using System.Globalization;
using System.Text.RegularExpressions;

namespace EegEdge.Recordings.SampleTables;

/// <summary>Emotiv's older CSV, whose one line of text reads <c>title:..., sampling:128, labels:COUNTER INTERPOLATED AF3 ...</c>.</summary>
internal static partial class EmotivLayout
{
    [GeneratedRegex(@"\blabels:\s*([\w. ]+?)\s*(?:,|\bchan:|$)")]
    private static partial Regex Labels { get; }

    [GeneratedRegex(@"\bsampling:\s*([0-9]{2,4})(?![0-9])")]
    private static partial Regex Sampling { get; }

    /// <summary>The other columns are contact quality, motion and time.</summary>
    [GeneratedRegex("^[A-Z]{1,2}p?(?:[0-9]{1,2}|z)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Electrode { get; }

    public static TableLayout? Of(TableHead head)
    {
        string line = head.Preamble
            .Select(row => string.Join(head.Separator == ' ' ? ' ' : ',', row.Cells))
            .FirstOrDefault(Labels.IsMatch) ?? "";
        if (Sampling.Match(line) is not { Success: true } sampling)
        {
            return null;
        }

        string[] names = Labels.Match(line).Groups[1].Value.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        SignalColumn[] signals =
            [.. names.Index().Where(name => Electrode.IsMatch(name.Item)).Select(name => new SignalColumn(name.Index, name.Item, "uV"))];
        if (signals.Length == 0 || signals[^1].Column >= head.Width)
        {
            throw new InvalidDataException($"{head.Path} lists labels that do not fit its {head.Width} columns; export it again.");
        }

        int? Find(string name) => Array.IndexOf(names, name) is >= 0 and var column ? column : null;
        double rate = double.Parse(sampling.Groups[1].ValueSpan, CultureInfo.InvariantCulture);
        return new("Emotiv", signals, Math.Max(head.Width, names.Length))
        {
            CounterColumn = Find("COUNTER"),
            NoteColumn = Find("MARKER"),
            Rate = FileLimits.AllowsRate(rate) ? rate : null,
        };
    }
}
