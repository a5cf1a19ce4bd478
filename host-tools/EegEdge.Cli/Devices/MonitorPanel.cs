using EegEdge.Core;
using EegEdge.Devices.Messages;
using EegEdge.Devices.Monitoring;
using EegEdge.IO;
using EegEdge.Protocol;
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
        var tone = ToneOf(reading);
        string burden = reading.State is { } state ? $"{state.BurdenPercent}% of the last 5 min in alarm" : "not known";
        var emphasis = reading.Sound ? Decoration.Invert : Decoration.Bold;
        var grid = new Grid().AddColumn(new GridColumn().NoWrap()).AddColumn()
            .AddRow(Label("State"), Styled(ReadingText.Headline(reading), tone, emphasis))
            .AddRow(Text.Empty, new Text(Wording.Printable(ReadingText.Explain(reading, session.LastState))))
            .AddRow(Label("Risk"), Risk(reading))
            .AddRow(Label("Last 2 min"), Trend(level, reading.Time))
            .AddRow(Label("Burden"), new Text(burden))
            .AddRow(Label("Battery"), Battery(reading.State))
            .AddRow(
                Label("Channels"), new Columns(reading.Channels.Select(Channel)) { Expand = false, Padding = new(0, 0, 3, 0) })
            .AddEmptyRow()
            .AddRow(Label("Keys"), Label($"A acknowledge   M mute {MonitorSession.MuteSeconds / 60} min, or unmute   Q quit"));

        // The time shows a frozen terminal for what it is.
        string title = Wording.Printable($" {session.DeviceName} at {reading.Time.ToLocalTime():HH:mm:ss} ");
        return new Panel(grid).Header(title.EscapeMarkup()).RoundedBorder().BorderColor(tone).Expand();
    }

    private static Color ToneOf(Reading reading) => reading switch
    {
        { Alarm: not null } or { State.Urgent: true } => Color.Red,
        { State.State.Value: DeviceState.Ok } => Color.Green,
        { State.State.Value: DeviceState.Warning } => Color.Yellow,
        { State.State.Value: DeviceState.Starting } or { Link: LinkState.Connecting } => Color.Grey,
        _ => Color.Red,
    };

    private static Text Risk(Reading reading) => reading.Level switch
    {
        null => Styled("not known", Color.Grey, Decoration.Bold),
        { } level when ReadingText.Level(reading) is { } name => Styled(name, Colours[(int)level], Decoration.Bold),
        _ => Styled("check on the wearer, then press A", Color.Red, Decoration.Bold),
    };

    private static Text Battery(StateMessage? state) => state switch
    {
        not { BatteryPercent: not null } => Label("not known"),
        { Reason.Value: Reason.BatteryLow or Reason.BatteryEmpty } => Styled($"{state.BatteryPercent}%", Color.Red, Decoration.Bold),
        _ => new Text($"{state.BatteryPercent}%"),
    };

    private static Text Label(string text) => Styled(text, Color.Grey, Decoration.None);

    private static Text Styled(string text, Color colour, Decoration decoration) =>
        new(Wording.Printable(text), new Style(colour, null, decoration));

    private static Text Channel(ChannelSignal channel) => channel.Quality.Value switch
    {
        ChannelQuality.Good => Styled($"{channel.Name} good", Color.Green, Decoration.None),
        ChannelQuality.Unknown => Label($"{channel.Name} ?"),
        _ => Styled($"{channel.Name} {ReadingText.QualityOf(channel)}", Color.Red, Decoration.Bold),
    };

    private Paragraph Trend(RiskLevel newest, DateTimeOffset time)
    {
        long now = time.ToUnixTimeSeconds() / Timing.EpochSeconds;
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
