using EegEdge.Core;
using EegEdge.Devices.Link;
using EegEdge.Devices.Messages;
using EegEdge.Devices.Monitoring;
using EegEdge.IO;
using EegEdge.Protocol;
using EegEdge.Recordings.Edf;

namespace EegEdge.Devices.Capture;

/// <summary>
/// Writes a device's raw stream to a BDF+ file, which is created with the first frame. Every loss is shown in it.
/// </summary>
public sealed class RawRecorder : IDisposable
{
    /// <summary>
    /// A loss up to this long is filled with the frame before it, as the pipeline fills it; a longer one is a gap.
    /// </summary>
    private const double LongestFillSeconds = 0.1;

    private static readonly TimeSpan LongestWaitForFirstFrame = TimeSpan.FromSeconds(15);

    private readonly DeviceClient _device;
    private readonly DeviceStatus _status;
    private readonly string _path;
    private readonly long _wantedFrames;
    private readonly List<string> _earlyChanges = [];
    private LiveBdfWriter? _file;
    private int[] _lastFrame = [];
    private long? _lastStateTime;
    private long _lastFrameTime;
    private long _lastRequestTime;
    private bool _isStalled;

    /// <summary>Null when the device's numbering cannot be trusted to go on from ours, as after a reboot.</summary>
    private uint? _nextFrame;

    /// <param name="inputs">As <see cref="InputChoice.Of"/> takes them.</param>
    /// <param name="seconds">Null to go on until disposed of.</param>
    public RawRecorder(DeviceClient device, string path, IReadOnlyList<string> inputs, double? seconds)
    {
        _device = device;
        _path = path;
        _status = DeviceStatus.Ask(device);
        History = new StateHistory(_status.State);
        _wantedFrames = seconds is { } wanted ? (long)Math.Ceiling(wanted * Rate) : long.MaxValue;
        Inputs = InputChoice.Of(_status, inputs);

        // A recorder that was killed leaves its stream running, perhaps of other inputs.
        device.Ask(CommandName.Stream, 0);
        device.DiscardUnread();
        device.Ask(CommandName.Stream, Inputs.Mask);
        Session = new MonitorSession(device, _status);
        Session.Heard += Take;
        _lastFrameTime = _lastRequestTime = device.Time.GetTimestamp();
    }

    /// <summary>Hears of each marker, and of the stream stopping and going on.</summary>
    public Action<string> Progress { get; init; } = _ => { };

    /// <summary>Hears of each fault of the device.</summary>
    public Action<string> Warn { get; init; } = _ => { };

    /// <summary>The device goes on monitoring, and its alarms are answered through this.</summary>
    public MonitorSession Session { get; }

    public StateHistory History { get; }

    public InputChoice Inputs { get; }

    /// <summary>How many inputs the device's model reads.</summary>
    public int ModelInputs => InputChoice.Of(_status, []).Labels.Count;

    public int Rate => _status.Identity.Rate;

    public long FramesWritten { get; private set; }

    public long FramesLost { get; private set; }

    public int Gaps { get; private set; }

    public int Markers { get; private set; }

    /// <summary>The length so far, gaps included.</summary>
    public double Seconds => (double)(FramesWritten + FramesLost) / Rate;

    public bool IsComplete => FramesLeft <= 0;

    private long FramesLeft => _wantedFrames - FramesWritten - FramesLost;

    private TimeSpan SinceLastFrame => _device.Time.GetElapsedTime(_lastFrameTime);

    /// <summary>Takes in the next message, if one comes within a moment.</summary>
    public Reading Poll()
    {
        if (_lastStateTime is null)
        {
            Note(_status.State);
        }

        var reading = Session.Poll();
        if (SinceLastFrame >= DeviceClient.ReplyTimeout)
        {
            HandleStall();
        }

        return reading;
    }

    /// <summary>Annotates the present moment. Does nothing before the first frame.</summary>
    public void Mark(string text)
    {
        if (_file is not null)
        {
            _file.AddMarker(text);
            Markers++;
            Progress($"{Seconds:0} s: {text}");
        }
    }

    public void Dispose()
    {
        _file?.Dispose();
        _device.Post(CommandName.Stream, 0);
    }

