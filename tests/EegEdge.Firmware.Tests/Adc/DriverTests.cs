using EegEdge.Core;
using EegEdge.Firmware.Configuration;

namespace EegEdge.Firmware.Tests;

/// <summary>The simulated chip throws when a rule of the datasheet is broken, so each of these also proves that none is.</summary>
public sealed class DriverTests
{
    [Theory]
    [InlineData(ChipLayout.OneChip, 4)]
    [InlineData(ChipLayout.OneChip, 6)]
    [InlineData(ChipLayout.OneChip, 8)]
    [InlineData(ChipLayout.Cascade, 6)]
    [InlineData(ChipLayout.Cascade, 8)]
    [InlineData(ChipLayout.DaisyChain, 4)]
    [InlineData(ChipLayout.DaisyChain, 8)]
    public void Every_part_and_layout_gives_the_epochs_of_the_bare_pipeline(ChipLayout layout, int channelsPerChip) =>
        AssertEpochsMatch(Wirings.Pairs(layout, channelsPerChip));

    [Fact]
    public void So_does_a_board_on_the_slow_clock_with_no_control_pins()
    {
        var settings = Wirings.Pairs();
        settings.StartPin = settings.ResetPin = settings.PowerDownPin = DeviceSettings.NoPin;
        (settings.ExternalClock, settings.ClockHertz) = (true, DeviceSettings.SlowClockHertz);

        AssertEpochsMatch(settings);
    }

    [Theory]
    [InlineData(ChipLayout.OneChip, false)]
    [InlineData(ChipLayout.OneChip, true)]
    [InlineData(ChipLayout.Cascade, true)]
    [InlineData(ChipLayout.DaisyChain, true)]
    public void A_chip_that_resets_is_restarted_and_the_epochs_keep_their_place(ChipLayout layout, bool hasStartPin)
    {
        var settings = Wirings.Pairs(layout);
        settings.StartPin = hasStartPin ? settings.StartPin : DeviceSettings.NoPin;
        var bench = Bench.Ready(Bench.Options(settings));
        long start = bench.Device.Clock.Now;

        bench.Device.Adc.ResetBehindDriver();

        Assert.Equal(hasStartPin ? "chip-reset" : "no-data", bench.Uart.AwaitState("FAULT", 0.7)["reason"]);
        bench.Uart.AwaitState("OK", 7);
        var epoch = bench.Uart.Await(line => line.Type == "epoch", 3);
        Assert.Equal(2 * epoch.Number("n"), (bench.Device.Clock.Now - start) / 1e9, 0.2);
        Assert.Equal(["fault", "recovered"], bench.Uart.Log("2").Select(entry => entry["kind"]));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void DRDY_stuck_either_way_is_a_fault_for_as_long_as_it_lasts(bool ready)
    {
        var bench = Bench.Ready();

        bench.Device.Adc.StuckDataReady = ready;

        Assert.Equal("no-data", bench.Uart.AwaitState("FAULT", 0.7)["reason"]);
        bench.Uart.Lines.Clear();
        bench.Device.RunFor(20);
        Assert.All(bench.Uart.All("state"), line => Assert.Equal("FAULT", line["state"]));
        Assert.Equal(Enumerable.Repeat("Unknown", 9), bench.Uart.All("epoch").Select(line => line["level"]).Take(9));
        bench.Device.Adc.StuckDataReady = null;
        bench.Uart.AwaitState("OK");
    }

    [Fact]
    public void A_register_that_changes_unseen_is_found_and_put_right()
    {
        var bench = Bench.Ready();

        bench.Device.Adc.Chips[0].Registers.Write((int)Adc.Register.Config3, 0xE0);

        Assert.Equal("chip-reset", bench.Uart.AwaitState("FAULT", 2)["reason"]);
        bench.Uart.AwaitState("OK");
    }

    private static void AssertEpochsMatch(DeviceSettings settings)
    {
        const int Epochs = 3;
        var random = new Random(1);
        int[][] frames = [.. Enumerable.Range(0, Epochs * 2 * settings.SampleRate)
            .Select(_ => Enumerable.Range(1, settings.InputCount).Select(input => random.Next(-500 * input, 500 * input)).ToArray())];
        var bench = new Bench(Bench.Options(settings));

        bench.Device.Boot(frames).RunFor((2 * Epochs) + 0.5);

        Assert.Equal("0", bench.Uart.Last("tested")["failed"]);
        Assert.Equal(
            Judge(settings, frames),
            bench.Uart.All("epoch").Select(line => $"{line["level"]} {line["score"]} {line["svd"]} {line["codes"]}"));
    }

    private static IEnumerable<string> Judge(DeviceSettings settings, int[][] frames)
    {
        var model = SyntheticModel.Create();
        int[] offsets = [.. Enumerable.Range(0, settings.InputCount).Select(input => 3 * input)];
        var montage = Montage.Resolve(model.Derivations, settings.Electrodes, offsets, "");
        var pipeline = new Pipeline(model, montage, 3 * offsets.Length, settings.SampleRate);
        foreach (int[] frame in frames)
        {
            pipeline.AddFrame(AdcCodes.ToBytes(frame));
            for (StepResult result; (result = pipeline.Step()) != StepResult.Idle;)
            {
                if (result == StepResult.EpochReady)
                {
                    var report = pipeline.Report;
                    string codes = string.Join(',', Enumerable.Range(0, 4).Select(report.CodeOf));
                    yield return FormattableString.Invariant($"{report.Level} {report.Score} {report.SvdLevel} {codes}");
                }
            }
        }
    }
}
