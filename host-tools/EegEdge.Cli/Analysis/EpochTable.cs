using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.IO;

namespace EegEdge.Cli.Analysis;

/// <summary>The table of <c>analyze --csv</c>: a row an epoch, ending with a code word for each derivation.</summary>
internal static class EpochTable
{
    /// <summary>Reads every result, and keeps none. With no path or no result, no file is written.</summary>
    public static void WriteWhileReading(string? path, IEnumerable<RecordingResult> results, string?[] jobInputs)
    {
        using var next = results.GetEnumerator();
        while (next.MoveNext())
        {
            if (path is not null)
            {
                CsvOutput.WriteFile(path, table => WriteRest(table, next), jobInputs);
            }
        }
    }

    private static void WriteRest(CsvOutput table, IEnumerator<RecordingResult> next)
    {
        table.Row(["file", "start", "level", "score", "svdLevel", "alarm", "quality", .. next.Current.Derivations]);
        do
        {
            var result = next.Current;
            foreach (var epoch in result.Epochs)
            {
                table.Row(
                [
                    result.File, epoch.Start, Epoch.NameOf(epoch.Level), epoch.Score, Epoch.NameOf(epoch.SvdLevel), epoch.IsAlarm ? 1 : 0,
                    epoch.DescribeQuality(result.Derivations),
                    .. epoch.Codes.Select((code, channel) => epoch.Channels[channel] == ChannelQuality.Good ? code : null),
                ]);
            }
        }
        while (next.MoveNext());
    }
}
