using System.Text.Json;

namespace EegEdge.Cli.Tests.Devices;

/// <summary>One line of <c>monitor --json</c>.</summary>
internal sealed record MonitorLine(
    DateTimeOffset Time,
    string Link,
    string State,
    string Reason,
    string Level,
    string Quality,
    MonitorLine.ChannelLine[] Channels,
    bool Sound,
    bool Latched,
    DateTimeOffset? AlarmBegan,
    int? AlarmSeconds,
    bool? Urgent,
    int? BatteryPercent)
{
    /// <summary>By the clock of a <see cref="SteppedDevice"/>.</summary>
    public double Seconds => (Time - SteppedDevice.Start).TotalSeconds;

    public static List<MonitorLine> Of(ToolResult result)
    {
        Assert.True(result.ExitCode == 0, $"Exit code {result.ExitCode}: {result.Error}");
        string[] lines = result.Out.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        return [.. lines.Select(line => JsonSerializer.Deserialize<MonitorLine>(line, JsonSerializerOptions.Web))];
    }

    internal sealed record ChannelLine(string Name, string Quality);
}
