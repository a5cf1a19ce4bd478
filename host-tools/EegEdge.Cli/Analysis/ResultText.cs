using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.IO;
using EegEdge.Reports.Reviewing;
using static EegEdge.Training.FigureText;

namespace EegEdge.Cli.Analysis;

/// <summary>What <c>analyze</c> and <c>simulate</c> print for one recording.</summary>
internal static class ResultText
{
    private const int LineWidth = 100;
    private const int TimelineWidth = 80;

    /// <summary>Indexed by <see cref="RiskLevel"/>.</summary>
    private const string Marks = "?.:-=#";

    /// <summary>Warnings go to standard error; the result, as JSON or for a person, to standard output.</summary>
    public static void Print(Terminal terminal, RecordingResult result, bool asJson)
    {
        foreach (string warning in result.Warnings)
        {
            terminal.Warn(warning.Contains(result.File, StringComparison.Ordinal) ? warning : $"{result.File}: {warning}");
        }

        if (asJson)
        {
            ResultJson.Write(terminal.Out, result);
            return;
        }

        var output = terminal.Out;
        string heading = $"{result.File}: {Clock(result.DurationSeconds)}, {Wording.Count(result.EpochCount, "epoch")} of";
        WriteWrapped(output, heading, string.Join(", ", result.Derivations).Split(' '), separator: " ");
        if (result.EpochCount > 0)
        {
            output.WriteLine($"  Risk    |{Timeline(result)}|");
            WriteWrapped(output, "  Epochs ", Shares(result), separator: "   ");
        }

        if (result.FramesLost is long framesLost)
        {
            output.WriteLine($"  Device  {Wording.Count(framesLost, "frame")} lost");
        }

        foreach (var alarm in result.Alarms)
        {
            output.WriteLine($"  ALARM   from {Clock(alarm.Onset)} to {Clock(alarm.End)}, raised at {Clock(alarm.RaisedAt)}");
        }

        foreach (var loss in result.UrgentSpans)
        {
            output.WriteLine($"  URGENT  from {Clock(loss.Start)} to {Clock(loss.End)}, signal lost during or just after high risk");
        }

        if (result.Alarms.Count == 0)
        {
            output.WriteLine(result.JudgedSeconds > 0 ? "  No alarm." : "  Nothing could be judged.");
        }
    }

    public static void PrintSeizures(TextWriter output, RecordingReview review)
    {
        foreach (var seizure in review.Seizures)
        {
            string outcome = review.AlarmFor(seizure) is { } alarm ? $"found at {Clock(alarm.RaisedAt)}" : "MISSED";
            output.WriteLine($"  Label   seizure from {Clock(seizure.Start)} to {Clock(seizure.End)}, {outcome}");
        }
    }

    /// <summary>Goes on in an indented line where the next item would not fit.</summary>
    private static void WriteWrapped(TextWriter output, string start, IEnumerable<string> items, string separator)
    {
        string line = start;
        foreach (var (index, item) in items.Index())
        {
            string longer = $"{line}{(index == 0 ? " " : separator)}{item}";
            if (longer.Length > LineWidth)
            {
                output.WriteLine(Wording.Printable(line));
            }

            line = longer.Length > LineWidth ? $"          {item}" : longer;
        }

        output.WriteLine(Wording.Printable(line));
    }

    /// <summary>Each mark shows the highest level in its stretch, though never Normal over an unjudged epoch. Gaps stay blank.</summary>
    private static string Timeline(RecordingResult result)
    {
        double secondsPerMark = Timing.EpochSeconds * Math.Ceiling(result.DurationSeconds / Timing.EpochSeconds / TimelineWidth);
        char[] line = new string(' ', (int)(result.DurationSeconds / secondsPerMark) + 1).ToCharArray();
        foreach (var epoch in result.Epochs)
        {
            int column = Math.Min((int)(epoch.Start / secondsPerMark), line.Length - 1);
            char mark = Marks[(int)epoch.Level];
            line[column] = Weight(mark) > Weight(line[column]) ? mark : line[column];
        }

        return new string(line).TrimEnd();

        static int Weight(char mark) => " .?:-=#".IndexOf(mark, StringComparison.Ordinal);
    }

    private static IEnumerable<string> Shares(RecordingResult result) =>
        from level in Enum.GetValues<RiskLevel>()
        let count = result.EpochsAtLevel[(int)level]
        where count > 0
        select $"{Marks[(int)level]} {(level == RiskLevel.Unknown ? "not judged" : level)} {count}";
}
