using EegEdge.Recordings;
using EegEdge.Simulator.Faults;
using EegEdge.Simulator.Signals;

namespace EegEdge.Cli.Tests.Devices;

public sealed class RecordTests : IDisposable
{
    private const int Rate = SteppedDevice.Rate;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_wearer_is_recorded_and_a_model_trained_on_that_is_uploaded_and_finds_their_next_seizure()
    {
        Record("rest", Activity.Resting, seed: 11);
        Record("seizure", Activity.Seizure, seed: 12);
        string manifest = _folder.Write("me.csv", "file,subject,label\nrest.bdf,me,background\nseizure.bdf,me,seizure\n");
        string model = _folder.PathOf("me.eegm");
        Tool.Run("train", manifest, "--montage", "F7-T7,T8-P8", "--out", model, "--json").Json();

        var device = new SteppedDevice(Synthesise(new WearerScript(new(Activity.Resting, 60), new(Activity.Seizure, 30)), seed: 13));
        Assert.Contains("me.eegm is active", device.Run("upload", model).Out);
        var lines = MonitorLine.Of(device.Run("monitor", "--json", "--seconds", "120"));

        var alarm = lines.First(line => line.State == "ALARM");
        Assert.InRange(alarm.Seconds, 60, 90);
        Assert.Equal(["F7-T7", "T8-P8"], alarm.Channels.Select(channel => channel.Name));
        Assert.Equal(("OK", "Normal"), (lines[^1].State, lines[^1].Level));
    }

    [Fact]
    public void A_recorder_that_is_killed_leaves_the_wearers_microvolts_in_a_readable_file()
    {
        float[] tone = [.. Enumerable.Range(0, Rate).Select(i => 80 * MathF.Sin(MathF.Tau * (i % 25) / 25))];
        var device = new SteppedDevice([tone, tone, tone, tone]);
        string output = _folder.PathOf("running.bdf"), killed = _folder.PathOf("killed.bdf");

        // A kill leaves what the system has been given, and the device never hears the order to stop.
        device.At(15, () =>
        {
            using FileStream source = new(output, FileMode.Open, FileAccess.Read, FileShare.ReadWrite), copy = File.Create(killed);
            source.CopyTo(copy);
            device.Simulated.Uart.IsConnected = false;
        });
        device.PressAt(15, ConsoleKey.Q);
        device.Run("record", output);
        device.Simulated.Uart.IsConnected = true;

        var recording = Recording.Open(killed);
        float[] samples = [.. recording.Select(["T8-P8"]).ReadSegments().SelectMany(segment => segment[0])];
        Assert.Equal(SyntheticModel.Temporal, recording.Channels.Select(channel => channel.Label));
        Assert.InRange(recording.RecordedSeconds, 12, 15);
        Assert.Equal(80 / Math.Sqrt(2), Math.Sqrt(samples.Average(sample => sample * sample)), tolerance: 1.5);

        // The stream that it left running does not disturb the next recorder, and its file is safe from it.
        Assert.Contains("already holds a recording", device.Run("record", killed, "--seconds", "1").Error);
        var next = device.Run("record", _folder.PathOf("next.bdf"), "--seconds", "2", "--inputs", "F7-T7", "--json").Json();
        Assert.Equal((2, 1), (next.GetProperty("durationSeconds").GetDouble(), next.GetProperty("channels").GetArrayLength()));
    }

    [Fact]
    public void An_alarm_during_a_recording_sounds_on_after_its_seizure_until_it_is_acknowledged()
    {
        var device = SteppedDevice.WithSeizure();
        device.PressAt(60, ConsoleKey.A);

        var result = device.Run("record", _folder.PathOf("night.bdf"), "--seconds", "70");

        Assert.Matches(@"(?s)warning: Seizure for \d+ s.*warning: Nobody has answered .* and lasted \d\d s", result.Error);
        Assert.Single(result.Error.Split('\n'), line => line.Contains("Nobody has answered"));
        Assert.InRange(device.Bells[0], 14, 26);
        Assert.InRange(device.Bells[^1], 58.8, 60.2);
    }

    [Fact]
    public void More_inputs_than_the_model_reads_are_warned_of_before_the_recording_begins()
    {
        var device = new SteppedDevice(SteppedDevice.Signal(ToneWearer.AtRest), SteppedDevice.Board("cerelog-16"));

        Assert.Matches(@"^warning: Recording \d+ inputs can overload", ErrorOf("all.bdf", "all"));
        Assert.DoesNotContain("can overload", ErrorOf("six.bdf", "F7,T7,P7,F8,T8,P8"));

        string ErrorOf(string file, string inputs) =>
            device.Run("record", _folder.PathOf(file), "--seconds", "1", "--inputs", inputs).Error;
    }

    [Fact]
    public void Frames_lost_to_a_missing_chip_are_blamed_on_it_and_the_time_without_monitoring_is_summed_up()
    {
        var device = SteppedDevice.AtRest(Fault.NoChip with { Start = 20, Duration = 10 });

        var result = device.Run("record", _folder.PathOf("chip.bdf"), "--seconds", "50", "--json");

        Assert.Contains("is in FAULT (no-chip)", result.Error);
        Assert.Matches("frames were lost.*The ADS1299 does not answer", result.Error);
        Assert.DoesNotContain("--inputs", result.Error);
        Assert.Contains("could not judge for about", result.Error);
        Assert.InRange(result.Json().GetProperty("unjudgedSeconds").GetInt32(), 9, 25);
    }

    private static float[][] Synthesise(WearerScript script, int seed) => WearerSignals.Of(script, (int)script.Seconds, Rate, seed);

    private void Record(string name, Activity activity, int seed)
    {
        const int Seconds = 40;
        var device = new SteppedDevice(Synthesise(new WearerScript(new Scene(activity, Seconds)), seed));
        var summary = device.Run("record", _folder.PathOf($"{name}.bdf"), "--seconds", $"{Seconds}", "--json").Json();
        Assert.Equal(Seconds, summary.GetProperty("durationSeconds").GetDouble());
    }
}
