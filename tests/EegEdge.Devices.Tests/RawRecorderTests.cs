using EegEdge.Core;
using EegEdge.Devices.Capture;
using EegEdge.Recordings;
using EegEdge.Recordings.Labels;

namespace EegEdge.Devices.Tests;

public sealed class RawRecorderTests : IDisposable
{
    private const int Rate = 250;

    private readonly TempFolder _folder = new();
    private readonly ScriptedDevice _device = new();
    private readonly List<string> _warnings = [];

    private string Output => _folder.PathOf("night.bdf");

    public void Dispose()
    {
        _device.Dispose();
        _folder.Dispose();
    }

    [Theory]
    [InlineData("", 0b111, "F7-CZ,T7-CZ,P7-CZ")]
    [InlineData("all", 0b111111, "F7-CZ,T7-CZ,P7-CZ,F8-CZ,T8-CZ,P8-CZ")]
    [InlineData("t4-p8,F7", 0b110001, "F7-CZ,T8-CZ,P8-CZ")]
    public void The_models_inputs_are_recorded_unless_others_are_named(string wanted, int mask, string labels)
    {
        using var recorder =
            new RawRecorder(_device.Connect(), Output, wanted.Split(',', StringSplitOptions.RemoveEmptyEntries), null);

        Assert.Equal($"stream {mask}", _device.Commands[^1]);
        Assert.Equal(labels, string.Join(',', recorder.Inputs.Labels));
    }

    [Fact]
    public void Missing_frames_become_a_gap_even_where_the_frame_number_wraps()
    {
        const uint First = uint.MaxValue - 600;
        var recorder = Record(seconds: 7, () =>
        {
            SendSeconds(First, 2);
            SendSeconds(unchecked(First + (5 * Rate)), 3);
        });

        var recording = Recording.Open(Output);
        Assert.Equal((3 * Rate, 1, 7), (recorder.FramesLost, recorder.Gaps, recorder.Seconds));
        Assert.Equal([(0, 2), (5, 7)], recording.Segments.Select(segment => (segment.Start, segment.End)));
        Assert.Equal(
            Enumerable.Range(0, 2 * Rate).Select(CodeAt),
            recording.Select(["F7-CZ"]).ReadSegments().First()[0]
                .Select(microvolts => (int)Math.Round(microvolts / Units.MicrovoltsPerCode)));
    }

    [Fact]
    public void A_short_loss_is_filled_in_and_annotated_so_that_no_epoch_is_split()
    {
        var recorder = Record(seconds: 4, () =>
        {
            SendSeconds(0, 2);
            SendSeconds((2 * Rate) + 12, 2);
        });

        var recording = Recording.Open(Output);
        float[] samples = Assert.Single(recording.Select(["F7-CZ"]).ReadSegments())[0];
        Assert.Equal((12, 0), (recorder.FramesLost, recorder.Gaps));
        Assert.Equal([(2, "12 lost frames filled in")], recording.Annotations.Select(note => (note.Onset, note.Text)));
        Assert.Equal([.. Enumerable.Repeat(samples[499], 12), samples[0]], samples[500..513]);
    }

    [Fact]
    public void After_a_reboot_the_stream_is_asked_for_again_and_the_gap_is_timed_by_this_computer()
    {
        var recorder = Record(seconds: 6, () =>
        {
            SendSeconds(100, 2);
            _device.OnCommand = (_, _) =>
            {
                _device.OnCommand = _device.Obey;
                _device.Report("state", ScriptedDevice.State(uptime: 1));
                SendSeconds(700, 3);
            };
        });

        Assert.Equal(2, (double)recorder.FramesLost / Rate, 0);
    }

    [Fact]
    public void The_devices_own_alarm_is_noted_but_labels_no_seizure()
    {
        Record(seconds: 4, () =>
        {
            SendSeconds(0, 2);
            _device.Report("state", ScriptedDevice.State("ALARM"));
            _device.Report("event", "n=5 kind=alarm value=6 time=0 uptime=96 frame=500");
            _device.Report("event", "n=6 kind=marker value=0 time=0 uptime=96 frame=500");
            SendSeconds(2 * Rate, 2);
        });

        var recording = Recording.Open(Output);
        Assert.Equal([(2, "Button"), (2, "Device alarm")], recording.Annotations.Select(note => (note.Onset, note.Text)).Order());
        Assert.Empty(SeizureLabels.Of(recording).Seizures);
    }

