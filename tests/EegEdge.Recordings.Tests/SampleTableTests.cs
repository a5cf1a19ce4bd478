using System.Text;

namespace EegEdge.Recordings.Tests;

public sealed class SampleTableTests : RecordingTests
{
    private static readonly string Clean = "time,F7,T7\n" + Rows(512, row => $"{row / 256.0:0.000000},{row}.5,-1.25");
    private static readonly string Local = Clean.Replace(',', ';').Replace('.', ',');

    private static readonly Dictionary<string, string> Layouts = new()
    {
        ["tabs"] = Clean.Replace(',', '\t'),
        ["aligned with spaces"] = Clean.Replace(",", "   ").Replace("\n", " \n  "),
        ["comma and space"] = Clean.Replace(",", ", "),
        ["semicolons and decimal commas"] = Local,
        ["spaces and decimal commas"] = Local.Replace(';', ' '),
        ["quoted decimal commas"] = "\"" + Local.TrimEnd().Replace(";", "\",\"").Replace("\n", "\"\n\"") + "\"",
        ["titles"] = "Export 7,,\nPatient,12\n\n" + Clean,
        ["separator hint"] = "sep=;\r\n" + Local.Replace("\n", "\r\n"),
        ["blank rows and trailing separators"] = Clean.Replace("\n", ",\r,,,\r\r"),
        ["header in a comment"] = "# made with NumPy\n# " + Clean.Replace(',', ' '),
        ["comment below the header"] = Clean.Replace("T7\n", "T7\n# filtered\n"),
        ["row of units"] = Clean.Replace("T7\n", "T7\ns,uV,uV\n"),
        ["repeated header"] = Clean.Replace("\n1.000000", "\ntime,F7,T7\n1.000000"),
        ["another name for time"] = Clean.Replace("time", "Latency"),
        ["minus signs"] = Clean.Replace('-', '−'),
        ["row numbers"] = ",Time (ms),F7 [µV],T7_uV\n" + Rows(512, row => $"{row},{row / 0.256:0},{row}.5,-1.25"),
        ["millivolts"] = "F7 (mV),T7 (mV),t\n" + Rows(512, row => $"{(row + 0.5) / 1000:0.####E+0},-0.00125,{100 + (row / 256.0):0.000}"),
        ["Unix time"] = "timestamp,F7,T7\n" + Rows(512, row => $"{1.7e12 + (row / 0.256):0},{row}.5,-1.25"),
        ["dates"] = "time,F7,T7\n" + Rows(
            512, row => $"{new DateTime(2024, 1, 2).AddSeconds(row / 256.0):yyyy-MM-dd HH:mm:ss.fff},{row}.5,-1.25"),
        ["a row of totals"] = Clean + "Total,131072,-640\n",
        ["dates with the day first"] = "time,F7,T7\n" + Rows(
            512, row => $"{new DateTime(2024, 1, 2).AddSeconds((row / 256.0) - 1):dd/MM/yyyy HH:mm:ss.fff},{row}.5,-1.25"),
        ["a title over a marker column with no heading"] = "Export,of,the,night\n" + Clean.Replace("25\n", "25,0\n"),
        ["clock past midnight"] = "time,F7,T7\n" + Rows(
            512, row => $"{new DateTime(2024, 1, 2).AddSeconds((row / 256.0) - 1):HH:mm:ss.fff},{row}.5,-1.25"),
    };

    public static TheoryData<string> LayoutNames => [.. Layouts.Keys];

    [Theory]
    [MemberData(nameof(LayoutNames))]
    public void Every_layout_gives_the_clean_tables_signals(string name) => AssertClean(Open(Layouts[name]));

    [Theory]
    [InlineData("utf-8", "\uFEFF")]
    [InlineData("utf-16", "\uFEFF")]
    [InlineData("utf-16BE", "")]
    [InlineData("latin1", "")]
    public void Every_encoding_gives_the_clean_tables_signals(string name, string mark) =>
        AssertClean(Open(Encoding.GetEncoding(name).GetBytes(mark + Clean.Replace("F7", "F7 (µV)"))));

    [Theory]
    [InlineData("12\r\n-22\r\n0\r\n", new[] { 12f, -22, 0 })]
    [InlineData("0\n1\n2\n3\n4\n", new[] { 0f, 1, 2, 3, 4 })]
    [InlineData("0       \n1\n", new[] { 0f, 1 })]
    [InlineData("Fz\n1,5\n-2\n3,25", new[] { 1.5f, -2, 3.25f })]
    public void One_number_a_line_needs_a_rate(string text, float[] expected)
    {
        Assert.Contains("RecordingOptions.Rate", Refusal(() => Open(text)));
        Assert.Equal(expected, Microvolts(Open(text, new() { Rate = 173.61 })));
    }

