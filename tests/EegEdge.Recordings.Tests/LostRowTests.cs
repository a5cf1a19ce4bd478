namespace EegEdge.Recordings.Tests;

/// <summary>A board's log has a gap where it lost samples, and nowhere else.</summary>
public sealed class LostRowTests : RecordingTests
{
    private static readonly Dictionary<string, (int Rate, Func<int, int> Count)> Boards = new()
    {
        ["Cyton"] = (250, sample => sample % 256),
        ["Daisy, even"] = (125, sample => 2 * sample % 256),
        ["Daisy, odd"] = (125, sample => ((2 * sample) + 1) % 256),
        ["Ganglion, older GUI"] = (200, sample => sample % 201),
        ["Ganglion 2, accelerometer"] = (200, sample => ((sample % 201) + 1) / 2),
        ["Ganglion 2"] = (200, sample => sample % 201 == 0 ? 0 : 100 + (((sample % 201) + 1) / 2)),
        ["Ganglion 3, accelerometer"] = (200, sample => sample % 200 / 2),
        ["Ganglion 3"] = (200, sample => 100 + (sample % 200 / 2)),
    };

    public static TheoryData<string> BoardNames => [.. Boards.Keys];

    [Theory]
    [MemberData(nameof(BoardNames))]
    public void A_counters_wrap_is_no_gap_wherever_the_log_begins(string board) => Assert.All(
        [0, 7, 8],
        first => Assert.Equal([new Segment(0, 1000.0 / Boards[board].Rate)], Open(Log(board, Enumerable.Range(first, 1000))).Segments));

    [Theory]
    [MemberData(nameof(BoardNames))]
    public void Lost_packets_are_counted_across_the_wrap(string board)
    {
        int rate = Boards[board].Rate, first = board.StartsWith("Ganglion 2", StringComparison.Ordinal) ? 187 : 186;
        int next = board.StartsWith("Ganglion 3", StringComparison.Ordinal) ? 266 : 268;
        var recording = Open(Log(board, Enumerable.Range(0, 1000).Where(sample => sample < first || sample >= next)));

        Assert.Equal([new(0, (double)first / rate), new((double)next / rate, (1000.0 - next) / rate)], recording.Segments);
    }

    [Theory]
    [InlineData("Cyton", 256, 6)]
    [InlineData("Cyton", 256, 120)]
    [InlineData("Cyton", 259, 6)]
    [InlineData("Cyton", 512, 120)]
    [InlineData("Daisy, even", 128, 6)]
    [InlineData("Ganglion 3", 200, 6)]
    public void The_times_show_a_loss_that_the_counter_hides(string board, int lost, int bunch)
    {
        double rate = Boards[board].Rate;
        var recording = Open(Log(board, Enumerable.Range(0, 3000).Where(sample => sample < 500 || sample >= 500 + lost), bunch));

        Assert.Equal([new(0, 500 / rate), new((500 + lost) / rate, (2500 - lost) / rate)], recording.Segments);
    }

    [Theory]
    [InlineData(256)]
    [InlineData(1000)]
    public void A_stall_whose_backlog_arrives_is_no_gap(int held)
    {
        string log = Log("Cyton", Enumerable.Range(0, 3000), arrival: sample => sample >= 500 && sample < 500 + held ? 500 + held : sample);

        Assert.Equal([new Segment(0, 12)], Open(log).Segments);
    }

    [Fact]
    public void Jitter_and_stalls_neither_invent_a_loss_nor_hide_one() => Assert.All(Enumerable.Range(0, 40), seed =>
    {
        var random = new Random(seed);
        int first = random.Next(600, 2000), lost = (256 * random.Next(3)) + random.Next(4), stall = random.Next(2800, 3000);
        int[] late = [.. Enumerable.Range(0, 5000).Select(_ => random.Next(20))];
        int held = random.Next(400), bunch = random.Next(1, 60), arrived = 0;
        int Arrival(int sample) =>
            arrived = Math.Max(arrived, sample >= stall && sample < stall + held ? stall + held : sample + late[sample]);
        var samples = Enumerable.Range(0, 4000).Where(sample => sample < first || sample >= first + lost);

        var recording = Open(Log("Cyton", samples, bunch, Arrival));

        Assert.Equal(lost == 0 ? 1 : 2, recording.Segments.Count);
        Assert.Equal(16, recording.DurationSeconds, 1e-6);
    });

    [Fact]
    public void Many_single_losses_do_not_put_the_rate_in_doubt()
    {
        var recording = Open(Log("Cyton", Enumerable.Range(0, 3000).Where(sample => sample % 10 != 5)));

        Assert.Equal(12, recording.DurationSeconds, 1e-6);
        Assert.Contains("300 gaps", Assert.Single(recording.Warnings));
    }

    [Fact]
    public void Bunched_times_show_a_loss_without_a_counter()
    {
        int[] samples = [.. Enumerable.Range(0, 2560).Where(sample => sample is < 1200 or >= 1392)];
        var recording = Open("time,A\n" + Rows(samples.Length, row => $"{samples[row] / 12 * 12 / 256.0:0.000},1"));

        Assert.Equal((256, 2), (recording.Channels[0].Rate, recording.Segments.Count));
        Assert.Equal(10, recording.DurationSeconds, 0.02);
    }

    /// <summary>Each row is stamped when the last sample of its bunch arrives.</summary>
    private static string Log(string board, IEnumerable<int> samples, int bunch = 6, Func<int, int> arrival = null)
    {
        var (rate, count) = Boards[board];
        double Time(int sample) => 1.7e9 + ((((arrival?.Invoke(sample) ?? sample) / bunch) + 1.0) * bunch / rate);
        int[] all = [.. samples];
        return $"%OpenBCI Raw EXG Data\n%Sample Rate = {rate} Hz\nSample Index, EXG Channel 0, Timestamp\n" +
            Rows(all.Length, row => $"{count(all[row])}, 1.5, {Time(all[row]):F3}");
    }
}
