using EegEdge.Protocol;
using EegEdge.Simulator.Counting;

namespace EegEdge.Firmware.Tests;

public sealed class LinkFuzzTests
{
    private static readonly string[] Verbs =
        ["chunk", "ack", "status", "mute", "clock", "mark", "selftest", "log", "stream", "set", "upload", "commit", "", "statuses"];

    private static readonly string[] Words =
    [
        "0", "1", "2", "10", "64", "255", "256", "-1", "65536", "2147483647", "2147483648", "4294967295", "99999999999999999999", "",
        "buzzer", "leadoff", "prolonged", "reference", "electrodes", ",", ",,,,,,,", "F7-T7", "-", "00", "4545474D", "0G",
        "*", "\u00FF", "\0", new('A', 128), new('1', 150),
    ];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Random_bytes_are_counted_and_disturb_nothing(int seed)
    {
        var (counts, states, longestStep) = Counted.Run(() =>
        {
            var bench = Bench.Ready();
            bench.Uart.Lines.Clear();
            bench.Device.Ble.Connect();
            bench.Device.Ble.Pair(Wirings.Passkey);
            byte[] noise = new byte[60_000];
            new Random(seed).NextBytes(noise);

            bench.Device.Uart.Send(noise);
            bench.Device.Ble.Send(noise.AsSpan(30_000));
            Assert.True(bench.Device.RunUntil(() => bench.Device.Uart.Unread + bench.Device.Ble.Unread == 0, 120));
            bench.Device.Uart.Send("\n");
            return (bench.Uart.Status("counts"), bench.Uart.All("state"), bench.Device.LongestStep);
        });

        Assert.InRange(counts.Number("badLines"), 250, 450);
        Assert.Equal(0, counts.Number("lost"));
        Assert.All(states, state => Assert.Equal("OK", state["state"]));
        Assert.InRange(longestStep, 1, 1550);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Nonsense_with_good_checksums_is_answered_in_short_steps_and_the_device_survives(int seed)
    {
        var (answers, longestStep) = Counted.Run(() =>
        {
            var random = new Random(seed);
            var bench = Bench.Ready();
            List<string> heard = [];
            for (int i = 0; i < 600; i++)
            {
                string verb = Verbs[random.Next(Verbs.Length)];
                string arguments = string.Join(' ', Enumerable.Range(0, random.Next(4)).Select(_ => Words[random.Next(Words.Length)]));
                string command = Line.Seal($"{verb} {i:X8} {arguments}".TrimEnd(' '));
                bench.Device.Uart.Send(System.Text.Encoding.Latin1.GetBytes(command));
                if (command.Length <= LinkProtocol.LongestCommand)
                {
                    var answer = bench.Uart.Await(line => line.Sequence == i && line.Type is "ok" or "error", 30);
                    heard.Add(answer.Type == "ok" ? "ok" : answer["reason"]);
                }
            }

            bench.Uart.Do("stream", "0");
            bench.Uart.AwaitState("OK");
            return (heard, bench.Device.LongestStep);
        });

        Assert.Superset(new HashSet<string> { "ok", "unknown-command", "bad-argument" }, answers.ToHashSet());

        // The longest is the one that makes a stream's ring.
        Assert.InRange(longestStep, 1, 1700);
    }
}
