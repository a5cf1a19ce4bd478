using System.Globalization;
using EegEdge.Core;
using EegEdge.Protocol;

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
            var message = type == LineType.Raw ? new RawMessage(Convert.FromBase64String(rest)) : Create(type, new LineFields(rest));
            return message with { Sequence = sequence };
        }
        catch (FormatException)
        {
            return null;
        }
    }

    private static DeviceMessage Create(string type, LineFields fields) => type switch
    {
        LineType.State => State(fields),
        LineType.Epoch => Epoch(fields),
        LineType.Event => new EventMessage(Entry(fields)),
        LineType.Test => Test(fields),
        LineType.Tested => new TestedMessage(fields.Number<int>("passed"), fields.Number<int>("failed"), fields.Number<int>("skipped")),
        LineType.Device => Identity(fields),
        LineType.Inputs => new InputsMessage(fields.Text("reference"), fields.List("electrodes")),
        LineType.Model => Model(fields),
        LineType.Counts => Counts(fields),
        LineType.Ok => new OkReply(fields.NumberOrNull<int>("entries"), fields.NumberOrNull<long>("first")),
        LineType.Error => new ErrorReply(fields.Text("reason"), fields.Message),
        LineType.Entry => new EntryReply(Entry(fields)),
        _ => new UnknownMessage(type),
    };

    private static StateMessage State(LineFields fields) => new(
        fields.Word<DeviceState>("state"),
        fields.Word<Reason>("reason"),
        fields.Flag("acked"),
        fields.Number<int>("muted"),
        fields.Flag("sound"),
        fields.Number<int>("seizure"),
        fields.Flag("prolonged"),
        fields.Number<int>("burden"),
        fields.Number<long>("uptime"),
        [.. fields.List("bad").Select(bad => bad.Split(':', 2)).Select(bad => new ChannelSignal(bad[0], new(bad[^1])))])
    {
        ReportsLatch = fields.FlagOrNull("latched") is not null,
        Latched = fields.FlagOrNull("latched") is true ? Latched(fields) : null,
        Urgent = fields.FlagOrNull("urgent") is true,
        BatteryPercent = fields.NumberOrNull<int>("battery") is >= 0 and <= 100 and var percent ? percent : null,
    };

    // An alarm counts even if its details are missing or make no sense.
    private static LatchedAlarm Latched(LineFields fields) => new(
        TimeOf(fields.NumberOrNull<uint>("began") ?? 0),
        fields.NumberOrNull<int>("ago") is >= 0 and var ago ? ago : null,
        fields.NumberOrNull<int>("lasted") ?? 0);

    private static EpochMessage Epoch(LineFields fields) => new(
        fields.Number<long>("n"),
        fields.Word<RiskLevel>("level").Value ?? RiskLevel.Unknown,
        fields.Number<int>("score"),
        fields.Word<RiskLevel>("svd").Value ?? RiskLevel.Unknown,
        fields.Flag("alarm"),
        fields.Word<EpochQuality>("quality"),
        fields.Number<int>("lost"),
        fields.List("codes"),
        [.. fields.List("signals").Select(signal => new Word<ChannelQuality>(signal))]);

    private static DeviceEvent Entry(LineFields fields) => new(
        fields.Number<long>("n"),
        fields.Word<EventKind>("kind"),
        fields.Text("value"),
        TimeOf(fields.Number<uint>("time")),
        fields.Number<uint>("uptime"),
        unchecked((uint)fields.Number<long>("frame")));

    private static TestMessage Test(LineFields fields) => new(
        fields.Text("item"),
        fields.Word<TestResult>("result"),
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
        fields.Number<int>("prolonged"))
    {
        Latch = fields.FlagOrNull("latch"),
        Sensitivity = fields.NumberOrNull<int>("sensitivity"),
        HasBuzzer = fields.FlagOrNull("hasBuzzer"),
    };

    private static ModelMessage Model(LineFields fields) => new(
        fields.Word<ModelSource>("source"),
        fields.NumberOrNull<int>("bytes") ?? 0,
        fields.TextOrEmpty("crc"),
        fields.List("channels"),
        fields.Message);

    private static CountsMessage Counts(LineFields fields) => new(
        fields.Names.Where(name => fields.NumberOrNull<long>(name) is not null).ToDictionary(name => name, fields.Number<long>));

    private static DateTimeOffset? TimeOf(uint unixSeconds) => unixSeconds > 0 ? DateTimeOffset.FromUnixTimeSeconds(unixSeconds) : null;
}