    [Fact]
    public void An_alarm_is_cleared_when_the_device_judges_so_and_not_when_its_log_does()
    {
        Record(seconds: 5, () =>
        {
            foreach (var (second, state) in ((string[])["ALARM", "FAULT", "OK"]).Index())
            {
                SendSeconds((uint)(second * Rate), 1);
                _device.Report("state", ScriptedDevice.State(state, state == "FAULT" ? "signal" : "none"));
            }

            SendSeconds(3 * Rate, 1);
            _device.Report("event", "n=6 kind=alarm-end value=2 time=0 uptime=130 frame=1000");
            SendSeconds(4 * Rate, 1);
        });

        Assert.Equal(
            [(1, "Device alarm"), (2, "Device fault: signal"), (3, "Device alarm cleared"), (3, "Device recovered")],
            Recording.Open(Output).Annotations.Select(note => (note.Onset, note.Text)).Order());
    }

    [Fact]
    public void Every_fault_is_warned_of_annotated_and_timed_though_the_log_has_none()
    {
        var recorder = Record(seconds: 30, () =>
        {
            for (int second = 0; second < 30; second += 6)
            {
                _device.Report("state", ScriptedDevice.State("FAULT", "overload", uptime: 100 + second));
                SendSeconds((uint)(second * Rate), 2);
                _device.Report("state", ScriptedDevice.State("FAULT", "overload", uptime: 101 + second));
                _device.Report("state", ScriptedDevice.State(uptime: 102 + second));
                SendSeconds((uint)((second + 2) * Rate), 4);
            }
        });

        Assert.Equal((5, 10, 5), (recorder.History.Faults, recorder.History.UnjudgedSeconds, _warnings.Count));
        Assert.Equal(
            [0, 6, 12, 18, 24],
            Recording.Open(Output).Annotations.Where(note => note.Text == "Device fault: overload").Select(note => note.Onset));
    }

    [Fact]
    public void A_fault_that_outlasts_the_recording_is_named_and_the_cable_is_not_blamed()
    {
        var failure = Assert.Throws<TimeoutException>(() => Record(seconds: 10, () =>
        {
            SendSeconds(0, 2);
            _device.OnCommand = (_, _) => _device.Report("state", ScriptedDevice.State("FAULT", "no-chip"));
        }));

        Assert.Contains("(FAULT, no-chip)", failure.Message);
    }

    [Fact]
    public void A_device_that_falls_silent_fails_the_job_and_leaves_what_it_sent()
    {
        Assert.Throws<TimeoutException>(() => Record(seconds: 60, () => SendSeconds(0, 3)));
        Assert.Equal(3, Recording.Open(Output).DurationSeconds);
    }

    [Fact]
    public void A_device_that_sends_nothing_leaves_no_file()
    {
        Assert.Contains("sends no EEG", Assert.Throws<TimeoutException>(() => Record(seconds: null, () => { })).Message);
        Assert.False(File.Exists(Output));
    }

    private static int CodeAt(int frame) => ((frame % 200) - 100) * 4001;

    private RawRecorder Record(double? seconds, Action script)
    {
        using var recorder = new RawRecorder(_device.Connect(), Output, ["F7"], seconds) { Warn = _warnings.Add };
        script();
        while (!recorder.IsComplete)
        {
            recorder.Poll();
        }

        return recorder;
    }

    private void SendSeconds(uint firstFrame, int seconds)
    {
        foreach (int[] frames in Enumerable.Range(0, seconds * Rate).Chunk(50))
        {
            byte[] bytes = AdcCodes.ToBytes(frames.Select(CodeAt));
            _device.Say($"raw {unchecked(firstFrame + (uint)frames[0]):X8} {Convert.ToBase64String(bytes)}");
        }
    }
}
