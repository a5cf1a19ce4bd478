using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.IO;

namespace EegEdge.Cli.Analysis;

/// <summary>The table of <c>analyze --csv</c>: a row an epoch, ending with a code word for each derivation.</summary>
internal static class EpochTable
{
    public static void Write(CsvOutput table, IReadOnlyList<RecordingResult> results)
    {
        table.Row(["file", "start", "level", "score", "svdLevel", "alarm", "quality", .. results[0].Derivations]);
        foreach (var result in results)
        {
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
    }
}
