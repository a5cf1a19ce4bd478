using System.Text;
using CsCheck;
using EegEdge.Firmware.Link;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Tests;

public sealed class FramingTests
{
    private static readonly Gen<string> Texts = Gen.String[Gen.Char[' ', '~'], 1, 80];

    [Fact]
    public void The_checksum_has_the_catalogued_check_value() =>
        Assert.Equal("123456789*29B1\n", Encoding.ASCII.GetString(LinkProtocol.Frame("123456789")));

    [Fact]
    public void Every_example_in_the_manual_is_a_good_line()
    {
        string[] examples = [.. File.ReadLines(Repository.PathOf("docs/protocol.md")).Where(line => line.Length > 5 && line[^5] == '*')];

        Assert.True(examples.Length > 10);
        Assert.Equal(examples.Select(line => line[..^5]), Read(string.Join('\n', examples) + "\n", 7, out _));
    }

    [Fact]
    public void Lines_are_found_however_the_stream_is_cut() =>
        Gen.Select(Texts.Array[1, 5], Gen.Int[1, 100]).Always(
            (texts, piece) => Assert.Equal(texts, Read(string.Concat(texts.Select(Line.Seal)), piece, out _)));

    [Fact]
    public void No_flipped_bit_changes_what_a_line_says()
    {
        string line = Line.Seal("mute 0000002A 600");
        for (int bit = 0; bit < 8 * (line.Length - 1); bit++)
        {
            char[] damaged = line.ToCharArray();
            damaged[bit / 8] ^= (char)(1 << (bit % 8));

            // A checksum digit in the other case is the one flip that passes, and it is harmless.
            Assert.All(Read(new string(damaged), 64, out _), text => Assert.Equal("mute 0000002A 600", text));
        }
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 0)]
    [InlineData(5000, 0)]
    public void A_line_over_the_limit_is_dropped_and_counted_and_the_next_is_read(int excess, int kept)
    {
        string longest = new('x', LinkProtocol.LongestReport - LinkProtocol.TrailerLength + excess);

        var texts = Read(Line.Seal(longest) + Line.Seal("next"), 20, out long dropped);

        Assert.Equal((kept + 1, 1 - kept, "next"), (texts.Count, dropped, texts[^1]));
    }

    [Fact]
    public void Carriage_returns_and_empty_lines_are_no_damage()
    {
        Assert.Equal(["a"], Read("\r\n\n" + Line.Seal("a")[..^1] + "\r\n", 3, out long dropped));
        Assert.Equal(0, dropped);
    }

    [Fact]
    public void Numbers_are_written_as_the_desktop_writes_them() =>
        Gen.OneOf(Gen.Long[-20, 20], Gen.Long[-long.MaxValue, long.MaxValue]).Always(
            number =>
            {
                var line = new LineWriter();
                line.Field("n=", number);
                Assert.Equal(FormattableString.Invariant($"n={number}"), Encoding.ASCII.GetString(line.Bytes, 0, line.Length));
            });

    [Fact]
    public void Foreign_text_cannot_end_a_line_or_overfill_it()
    {
        var line = new LineWriter();
        line.LongText("m=", "a\nµ" + new string('x', 1000));
        while (line.HasLongText)
        {
            line.ContinueLongText();
        }

        line.Field(" n=", long.MaxValue);

        Assert.StartsWith("m=a??x", Encoding.ASCII.GetString(line.Bytes), StringComparison.Ordinal);
        Assert.InRange(line.Length, 400, LinkProtocol.LongestReport - LinkProtocol.TrailerLength);
    }

    private static List<string> Read(string stream, int piece, out long dropped)
    {
        var reader = new LineReader(LinkProtocol.LongestReport);
        List<string> texts = [];
        foreach (byte[] bytes in Encoding.Latin1.GetBytes(stream).Chunk(piece))
        {
            for (int at = 0; at < bytes.Length;)
            {
                at = reader.Accept(bytes, at, bytes.Length);
                texts.AddRange(reader.Length > 0 ? [reader.Text()] : []);
            }
        }

        dropped = reader.Dropped;
        return texts;
    }
}
