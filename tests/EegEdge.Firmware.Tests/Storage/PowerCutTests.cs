using EegEdge.Firmware.Storage;
using EegEdge.Protocol;
using EegEdge.Simulator.Peripherals;

namespace EegEdge.Firmware.Tests;

public sealed class PowerCutTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void An_upload_leaves_the_old_model_or_the_new(int earlierUploads)
    {
        string[] channels = SyntheticModel.Temporal;
        void Upload(Bench bench, string channel)
        {
            bench.Uart.Transfer(SyntheticModel.Create([channel]).ToBytes());
            bench.Uart.Do("commit");
        }

        var outcomes = CutAtEveryWrite(
            bench => Array.ForEach(channels[..earlierUploads], channel => Upload(bench, channel)),
            bench => Upload(bench, channels[3]),
            bench => bench.Uart.Status("model")["channels"]);

        Assert.Equal([earlierUploads == 0 ? string.Join(',', channels) : channels[earlierUploads - 1], channels[3]], outcomes);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void A_settings_change_leaves_the_old_settings_or_the_new(int earlierChanges)
    {
        var outcomes = CutAtEveryWrite(
            bench => bench.Uart.Do(earlierChanges == 0 ? "status" : "set", earlierChanges == 0 ? "" : "prolonged 300"),
            bench => bench.Uart.Do("set", "prolonged 60"),
            bench => bench.Uart.Status("device")["prolonged"]);

        Assert.Equal(["300", "60"], outcomes);
    }

    [Fact]
    public void A_seizure_being_logged_costs_no_earlier_entry()
    {
        var outcomes = CutAtEveryWrite(
            bench => bench.Uart.AwaitState("OK"),
            bench =>
            {
                bench.Microvolts = Bench.Seizing;
                bench.Uart.AwaitState("ALARM");
                bench.Device.RunFor(60);
            },
            bench => string.Join(' ', bench.Uart.Log().Select(entry => entry["kind"])));

        Assert.Equal(["boot marker boot", "boot marker alarm boot"], outcomes);
    }

    [Fact]
    public void Cut_after_cut_through_three_turns_of_the_files_the_log_stays_ordered_bounded_and_whole()
    {
        var random = new Random(1);
        var flash = new SimulatedFlash(new SimulatedClock());
        List<int> safe = [];
        for (int round = 0; safe.Count < 3 * LogFiles.RecordsPerFile; round++)
        {
            var log = new LogFiles(flash);
            int[] numbers = [.. Enumerable.Range(log.LastNumber + 1, random.Next(1, 8))];
            flash.CutPowerAfter(random.Next(3), (TornWrite)random.Next(4));
            if (Record.Exception(() => log.Append(Records(numbers), numbers.Length * LogRecord.Length)) is not PowerCutException)
            {
                safe.AddRange(numbers);
            }

            var stored = StoredNumbers(flash);
            Assert.Equal(stored.Order().Distinct(), stored);
            Assert.Empty(safe.Where(number => number >= stored.FirstOrDefault()).Except(stored));
            Assert.True(stored.Count >= Math.Min(safe.Count, LogFiles.RecordsPerFile / 2));
            Assert.All(flash.Files.Values, file => Assert.InRange(file.Length / LogRecord.Length, 0, LogFiles.RecordsPerFile + 16));
        }
    }

    /// <summary>Cuts the power at each write of an action, in each way, and reboots. Returns the distinct outcomes in order.</summary>
    private static List<string> CutAtEveryWrite(Action<Bench> prepare, Action<Bench> act, Func<Bench, string> inspect)
    {
        List<string> outcomes = [];
        for (int writes = 0; ; writes++)
        {
            foreach (var torn in Enum.GetValues<TornWrite>())
            {
                var bench = new Bench();
                prepare(bench);
                bench.Uart.Do("mark", "1");
                string[] earlier = [.. bench.Uart.Log().Select(entry => entry.Rest)];
                bench.Device.Flash.CutPowerAfter(writes, torn);

                var cut = Record.Exception(() =>
                {
                    act(bench);
                    bench.Device.RunFor(1);
                });
                if (cut is null)
                {
                    return [.. outcomes.Distinct()];
                }

                Assert.IsType<PowerCutException>(cut);
                var rebooted = bench.Reboot();
                outcomes.Add(inspect(rebooted));
                var log = rebooted.Uart.Log();
                Assert.Equal(earlier, log.Take(earlier.Length).Select(entry => entry.Rest));
                Assert.Equal("boot", log[^1]["kind"]);
                Assert.Equal("Normal", rebooted.Uart.Await(line => line.Type == "epoch", 15)["level"]);
            }
        }
    }

    private static byte[] Records(int[] numbers)
    {
        byte[] bytes = new byte[numbers.Length * LogRecord.Length];
        for (int i = 0; i < numbers.Length; i++)
        {
            LogRecord.Begin(bytes, i * LogRecord.Length, EventKind.Marker, isLatched: false);
            LittleEndian.Write(bytes, (i * LogRecord.Length) + LogRecord.NumberOffset, numbers[i]);
            LogRecord.Seal(bytes, i * LogRecord.Length);
        }

        return bytes;
    }

    private static List<int> StoredNumbers(SimulatedFlash flash)
    {
        var cursor = new LogCursor(new LogFiles(flash));
        byte[] record = new byte[LogRecord.Length];
        List<int> numbers = [];
        while (!cursor.IsAtEnd)
        {
            if (cursor.Step(record))
            {
                numbers.Add(LogFiles.NumberOf(record));
            }
        }

        return numbers;
    }
}
