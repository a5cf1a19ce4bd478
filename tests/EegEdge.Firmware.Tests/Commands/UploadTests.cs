using EegEdge.Simulator.Counting;

namespace EegEdge.Firmware.Tests;

public sealed class UploadTests
{
    private static readonly byte[] LeftOnly = SyntheticModel.Create(["F7-T7", "T7-P7"]).ToBytes();

    [Fact]
    public void An_uploaded_model_becomes_active_and_survives_a_reboot()
    {
        var bench = Bench.Ready();

        bench.Uart.Transfer(LeftOnly);
        bench.Uart.Do("commit");

        bench.Device.RunFor(1);
        Assert.Equal("STARTING", bench.Uart.Last("state")["state"]);
        var epoch = bench.Uart.Await(line => line.Type == "epoch", 10);
        Assert.Equal(("0", "Good,Good"), (epoch["n"], epoch["signals"]));
        Assert.Equal(
            $"source=stored bytes={LeftOnly.Length} crc={BitConverter.ToUInt32(LeftOnly.AsSpan(^4)):X8} channels=F7-T7,T7-P7",
            bench.Reboot().Uart.Status("model").Rest);
    }

    [Fact]
    public void Monitoring_loses_nothing_while_a_file_arrives_that_there_is_room_for()
    {
        var (lost, longestStep) = Counted.Run(() =>
        {
            var bench = Bench.Ready();
            bench.Uart.Transfer([.. Enumerable.Repeat((byte)0xEF, 4000)]);
            return (bench.Device.Firmware.Counters.FramesLost, bench.Device.LongestStep);
        });

        Assert.Equal(0, lost);
        Assert.InRange(longestStep, 1, 1500);
    }

    [Theory]
    [InlineData("damaged", "checksum")]
    [InlineData("unwired", "C3")]
    public void An_unusable_model_is_refused_with_the_reason_and_the_old_one_goes_on(string kind, string said)
    {
        byte[] model = kind == "unwired"
            ? SyntheticModel.Create(["C3-C4"]).ToBytes()
            : [.. LeftOnly[..20], (byte)~LeftOnly[20], .. LeftOnly[21..]];
        var bench = Bench.Ready();
        bench.Uart.Transfer(model);

        var answer = bench.Uart.Ask("commit");

        Assert.Equal("refused", answer["reason"]);
        Assert.Contains(said, answer["message"], StringComparison.Ordinal);
        bench.Device.RunFor(6);
        Assert.Equal(("OK", "built-in"), (bench.Uart.Status("state")["state"], bench.Uart.Last("model")["source"]));
        Assert.Single(bench.Uart.All("tested"));
        Assert.DoesNotContain(bench.Device.Flash.Files.Keys, name => name.StartsWith("model", StringComparison.Ordinal));
    }

    [Fact]
    public void A_chunk_may_repeat_but_not_skip_overrun_or_hold_rubbish()
    {
        var uart = Bench.Ready().Uart;
        uart.Do("upload", "6");

        uart.Do("chunk", "0 00ff");
        uart.Do("chunk", "0 00FF");

        Assert.Equal("out-of-order", uart.Ask("chunk", "3 00")["reason"]);
        Assert.Equal("bad-argument", uart.Ask("chunk", "2 0000000000")["reason"]);
        Assert.Equal("bad-argument", uart.Ask("chunk", "2 000")["reason"]);
        Assert.Equal("bad-argument", uart.Ask("chunk", "2 0000000g")["reason"]);
        Assert.Equal("incomplete", uart.Ask("commit")["reason"]);
    }

    [Fact]
    public void A_full_flash_is_reported_and_changes_nothing()
    {
        var bench = Bench.Ready();
        bench.Uart.Transfer(LeftOnly);
        bench.Device.Flash.IsFull = true;

        Assert.Equal("storage", bench.Uart.Ask("commit")["reason"]);
        Assert.Equal("storage", bench.Uart.Ask("set", "buzzer 0")["reason"]);
        Assert.Equal(("built-in", "1"), (bench.Uart.Status("model")["source"], bench.Uart.Last("device")["buzzer"]));
    }
}
