using System.Globalization;
using EegEdge.Core;

namespace EegEdge.Devices.Messages;

/// <summary>Turns the text of a line, without its checksum, into a message.</summary>
internal static class MessageParser
{
    private const int SequenceDigits = 8;

    /// <summary>Null if the line lacks what its type requires.</summary>
    public static DeviceMessage? Parse(string text)
    {
        string[] parts = text.Split(' ', 3);
        if (parts is not [var type, { Length: SequenceDigits } digits, ..]
            || !uint.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out uint sequence))
        {
            return null;
        }

        try
        {
            string rest = parts.ElementAtOrDefault(2) ?? "";
            var message = type == "raw" ? new RawMessage(Convert.FromBase64String(rest)) : Create(type, new LineFields(rest));
            return message with { Sequence = sequence };
        }
        catch (FormatException)
        {
            return null;
        }
    }

    private static DeviceMessage Create(string type, LineFields fields) => type switch
    {
        "state" => State(fields),
        "epoch" => Epoch(fields),
        "event" => new EventMessage(Entry(fields)),
        "test" => Test(fields),
        "tested" => new TestedMessage(fields.Number<int>("passed"), fields.Number<int>("failed"), fields.Number<int>("skipped")),
        "device" => Identity(fields),
        "inputs" => new InputsMessage(fields.Text("reference"), fields.List("electrodes")),
        "model" => Model(fields),
        "counts" => Counts(fields),
        "ok" => new OkReply(fields.NumberOrNull<int>("entries"), fields.NumberOrNull<long>("first")),
        "error" => new ErrorReply(fields.Text("reason"), fields.Message),
        "entry" => new EntryReply(Entry(fields)),
        _ => new UnknownMessage(type),
    };

    private static StateMessage State(LineFields fields) => new(
        fields.Text("state"),
        fields.Text("reason"),
        fields.Flag("acked"),
        fields.Number<int>("muted"),
        fields.Flag("sound"),
        fields.Number<int>("seizure"),
        fields.Flag("prolonged"),
        fields.Number<int>("burden"),
        fields.Number<long>("uptime"),
        [.. fields.List("bad").Select(bad => bad.Split(':', 2)).Select(bad => new ChannelSignal(bad[0], bad[^1]))]);

    private static EpochMessage Epoch(LineFields fields) => new(
        fields.Number<long>("n"),
        Level(fields.Text("level")),
        fields.Number<int>("score"),
        Level(fields.Text("svd")),
        fields.Flag("alarm"),
        fields.Text("quality"),
        fields.Number<int>("lost"),
        fields.List("codes"),
        fields.List("signals"));

    private static LogEntry Entry(LineFields fields) => new(
        fields.Number<long>("n"),
        fields.Text("kind"),
        fields.Text("value"),
        fields.Number<uint>("time") is > 0 and var seconds ? DateTimeOffset.FromUnixTimeSeconds(seconds) : null,
        fields.Number<uint>("uptime"),
        unchecked((uint)fields.Number<long>("frame")));

    private static TestMessage Test(LineFields fields) => new(
        fields.Text("item"),
        fields.Text("result"),
        fields.NumberOrNull<long>("value"),
        fields.TextOrEmpty("unit"),
        fields.NumberOrNull<long>("min"),
        fields.NumberOrNull<long>("max"));

    private static IdentityMessage Identity(LineFields fields) => new(
        fields.Number<int>("protocol"),
        fields.Text("firmware"),
        fields.Text("name"),
        fields.Number<int>("rate"),
        fields.Number<int>("gain"),
        fields.Flag("buzzer"),
        fields.Flag("leadoff"),
        fields.Number<int>("prolonged"));

    private static ModelMessage Model(LineFields fields) => new(
        fields.Text("source"),
        fields.NumberOrNull<int>("bytes") ?? 0,
        fields.TextOrEmpty("crc"),
        fields.List("channels"),
        fields.Message);

    private static CountsMessage Counts(LineFields fields) => new(
        fields.Names.Where(name => fields.NumberOrNull<long>(name) is not null).ToDictionary(name => name, fields.Number<long>));

    private static RiskLevel Level(string word) =>
        Enum.IsDefined(typeof(RiskLevel), word) ? Enum.Parse<RiskLevel>(word) : RiskLevel.Unknown;
}