    [Fact]
    public void A_fractional_rate_is_recovered_from_rounded_times() =>
        Assert.Equal(173.61, Open("time,A\n" + Rows(4097, row => $"{row / 173.61:0.000},1")).Channels[0].Rate);

    [Theory]
    [InlineData(8, 0)]
    [InlineData(60, 1e-5)]
    public void Bunched_times_give_only_a_usual_rate_and_a_warning(int bunch, double spread)
    {
        string Table(double rate) => "time,A\n" + Rows(3000, row => $"{(row / bunch * bunch / rate) + (row % bunch * spread):0.00000},1");
        var recording = Open(Table(250));

        Assert.Equal(250, recording.Channels[0].Rate);
        Assert.Contains("bunched", Assert.Single(recording.Warnings));
        Assert.Contains("cannot set the rate", Refusal(() => Open(Table(300))));
        Assert.Equal([new Segment(0, 10)], Open(Table(300), new() { Rate = 300 }).Segments);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(25_000)]
    public void A_jump_in_time_is_a_gap(int lostRows)
    {
        var recording = Open("time,A\n" + Rows(500, row => $"{(row < 250 ? row : row + lostRows) / 250.0},{row}"));

        Assert.Equal([new(0, 1), new(1 + (lostRows / 250.0), 1)], recording.Segments);
        Assert.Equal(Ramp(500), Microvolts(recording));
    }

    [Fact]
    public void A_late_time_stamp_that_the_next_one_makes_up_for_is_no_gap() => Assert.Equal(
        [new Segment(0, 4)],
        Open("time,A\n" + Rows(1000, row => $"{(row + (row % 100 == 50 ? 0.9 : 0)) / 250},1")).Segments);

    [Fact]
    public void A_missing_value_is_a_gap_and_never_a_zero()
    {
        var recording = Open("A,B\n1,1\n2,2\n3,NaN\n#DIV/0!,4\n5,5\n6,6\n", new() { Rate = 1 });

        Assert.Equal([new(0, 2), new(4, 2)], recording.Select(["A", "B"]).Recording.Segments);
        Assert.Equal([1, 2, 3, 5, 6], Microvolts(recording, "A"));
        Assert.Equal([1, 2, 4, 5, 6], Microvolts(recording, "B"));
    }

    [Fact]
    public void A_footer_is_left_out_with_a_warning()
    {
        var recording = Open(Clean + "Mean,see,above\n");

        AssertClean(recording);
        Assert.Contains("Line 514 has 'see'", Assert.Single(recording.Warnings));
    }

    [Fact]
    public void A_rate_that_contradicts_the_time_column_wins_with_a_warning()
    {
        var recording = Open(Clean, new() { Rate = 128 });

        Assert.Equal(4, recording.DurationSeconds);
        Assert.Contains("does not fit RecordingOptions.Rate 128", Assert.Single(recording.Warnings));
    }

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("Dear reader,\nhello\n", "no rows of numbers")]
    [InlineData("\u0001\u0002\u0003", "binary data")]
    [InlineData("time\n0\n0.004\n", "no column of samples")]
    [InlineData("time,A\n0,1\n0.004,1\n0.008,oops\n0.012,1\n", "Line 4 of")]
    [InlineData("time,A\n0,oops\n0.004,1\n0.008,1\n0.012,1\n", "Line 2 of")]
    [InlineData("time,A\n0,1\n0.004,1\n0.008,1,5\n0.012,1\n", "has 3 cells where other rows have 2")]
    [InlineData("time,A\n0,000,1,5\n0,004,2,5\n", "names 2 columns, but the rows below have 4")]
    [InlineData("time,A\n0,1\n4,1\n8,1\n", "as in 'time (ms)'")]
    [InlineData("time,A\n0.008,1\n0.004,1\n0,1\n", "do not rise")]
    public void A_fault_is_named(string text, string expected) => Assert.Contains(expected, Refusal(() => Open(text)));

    [Fact]
    public void Lines_and_columns_have_limits()
    {
        Assert.Contains("limit of 1 MB", Refusal(() => Open(Clean + new string('1', 2 * FileLimits.LineBytes))));
        Assert.Contains("limit of 4096", Refusal(() => Open(string.Join(',', Enumerable.Repeat("1.5", 4097)))));
    }

    private static void AssertClean(Recording recording)
    {
        Assert.Equal([("F7", 256.0), ("T7", 256.0)], recording.Channels.Select(channel => (channel.Label, channel.Rate)));
        Assert.Equal([new Segment(0, 2)], recording.Segments);
        Assert.Equal(Ramp(512).Select(value => value + 1.75f), Microvolts(recording, "F7-T7"));
    }
}
