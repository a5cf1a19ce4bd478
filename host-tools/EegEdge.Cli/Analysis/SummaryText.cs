using EegEdge.Reports.Reviewing;
using static EegEdge.IO.Wording;
using static EegEdge.Training.FigureText;

namespace EegEdge.Cli.Analysis;

/// <summary>The lines with which <c>analyze</c> ends when it was given several files.</summary>
internal static class SummaryText
{
    private const int MostFilesListed = 20;
    private const int NameWidth = 52;

    public static void Print(TextWriter output, IReadOnlyList<FileTally> files)
    {
        FileTally[] analysed = [.. files.Where(file => file.Failure is null)];
        var total = FileTally.Total(analysed);
        output.WriteLine();
        PrintFilesToLookAt(output, [.. files.Where(file => file.NeedsALook)]);
        output.WriteLine($"In all: {Count(analysed.Length, "file")}, {Duration(total.Seconds)}, {Percent(total.JudgedShare)} of it judged");
        output.WriteLine(total.JudgedSeconds > 0
            ? $"  Alarms  {total.Alarms} in {Count(analysed.Count(file => file.Alarms > 0), "file")}"
            : "  Nothing could be judged.");
        if (total.SignalLosses > 0)
        {
            output.WriteLine($"  Urgent  the signal was lost at high risk {Count(total.SignalLosses, "time")}");
        }

        if (total.IsLabelled)
        {
            output.WriteLine(
                $"  Labels  {total.Seizures - total.MissedSeizures} of {Count(total.Seizures, "seizure")} found and " +
                $"{Count(total.FalseAlarms, "alarm")} far from any, in {Count(analysed.Count(file => file.IsLabelled), "labelled file")}");
        }

        if (analysed.Length < files.Count)
        {
            output.WriteLine($"  Failed  {Count(files.Count - analysed.Length, "file")} could not be analysed");
        }
    }

    private static void PrintFilesToLookAt(TextWriter output, FileTally[] files)
    {
        if (files.Length == 0)
        {
            return;
        }

        output.WriteLine($"{"To look at",-NameWidth} {"Length",10} {"Judged",8} {"Alarms",8} {"Urgent",8} {"Missed",8}");
        foreach (var file in files.Take(MostFilesListed))
        {
            string name = Printable(file.File), missed = file.IsLabelled ? Number(file.MissedSeizures) : "-";
            string figures = file.Failure is null
                ? $"{Clock(file.Seconds),10} {Percent(file.JudgedShare),8} {file.Alarms,8} {file.SignalLosses,8} {missed,8}"
                : "not analysed";
            output.WriteLine($"{(name.Length > NameWidth ? $"...{name[^(NameWidth - 3)..]}" : name),-NameWidth} {figures}");
        }

        if (files.Length > MostFilesListed)
        {
            output.WriteLine($"and {files.Length - MostFilesListed} more, which --report lists");
        }

        output.WriteLine();
    }
}
