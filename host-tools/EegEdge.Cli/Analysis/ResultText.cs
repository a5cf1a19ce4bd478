using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.IO;
using static EegEdge.Training.Display;

namespace EegEdge.Cli.Analysis;

/// <summary>What <c>analyze</c> and <c>simulate</c> print for one recording.</summary>
internal static class ResultText
{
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
        output.WriteLine(Wording.Printable(
            $"{result.File}: {Clock(result.DurationSeconds)}, " +
            $"{Wording.Count(result.EpochCount, "epoch")} of {Wording.List(result.Derivations)}"));
        if (result.EpochCount > 0)
        {
            output.WriteLine($"  Risk    |{Timeline(result)}|");
            output.WriteLine($"  Epochs  {string.Join("   ", Shares(result))}");
        }

        if (result.FramesLost is long framesLost)
        {
            output.WriteLine($"  Device  {Wording.Count(framesLost, "frame")} lost");
        }

        foreach (var alarm in result.Alarms)
        {
            output.WriteLine($"  ALARM   from {Clock(alarm.Onset)} to {Clock(alarm.End)}, raised at {Clock(alarm.RaisedAt)}");
        }

        if (result.Alarms.Count == 0)
        {
            bool wasJudged = result.EpochCount > result.EpochsAtLevel[(int)RiskLevel.Unknown];
            output.WriteLine(wasJudged ? "  No alarm." : "  Nothing could be judged.");
        }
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
