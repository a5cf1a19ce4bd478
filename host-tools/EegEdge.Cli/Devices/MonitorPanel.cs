using EegEdge.Core;
using EegEdge.Devices.Messages;
using EegEdge.Devices.Monitoring;
using Spectre.Console;

namespace EegEdge.Cli.Devices;

/// <summary>Draws readings as a panel that redraws itself, with the last two minutes as a trend.</summary>
internal sealed class MonitorPanel(MonitorSession session)
{
    private const int TrendEpochs = 60;
    private const int EpochSeconds = 2;

    /// <summary>One for each <see cref="RiskLevel"/>, from Unknown up.</summary>
    private const string Bars = "·▁▂▄▆█";

    private static readonly Color[] Colours = [Color.Grey, Color.Green, Color.Yellow3, Color.Yellow, Color.DarkOrange, Color.Red];

    // By the time of arrival, so that a silence shows as a hole.
    private readonly List<(DateTime Time, RiskLevel Level)> _trend = [];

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

        var grid = new Grid().AddColumn(new GridColumn().NoWrap()).AddColumn()
            .AddRow(Label("State"), Words(MonitorLines.Headline(reading), tone, reading.Sound ? Decoration.Invert : Decoration.Bold))
            .AddRow(Text.Empty, new Text(Terminal.Printable(MonitorLines.Explain(reading, session.LastState))))
            .AddRow(Label("Risk"), Words(reading.Level?.ToString() ?? "not known", Colours[(int)level], Decoration.Bold))
            .AddRow(Label("Last 2 min"), Trend(level))
            .AddRow(Label("Burden"), new Text(reading.State is { } state ? $"{state.BurdenPercent}% of the last 5 min in alarm" : "not known"))
            .AddRow(Label("Channels"), new Columns(reading.Channels.Select(Channel)) { Expand = false })
            .AddEmptyRow()
            .AddRow(Label("Keys"), Label($"A acknowledge   M mute {MonitorSession.MuteSeconds / 60} min, or unmute   Q quit"));

        // The time shows a frozen terminal for what it is.
        string title = Terminal.Printable($" {session.DeviceName} at {DateTime.Now:HH:mm:ss} ");
        return new Panel(grid).Header(title.EscapeMarkup()).RoundedBorder().BorderColor(tone);
    }

    private static Text Label(string text) => Words(text, Color.Grey, Decoration.None);

    private static Text Words(string text, Color colour, Decoration decoration) => new(Terminal.Printable(text), new Style(colour, null, decoration));

    private static Text Channel(ChannelSignal channel) => channel.Quality switch
    {
        nameof(ChannelQuality.Good) => Words($"{channel.Name} good", Color.Green, Decoration.None),
        nameof(ChannelQuality.Unknown) => Label($"{channel.Name} ?"),
        _ => Words($"{channel.Name} {channel.Quality}", Color.Red, Decoration.Bold),
    };

    private Paragraph Trend(RiskLevel newest)
    {
        var now = DateTime.UtcNow;
        _trend.Add((now, newest));
        _trend.RemoveAll(point => Age(point.Time) is < 0 or >= TrendEpochs);

        var bars = new Paragraph();
        for (int age = TrendEpochs - 1; age >= 0; age--)
        {
            int highest = _trend.Where(point => Age(point.Time) == age).Select(point => (int)point.Level).DefaultIfEmpty().Max();
            bars.Append(Bars[highest].ToString(), new Style(Colours[highest]));
        }

        return bars;

        double Age(DateTime time) => Math.Round((now - time).TotalSeconds / EpochSeconds);
    }
}
