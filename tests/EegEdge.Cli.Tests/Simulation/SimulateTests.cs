using System.Text.Json;
using EegEdge.Simulator.Signals;

namespace EegEdge.Cli.Tests.Simulation;

public sealed class SimulateTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("cerelog-8")]
    [InlineData("cerelog-16")]
    [InlineData("meower-16")]
    public void The_device_gives_exactly_the_epochs_and_alarms_of_analyze(string board)
    {
        Assert.NotEmpty(AssertSameAsAnalyze(WriteStory(seconds: 61), "--board", board).GetProperty("alarms").EnumerateArray());
    }

    [Fact]
    public void A_board_at_200_samples_a_second_raises_the_same_alarm()
    {
        string file = WriteStory(seconds: 60);
        var device = Tool.Run("simulate", file, "--board", "devkit", "--json").Json();
        var desktop = Tool.Run("analyze", file, "--json").Json();

        Assert.Equal(30, device.GetProperty("epochs").GetArrayLength());
        Assert.Equal(0, device.GetProperty("framesLost").GetInt32());
        Assert.Equal(
            OnlyAlarm(desktop).GetProperty("raisedAt").GetDouble(), OnlyAlarm(device).GetProperty("raisedAt").GetDouble(), tolerance: 2);
    }

    [DataTheory]
    [InlineData("awkward/railed.edf", "cerelog-8")]
    [InlineData("awkward/railed.edf", "cerelog-16")]
    [InlineData("awkward/clean.csv", "cerelog-8")]
    [InlineData("awkward/referential-old-names.edf", "cerelog-16")]
    public void Awkward_recordings_give_what_analyze_gives(string file, string board) =>
        AssertSameAsAnalyze(RealData.PathOf(file), "--board", board);

    /// <summary>The device is switched on afresh after a gap, where analyze keeps what it has learnt.</summary>
    [DataFact]
    public void A_gap_leaves_the_epochs_in_their_places_and_those_before_it_unchanged()
    {
        string file = RealData.PathOf("awkward/gap.edf");
        JsonElement[] device = [.. Tool.Run("simulate", file, "--json").Json().GetProperty("epochs").EnumerateArray()];
        JsonElement[] desktop = [.. Tool.Run("analyze", file, "--json").Json().GetProperty("epochs").EnumerateArray()];
        double[] starts = [.. desktop.Select(epoch => epoch.GetProperty("start").GetDouble())];
        int beforeGap = starts.TakeWhile((start, i) => start == 2 * i).Count();

        Assert.InRange(beforeGap, 1, starts.Length - 1);
        Assert.Equal(starts, device.Select(epoch => epoch.GetProperty("start").GetDouble()));
        Assert.Equal(desktop[..beforeGap].Select(epoch => epoch.GetRawText()), device[..beforeGap].Select(epoch => epoch.GetRawText()));
    }

    [DataFact]
    public void With_a_model_that_never_saw_chb01_the_device_finds_most_of_its_seizures_and_leaves_rest_alone()
    {
        string[][] clips = [.. File.ReadLines(RealData.PathOf("all.csv")).Skip(1).Select(line => line.Split(','))];
        string rest = clips.First(clip => clip[4] == "rest")[1];
        var others = clips.Where(clip => clip[1] != "chb01" && clip[1] != rest)
            .Select(clip => string.Join(',', [RealData.PathOf(clip[0]), .. clip[1..]]));
        string model = _folder.PathOf("held-out.eegm");
        string manifest = _folder.Write("others.csv", string.Join('\n', ["file,subject,label,episode,kind", .. others]));
        Assert.Equal(0, Tool.Run("train", manifest, "--out", model).ExitCode);

        int AlarmsIn(string[] clip) => AssertSameAsAnalyzeUntilTheLogIsWritten(RealData.PathOf(clip[0]), model);
        var seizures = clips.Where(clip => clip[0].StartsWith("chbmit/chb01/", StringComparison.Ordinal) && clip[2] == "seizure").ToList();
        Assert.Equal(7, seizures.Count);

        // Each clip starts at the onset, so the model has no baseline yet.
        Assert.InRange(seizures.Count(clip => AlarmsIn(clip) > 0), 5, 7);
        Assert.Equal(0, AlarmsIn(clips.First(clip => clip[1] == rest)));
    }

    [Theory]
    [InlineData("no-chip", "FAULT (no-chip")]
    [InlineData("drdy-stuck", "FAULT (no-data")]
    [InlineData("chip-reset", "FAULT (chip-reset")]
    [InlineData("lead-off", "F7-T7 LeadOff")]
    [InlineData("bad-frame", "WARNING (bad-frames")]
    [InlineData("gc-pause", "WARNING (frames-lost")]
    [InlineData("link-drop", "link lost")]
    [InlineData("corrupt-model", "WARNING (model-damaged")]
    [InlineData("hang", "the watchdog rebooted")]
    [InlineData("battery-low", "WARNING (battery-low")]
    [InlineData("battery-low", "WARNING (battery-empty")]
    public void Each_fault_shows_in_the_warnings_and_the_seizure_after_it_is_found(string fault, string report)
    {
        var result = Tool.Run("simulate", "--fault", fault, "--json").Json();

        Assert.Contains(
            result.GetProperty("warnings").EnumerateArray(), warning => warning.GetString().Contains(report, StringComparison.Ordinal));
        Assert.InRange(OnlyAlarm(result).GetProperty("raisedAt").GetDouble(), 24, 36);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    public void Epochs_that_the_device_never_reported_have_no_level_and_their_frames_are_lost(int start)
    {
        var result = Tool.Run(
            "simulate", WriteStory(seconds: 10), "--fault", "no-chip", "--fault-at", $"{start}", "--fault-for", "100", "--json");

        var epochs = result.Json().GetProperty("epochs").EnumerateArray().ToList();
        Assert.Equal([0, 2, 4, 6, 8], epochs.Select(epoch => epoch.GetProperty("start").GetInt32()));
        Assert.All(epochs.Skip(start / 2), epoch =>
            Assert.Equal((null, "frames lost"), (epoch.GetProperty("level").GetString(), epoch.GetProperty("quality").GetString())));
        Assert.InRange(result.Json().GetProperty("framesLost").GetInt32(), (10 - start) * 250, 2500);
        Assert.DoesNotContain("no whole", result.Error);
    }

    [Fact]
    public void A_device_whose_model_stays_damaged_is_never_said_to_have_recovered()
    {
        string warnings = Tool.Run("simulate", "--fault", "corrupt-model").Error;

        Assert.Contains("model-damaged", warnings);
        Assert.DoesNotContain("recovered", warnings);
    }

    [Fact]
    public void A_slow_processor_gives_no_level_and_counts_its_frames()
    {
        var result = Tool.Run("simulate", WriteStory(seconds: 10), "--cpu-rate", "200000", "--json").Json();

        Assert.Equal(
            5, result.GetProperty("epochs").EnumerateArray().Count(epoch => epoch.GetProperty("level").ValueKind == JsonValueKind.Null));
        Assert.InRange(result.GetProperty("framesLost").GetInt32(), 1, 2500);
    }

    [Fact]
    public void A_recording_shorter_than_an_epoch_and_a_fault_that_comes_too_late_are_warned_of()
    {
        var result = Tool.Run("simulate", WriteStory(seconds: 1), "--fault", "no-chip");

        Assert.Equal(0, result.ExitCode);
        Assert.Contains("no whole 2 s epoch", result.Error);
        Assert.Contains("--fault-at", result.Error);
    }

    [Fact]
    public void A_model_that_the_board_cannot_feed_is_refused_with_the_electrode()
    {
        File.WriteAllBytes(_folder.PathOf("midline.eegm"), SyntheticModel.Create(["FZ-CZ"]).ToBytes());
        var result = Tool.Run("simulate", "--model", _folder.PathOf("midline.eegm"));

        Assert.Equal(1, result.ExitCode);
        Assert.Contains("FZ", result.Error);
    }

    [Theory]
    [InlineData("--fault gremlins", "drdy-stuck")]
    [InlineData("--fault-at 3", "--fault")]
    [InlineData("--speed 2", "--serve")]
    [InlineData("--serve --speed NaN", "--speed")]
    [InlineData("--cpu-rate 0", "--cpu-rate")]
    [InlineData("--rate 200000", "--cpu-rate")]
    [InlineData("--board toaster", "cerelog-8")]
    public void A_wrong_call_says_the_way_out(string arguments, string hint)
    {
        var result = Tool.Run(["simulate", .. arguments.Split(' ')]);

        Assert.Equal(2, result.ExitCode);
        Assert.Contains(hint, result.Error);
    }

    private static JsonElement OnlyAlarm(JsonElement result) => Assert.Single(result.GetProperty("alarms").EnumerateArray());

    private static JsonElement AssertSameAsAnalyze(string file, params string[] options)
    {
        var device = Tool.Run(["simulate", file, "--json", .. options]).Json();
        var desktop = Tool.Run(["analyze", file, "--json", .. options[0] == "--model" ? options : []]).Json();

        Assert.NotEmpty(desktop.GetProperty("epochs").EnumerateArray());
        Assert.All(["file", "durationSeconds", "epochs", "alarms"], name =>
            Assert.Equal(desktop.GetProperty(name).GetRawText(), device.GetProperty(name).GetRawText()));
        Assert.Equal(0, device.GetProperty("framesLost").GetInt32());
        return device;
    }

    /// <summary>Writing the log costs frames. That happens a minute after an alarm is raised, or 30 s after it ends.</summary>
    /// <returns>The number of alarms.</returns>
    private static int AssertSameAsAnalyzeUntilTheLogIsWritten(string file, string model)
    {
        var device = Tool.Run("simulate", file, "--json", "--model", model).Json();
        var desktop = Tool.Run("analyze", file, "--json", "--model", model).Json();

        static double[] Raised(JsonElement result) =>
            [.. result.GetProperty("alarms").EnumerateArray().Select(alarm => alarm.GetProperty("raisedAt").GetDouble())];
        double writtenAt = desktop.GetProperty("alarms").EnumerateArray()
            .Select(alarm => Math.Min(alarm.GetProperty("raisedAt").GetDouble() + 58, alarm.GetProperty("end").GetDouble() + 28))
            .FirstOrDefault(double.PositiveInfinity);
        IEnumerable<string> EpochsBefore(JsonElement result) => result.GetProperty("epochs").EnumerateArray()
            .Where(epoch => epoch.GetProperty("start").GetDouble() < writtenAt).Select(epoch => epoch.GetRawText());

        Assert.NotEmpty(EpochsBefore(desktop));
        Assert.Equal(EpochsBefore(desktop), EpochsBefore(device));
        Assert.Equal(Raised(desktop).Take(1), Raised(device).Take(1));
        return Raised(device).Length;
    }

    private string WriteStory(int seconds)
    {
        const int Rate = 256;
        EdfFile.Write(_folder.PathOf("story.bdf"), SyntheticModel.Temporal, Rate, WearerSignals.Of(WearerScript.Story, seconds, Rate));
        return _folder.PathOf("story.bdf");
    }
}
