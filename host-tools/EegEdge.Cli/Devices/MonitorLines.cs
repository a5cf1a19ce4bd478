using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.Devices.Messages;
using EegEdge.Devices.Monitoring;
using EegEdge.IO;

namespace EegEdge.Cli.Devices;

/// <summary>A reading as one line, for a script or a log file.</summary>
internal static class MonitorLines
{
    public static string Text(Reading reading, StateMessage? lastState)
    {
        string[] notes =
        [
            ReadingText.Explain(reading, lastState),
            .. reading.Channels.Where(channel => channel.IsBad).Select(channel => $"{channel.Name} {ReadingText.QualityOf(channel)}."),
            reading.State?.BatteryPercent is { } percent ? $"Battery {percent}%." : "",
        ];
        string time = $"{reading.Time.ToLocalTime():HH:mm:ss}";
        string columns = $"{time}  {ReadingText.Headline(reading),-10}  {ReadingText.Level(reading) ?? "-",-8}";
        return Wording.Printable($"{columns}  {string.Join(' ', notes).Trim()}".TrimEnd());
    }

    public static object Json(Reading reading) => new
    {
        time = reading.Time.ToLocalTime(),
        reading.Link,
        reading.State?.State,
        reading.State?.Reason,
        reading.Level,
        epoch = reading.Epoch?.Number,
        score = reading.Level is null ? null : reading.Epoch?.Score / 1000.0,
        svdLevel = reading is { Level: not null, Epoch: { } judged } ? Epoch.NameOf(judged.SvdLevel) : null,
        reading.Epoch?.Codes,
        quality = reading.Epoch is { } newest ? QualityOf(newest, reading.Channels) : null,
        channels = reading.Channels.Select(channel => new { channel.Name, quality = ReadingText.QualityOf(channel) }),
        reading.Sound,
        reading.State?.Acknowledged,
        reading.State?.MutedSeconds,
        reading.State?.SeizureSeconds,
        reading.State?.Prolonged,
        burden = reading.State?.BurdenPercent / 100.0,
        latched = reading.Alarm is not null,
        alarmBegan = reading.Alarm?.Began?.ToLocalTime(),
        alarmSeconds = reading.Alarm?.LastedSeconds,
        reading.State?.Urgent,
        reading.State?.BatteryPercent,
    };

    private static string QualityOf(EpochMessage epoch, IEnumerable<ChannelSignal> channels)
    {
        var signals = channels.Zip(epoch.Signals, (channel, word) => (channel.Name, word.Value ?? ChannelQuality.Unknown));
        return epoch.Quality.Value is { } quality ? Epoch.Describe(quality, signals) : epoch.Quality.Text;
    }
}
