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
        var bad = reading.Channels.Where(
            channel => channel.Quality is not (nameof(ChannelQuality.Good) or nameof(ChannelQuality.Unknown)));
        string[] notes = [Explain(reading, lastState), .. bad.Select(channel => $"{channel.Name} {QualityOf(channel)}.")];
        string columns = $"{DateTime.Now:HH:mm:ss}  {Headline(reading),-10}  {reading.Level?.ToString() ?? "-",-8}";
        return Wording.Printable($"{columns}  {string.Join(' ', notes).Trim()}".TrimEnd());
    }

    public static object Json(Reading reading) => new
    {
        time = DateTimeOffset.Now,
        reading.Link,
        reading.State?.State,
        reading.State?.Reason,
        reading.Level,
        epoch = reading.Epoch?.Number,
        score = reading.Level is null ? null : reading.Epoch?.Score / 1000.0,
        svdLevel = reading is { Level: not null, Epoch: { } judged } ? Epoch.NameOf(judged.SvdLevel) : null,
        reading.Epoch?.Codes,
        quality = reading.Epoch is { } newest ? QualityOf(newest, reading.Channels) : null,
        channels = reading.Channels.Select(channel => new { channel.Name, quality = QualityOf(channel) }),
        reading.Sound,
        reading.State?.Acknowledged,
        reading.State?.MutedSeconds,
        reading.State?.SeizureSeconds,
        reading.State?.Prolonged,
        burden = reading.State?.BurdenPercent / 100.0,
    };

    /// <summary>In the words of <c>analyze</c>. A word that only newer firmware knows is passed on as it is.</summary>
    public static string QualityOf(ChannelSignal channel) =>
        Parse<ChannelQuality>(channel.Quality) is { } quality ? Epoch.Describe(quality) : channel.Quality;

    public static string Headline(Reading reading) =>
        reading.State?.State ?? (reading.Link == LinkState.Lost ? "LINK LOST" : "CONNECTING");

    /// <summary>What a person needs to know beside the state and the level; often nothing.</summary>
    public static string Explain(Reading reading, StateMessage? lastState)
    {
        if (reading.State is not { } state)
        {
            string lastHeard = lastState?.State == "ALARM" ? " Its last report was a seizure alarm." : "";
            return reading.Link == LinkState.Lost ? $"The device is silent.{lastHeard} Check on the wearer. Reconnecting." : "";
        }

        string[] sentences =
        [
            state.State == "STARTING" ? "The device is testing itself, and cannot judge yet." : "",
            state.State == "FAULT" ? "The device cannot judge." : "",
            state.SeizureSeconds > 0 ? $"Seizure for {state.SeizureSeconds} s." : "",
            state.Prolonged ? "It is prolonged: call for emergency help." : "",
            Reasons.Explain(state.Reason),
            state.Acknowledged ? "Acknowledged." : "",
            state.MutedSeconds > 0 ? $"Muted for {state.MutedSeconds} s." : "",
        ];
        return string.Join(' ', sentences.Where(sentence => sentence.Length > 0));
    }

    private static string QualityOf(EpochMessage epoch, IEnumerable<ChannelSignal> channels)
    {
        var signals = channels.Zip(epoch.Signals, (channel, word) => (channel.Name, Parse<ChannelQuality>(word) ?? ChannelQuality.Unknown));
        return Parse<EpochQuality>(epoch.Quality) is { } quality ? Epoch.Describe(quality, signals) : epoch.Quality;
    }

    private static T? Parse<T>(string word)
        where T : struct, Enum => Enum.IsDefined(typeof(T), word) ? Enum.Parse<T>(word) : null;
}