    private void Take(DeviceMessage message)
    {
        switch (message)
        {
            case RawMessage raw when raw.HoldsWholeFramesOf(Inputs.Labels.Count):
                Write(raw);
                break;
            case EventMessage { Entry: { Kind.Value: EventKind.Marker } marker }:
                Mark(marker.IsButtonPress ? "Button" : $"Marker {marker.Value}");
                break;
            case StateMessage state:
                Note(state);
                break;
            case InputsMessage inputs when !inputs.IsWiredAs(_status.Inputs):
                throw new IOException(
                    $"The device's electrodes were changed, so {_path} ends here; record the rest to a new file.");
        }
    }

    private void Note(StateMessage state)
    {
        _nextFrame = state.UptimeSeconds < History.Latest.UptimeSeconds ? null : _nextFrame;
        _lastStateTime = _device.Time.GetTimestamp();
        var earlierFault = History.Fault;
        History.Add(state).ForEach(_file is null ? _earlyChanges.Add : Mark);
        if (History.Fault is { } fault && fault != earlierFault)
        {
            Warn($"At {Seconds:0} s the device is in FAULT ({fault}) and cannot detect a seizure. {ReasonText.Explain(fault)}");
        }
    }

    private void Write(RawMessage raw)
    {
        if (_file is null)
        {
            _file = new LiveBdfWriter(_path, Inputs.Labels, Rate, Units.MicrovoltsPerCode, _device.Time.GetLocalNow().DateTime);
            _earlyChanges.ForEach(Mark);
        }
        else if (Math.Min(FramesBefore(raw.Sequence), FramesLeft) is > 0 and long missing)
        {
            WriteLoss(_file, missing);
        }

        int[][] frames = [.. raw.Codes().Chunk(Inputs.Labels.Count)];
        foreach (int[] frame in frames.TakeWhile(_ => !IsComplete))
        {
            _file.AddFrame(_lastFrame = frame);
            FramesWritten++;
        }

        _nextFrame = unchecked(raw.Sequence + (uint)frames.Length);
        _lastFrameTime = _device.Time.GetTimestamp();
        SetStalled(false);
    }

    /// <summary>
    /// No epoch spans a gap, so a gap for every flash write or garbage collection would leave little to train on.
    /// </summary>
    private void WriteLoss(LiveBdfWriter file, long missing)
    {
        FramesLost += missing;
        if (missing > LongestFillSeconds * Rate)
        {
            file.AddGap(missing);
            Gaps++;
            return;
        }

        file.AddMarker($"{Wording.Count(missing, "lost frame")} filled in");
        for (int i = 0; i < missing; i++)
        {
            file.AddFrame(_lastFrame);
        }
    }

    /// <summary>By the device's count, which wraps; or by this computer's clock if the device has begun counting again.</summary>
    private long FramesBefore(uint frame) =>
        _nextFrame is { } expected && unchecked((int)(frame - expected)) is >= 0 and int skipped
            ? skipped
            : Math.Max(1, (long)(SinceLastFrame.TotalSeconds * Rate));

    private void HandleStall()
    {
        if (_file is null && SinceLastFrame >= LongestWaitForFirstFrame)
        {
            throw new TimeoutException($"{DescribeStall()}; run its self-test.");
        }

        if (_file is not null && (SinceLastFrame - DeviceClient.ReplyTimeout).TotalSeconds * Rate >= FramesLeft)
        {
            string outcome = $"so {_path} ends after {Seconds:0} s";
            throw new TimeoutException(!History.Latest.CanJudge && _device.Time.GetElapsedTime(_lastStateTime ?? 0) < DeviceWatch.Silence
                ? $"{DescribeStall()}, {outcome}; run its self-test."
                : $"The device on {_device.Name} fell silent, {outcome}; check its battery and cable.");
        }

        SetStalled(true);

        // A device forgets its stream when it reboots.
        if (_device.Time.GetElapsedTime(_lastRequestTime) >= DeviceClient.ReplyTimeout)
        {
            _lastRequestTime = _device.Time.GetTimestamp();
            _device.Post(CommandName.Stream, Inputs.Mask);
        }
    }

    private string DescribeStall() => $"The device on {_device.Name} sends no EEG ({History.Latest.State}, {History.Latest.Reason})";

    private void SetStalled(bool isStalled)
    {
        if (isStalled != _isStalled)
        {
            _isStalled = isStalled;
            Progress($"{Seconds:0} s: {(isStalled ? "No EEG is arriving; waiting for the device" : "EEG is arriving")}");
        }
    }
}
