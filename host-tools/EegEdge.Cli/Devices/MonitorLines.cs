using EegEdge.Core;
using EegEdge.Devices.Messages;
using EegEdge.Devices.Monitoring;

namespace EegEdge.Cli.Devices;

/// <summary>A reading as one line, for a script or a log file.</summary>
internal static class MonitorLines
{
    public static string Text(Reading reading, StateMessage? lastState)
    {
        var bad = reading.Channels.Where(
            channel => channel.Quality is not (nameof(ChannelQuality.Good) or nameof(ChannelQuality.Unknown)));
        string[] notes = [Explain(reading, lastState), .. bad.Select(channel => $"{channel.Name} {channel.Quality}.")];
        string columns = $"{DateTime.Now:HH:mm:ss}  {Headline(reading),-10}  {reading.Level?.ToString() ?? "-",-8}";
        return Terminal.Printable($"{columns}  {string.Join(' ', notes).Trim()}".TrimEnd());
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
        svdLevel = reading.Level is null ? null : reading.Epoch?.SvdLevel,
        reading.Epoch?.Codes,
        reading.Epoch?.Quality,
        reading.Channels,
        reading.Sound,
        reading.State?.Acknowledged,
        reading.State?.MutedSeconds,
        reading.State?.SeizureSeconds,
        reading.State?.Prolonged,
        burden = reading.State?.BurdenPercent / 100.0,
    };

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
}
