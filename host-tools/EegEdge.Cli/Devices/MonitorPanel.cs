using EegEdge.Core;
using EegEdge.Devices.Messages;
using EegEdge.Devices.Monitoring;
using EegEdge.IO;
using EegEdge.Recordings;
using Spectre.Console;

namespace EegEdge.Cli.Devices;

/// <summary>Draws readings as a panel that redraws itself, with the last two minutes as a trend.</summary>
internal sealed class MonitorPanel(MonitorSession session)
{
    private const int TrendEpochs = 60;

    /// <summary>One for each <see cref="RiskLevel"/>, from Unknown up.</summary>
    private const string Bars = "·▁▂▄▆█";

    private static readonly Color[] Colours = [Color.Grey, Color.Green, Color.Yellow3, Color.Yellow, Color.DarkOrange, Color.Red];

    // By the time of arrival, so that a silence shows as a hole.
    private readonly List<(long Slot, RiskLevel Level)> _trend = [];

    public Panel Draw(Reading reading)
    {
        var level = reading.Level ?? RiskLevel.Unknown;
        var tone = reading.State?.State switch
        {
            "OK" => Color.Green,
            "WARNING" => Color.Yellow,
            "STARTING" => Color.Grey,
            _ => reading.Link == LinkState.Connecting ? Color.Grey : Color.Red,
        };

        string burden = reading.State is { } state ? $"{state.BurdenPercent}% of the last 5 min in alarm" : "not known";
        var emphasis = reading.Sound ? Decoration.Invert : Decoration.Bold;
        var grid = new Grid().AddColumn(new GridColumn().NoWrap()).AddColumn()
            .AddRow(Label("State"), Words(MonitorLines.Headline(reading), tone, emphasis))
            .AddRow(Text.Empty, new Text(Wording.Printable(MonitorLines.Explain(reading, session.LastState))))
            .AddRow(Label("Risk"), Words(reading.Level?.ToString() ?? "not known", Colours[(int)level], Decoration.Bold))
            .AddRow(Label("Last 2 min"), Trend(level))
            .AddRow(Label("Burden"), new Text(burden))
            .AddRow(
                Label("Channels"), new Columns(reading.Channels.Select(Channel)) { Expand = false, Padding = new(0, 0, 3, 0) })
            .AddEmptyRow()
            .AddRow(Label("Keys"), Label($"A acknowledge   M mute {MonitorSession.MuteSeconds / 60} min, or unmute   Q quit"));

        // The time shows a frozen terminal for what it is.
        string title = Wording.Printable($" {session.DeviceName} at {DateTime.Now:HH:mm:ss} ");
        return new Panel(grid).Header(title.EscapeMarkup()).RoundedBorder().BorderColor(tone).Expand();
    }

    private static Text Label(string text) => Words(text, Color.Grey, Decoration.None);

    private static Text Words(string text, Color colour, Decoration decoration) =>
        new(Wording.Printable(text), new Style(colour, null, decoration));

    private static Text Channel(ChannelSignal channel) => channel.Quality switch
    {
        nameof(ChannelQuality.Good) => Words($"{channel.Name} good", Color.Green, Decoration.None),
        nameof(ChannelQuality.Unknown) => Label($"{channel.Name} ?"),
        _ => Words($"{channel.Name} {MonitorLines.QualityOf(channel)}", Color.Red, Decoration.Bold),
    };

    private Paragraph Trend(RiskLevel newest)
    {
        long now = DateTimeOffset.UtcNow.ToUnixTimeSeconds() / Timing.EpochSeconds;
        _trend.Add((now, newest));
        _trend.RemoveAll(point => point.Slot <= now - TrendEpochs);

        var levels = _trend.ToLookup(point => point.Slot, point => (int)point.Level);
        var bars = new Paragraph();
        for (long slot = now - TrendEpochs + 1; slot <= now; slot++)
        {
            int highest = levels[slot].DefaultIfEmpty().Max();
            bars.Append(Bars[highest].ToString(), new Style(Colours[highest]));
        }

        return bars;
    }
}
