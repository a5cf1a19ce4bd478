using System.Text;
using System.Text.RegularExpressions;
using CsCheck;
using EegEdge.Core;
using EegEdge.Devices.Messages;
using EegEdge.Protocol;

namespace EegEdge.Devices.Tests;

public sealed class MessageDecoderTests
{
    private static readonly string[] DocumentedLines =
    [
        .. File.ReadLines(Repository.PathOf("docs/protocol.md"))
            .Where(line => Regex.IsMatch(line, @"^(?!ack|upload|chunk)[a-z]+ [0-9A-F]{8}.*\*[0-9A-F]{4}$")),
    ];

    private static readonly byte[] DocumentedBytes =
        Encoding.ASCII.GetBytes(string.Concat(DocumentedLines.Select(line => line + "\r\n")));

    private static readonly Gen<string> AnyLine = Gen.Int[0, DocumentedLines.Length - 1].Select(index => DocumentedLines[index]);

    [Fact]
    public void Every_line_that_the_protocol_page_shows_is_understood()
    {
        var messages = new MessageDecoder().Decode(DocumentedBytes, DocumentedBytes.Length);

        Assert.Equal(DocumentedLines.Length, messages.Count);
        Assert.DoesNotContain(messages, message => message is UnknownMessage);
        Assert.Equal([new ChannelSignal("F7-T7", ChannelQuality.LeadOff)], messages.OfType<StateMessage>().First().BadChannels);
        Assert.Equal([500, -500, 502, -502], messages.OfType<RawMessage>().First().Codes());
        Assert.Equal(DateTimeOffset.FromUnixTimeSeconds(1797852600), messages.OfType<EventMessage>().First().Entry.Time);
    }

    [Fact]
    public void Where_the_stream_is_cut_changes_nothing() =>
        Assert.All(Enumerable.Range(1, 64), size =>
        {
            var decoder = new MessageDecoder();
            Assert.Equal(
                DocumentedLines.Length,
                DocumentedBytes.Chunk(size).Sum(piece => decoder.Decode(piece, piece.Length).Count));
        });

    [Theory]
    [InlineData("VeryHigh", RiskLevel.VeryHigh)]
    [InlineData("Unknown", RiskLevel.Unknown)]
    [InlineData("1", RiskLevel.Unknown)]
    [InlineData("Extreme", RiskLevel.Unknown)]
    public void A_level_that_is_not_known_is_never_taken_for_one(string word, RiskLevel expected) =>
        Assert.Equal(
            expected,
            Assert.IsType<EpochMessage>(MessageParser.Parse($"epoch 00000001 later=1 {ScriptedDevice.Epoch(word)}")).Level);

    [Theory]
    [InlineData("latched=1 began=1797852600 ago=70 lasted=42", 1797852600L, 70L, 42)]
    [InlineData("latched=1 began=0 ago=-1 lasted=42", null, null, 42)]
    [InlineData("latched=1 began=99999999999999 ago=soon", null, null, 0)]
    public void A_latched_alarm_counts_whatever_is_known_of_it(string fields, long? began, long? ago, int lasted)
    {
        var alarm = Assert.IsType<StateMessage>(MessageParser.Parse($"state 00000001 {fields} {ScriptedDevice.State()}")).Latched;

        Assert.Equal((began, ago, lasted), (alarm.Began?.ToUnixTimeSeconds(), alarm.SecondsAgo, alarm.LastedSeconds));
    }

    [Fact]
    public void Every_state_reason_and_kind_has_a_word_of_its_own()
    {
        AssertEachIsReadBack<DeviceState>();
        AssertEachIsReadBack<Reason>();
        AssertEachIsReadBack<EventKind>();

        static void AssertEachIsReadBack<T>()
            where T : struct, Enum => Assert.All(Enum.GetValues<T>(), value => Assert.Equal(value, ((Word<T>)value).Value));
    }

    [Fact]
    public void A_message_runs_to_the_end_of_its_line() =>
        Assert.Equal(
            new ErrorReply("refused", "It says reason=x, twice.") { Sequence = 3 },
            MessageParser.Parse("error 00000003 reason=refused message=It says reason=x, twice."));

    [Theory]
    [InlineData(new uint[] { 7, 8, 11, 12 }, 2)]
    [InlineData(new uint[] { 0xFFFFFFFE, 0xFFFFFFFF, 0, 1 }, 0)]
    [InlineData(new uint[] { 0xFFFFFFFE, 1 }, 2)]
    [InlineData(new uint[] { 5000, 0, 1 }, 0)]
    public void Skipped_reports_are_counted_across_a_wrap_and_not_across_a_reboot(uint[] numbers, long missed)
    {
        var decoder = new MessageDecoder();
        byte[] bytes =
            [.. numbers.SelectMany(number => LinkProtocol.Frame($"counts {number:X8} lost=0").Concat(LinkProtocol.Frame("ok 00ABCDEF")))];
        decoder.Decode(bytes, bytes.Length);

        Assert.Equal(missed, decoder.MissedReports);
    }

    [Fact]
    public void Noise_is_counted_and_the_next_line_still_arrives()
    {
        byte[] noise = new byte[100_000];
        new Random(1).NextBytes(noise);
        byte[] bytes = [.. noise, (byte)'\n', .. LinkProtocol.Frame("state 00000001 state=OK"), .. LinkProtocol.Frame("ok 0000002A")];
        var decoder = new MessageDecoder();

        Assert.Equal([new OkReply { Sequence = 42 }], decoder.Decode(bytes, bytes.Length));
        Assert.InRange(decoder.DamagedLines, 300, 500);
    }

    [Fact]
    public void A_line_with_a_good_checksum_and_any_text_keeps_its_number_or_is_dropped() =>
        Gen.Select(AnyLine, Gen.Int[0, 200], Gen.Int[0, 9], Gen.String[Gen.Char[" =,:-9A+/"], 0, 30]).Always(
            (line, position, removed, inserted) =>
            {
                int header = line.IndexOf(' ') + 9;
                string fields = line[header..^5] + " ";
                int at = 1 + (position % fields.Length);
                string damaged = line[..header] + fields[..at] + inserted + fields[Math.Min(at + removed, fields.Length)..];
                var message = MessageParser.Parse(damaged);
                Assert.True(message is null || $"{message.Sequence:X8}" == line[(header - 8)..header]);
            },
            iter: 2000);
}
