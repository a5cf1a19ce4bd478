using System.Diagnostics;
using EegEdge.Recordings;
using EegEdge.Simulator.Signals;
using Activity = EegEdge.Simulator.Signals.Activity;

namespace EegEdge.Cli.Tests.Devices;

[Collection(nameof(ServedDevice))]
public sealed class RecordTests : IDisposable
{
    private const int Rate = ServedDevice.Rate;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [UnixFact]
    public async Task A_wearer_is_recorded_and_a_model_trained_on_that_is_uploaded_and_finds_their_next_seizure()
    {
        await RecordAsync("rest", Activity.Resting, seed: 11);
        await RecordAsync("seizure", Activity.Seizure, seed: 12);
        string manifest = _folder.Write("me.csv", "file,subject,label\nrest.bdf,me,background\nseizure.bdf,me,seizure\n");
        string model = _folder.PathOf("me.eegm");
        Tool.Run("train", manifest, "--montage", "F7-T7,T8-P8", "--out", model, "--json").Json();

        await using var device = await ServedDevice.StartAsync(Synthesise(WearerScript.Story, seed: 13));
        Assert.Contains("me.eegm is active", device.Run("upload", model).Out);

        await using var monitor = device.Start("monitor", "--json");
        await monitor.ReadUntilAsync("level", "Normal");
        var alarm = (await monitor.ReadUntilAsync("state", "ALARM"))[^1];
        Assert.Equal(
            ["F7-T7", "T8-P8"],
            alarm.GetProperty("channels").EnumerateArray().Select(channel => channel.GetProperty("name").GetString()));
        await monitor.ReadUntilAsync("state", "OK");
    }

    [UnixFact]
    public async Task A_recorder_that_is_killed_leaves_the_wearers_microvolts_in_a_readable_file()
    {
        float[] tone = [.. Enumerable.Range(0, 60 * Rate).Select(i => 80 * MathF.Sin(MathF.Tau * (i % 25) / 25))];
        await using var device = await ServedDevice.StartAsync([tone, tone, tone, tone]);
        string output = _folder.PathOf("killed.bdf");

        string[] call = [typeof(CommandLine).Assembly.Location, "record", output, "--port", device.Port];
        using (var recorder = Process.Start(new ProcessStartInfo("dotnet", call) { RedirectStandardError = true }))
        {
            var waited = Stopwatch.StartNew();
            while (new FileInfo(output) is not { Exists: true, Length: > 60_000 }
                && !recorder.HasExited
                && waited.Elapsed < ServedDevice.Patience)
            {
                await Task.Delay(20);
            }

            recorder.Kill();
            await recorder.WaitForExitAsync();
        }

        var recording = Recording.Open(output);
        float[] samples = [.. recording.Select(["T8-P8"]).ReadSegments().SelectMany(segment => segment[0])];
        Assert.Equal(SyntheticModel.Temporal, recording.Channels.Select(channel => channel.Label));
        Assert.InRange(recording.RecordedSeconds, 10, double.MaxValue);
        Assert.Equal(80 / Math.Sqrt(2), Math.Sqrt(samples.Average(sample => sample * sample)), tolerance: 1.5);

        // The stream that it left running does not disturb the next recorder, and its file is safe from it.
        Assert.Contains("already holds a recording", device.Run("record", output, "--seconds", "1").Error);
        var next = device.Run("record", _folder.PathOf("next.bdf"), "--seconds", "2", "--inputs", "F7-T7", "--json").Json();
        Assert.Equal((2, 1), (next.GetProperty("durationSeconds").GetDouble(), next.GetProperty("channels").GetArrayLength()));
    }

    [UnixFact]
    public async Task More_than_four_inputs_are_warned_of_before_the_recording_begins()
    {
        await using var device = await ServedDevice.StartAsync("--board", "cerelog-16");

        Assert.Matches(@"^warning: Recording \d+ inputs can overload", ErrorOf("all.bdf", "all"));
        Assert.DoesNotContain("can overload", ErrorOf("four.bdf", "F7,T7,F8,T8"));

        string ErrorOf(string file, string inputs) =>
            device.Run("record", _folder.PathOf(file), "--seconds", "1", "--inputs", inputs).Error;
    }

    [UnixFact]
    public async Task Frames_lost_to_a_missing_chip_are_blamed_on_it_and_the_time_without_monitoring_is_summed_up()
    {
        await using var device = await ServedDevice.StartAsync("--fault", "no-chip", "--fault-at", "60", "--fault-for", "10");

        var result = device.Run("record", _folder.PathOf("chip.bdf"), "--seconds", "90", "--json");

        Assert.Contains("is in FAULT (no-chip)", result.Error);
        Assert.Matches("frames were lost.*The ADS1299 does not answer", result.Error);
        Assert.DoesNotContain("--inputs", result.Error);
        Assert.Contains("could not judge for about", result.Error);
        Assert.InRange(result.Json().GetProperty("unjudgedSeconds").GetInt32(), 9, 25);
    }

    private static float[][] Synthesise(WearerScript script, int seed) => WearerSignals.Of(script, (int)script.Seconds, Rate, seed);

    private async Task RecordAsync(string name, Activity activity, int seed)
    {
        const int Seconds = 40;
        await using var device = await ServedDevice.StartAsync(Synthesise(new WearerScript(new Scene(activity, Seconds)), seed));
        var summary = device.Run("record", _folder.PathOf($"{name}.bdf"), "--seconds", $"{Seconds}", "--json").Json();
        Assert.Equal(Seconds, summary.GetProperty("durationSeconds").GetDouble());
    }
}
