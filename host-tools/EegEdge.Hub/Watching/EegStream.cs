using EegEdge.Devices.Capture;
using EegEdge.Devices.Link;
using EegEdge.Devices.Messages;
using EegEdge.Hub.Eeg;
using EegEdge.Protocol;

namespace EegEdge.Hub.Watching;

/// <summary>Keeps the device streaming its model's inputs, and places the frames on the <see cref="EegClock"/>.</summary>
internal sealed class EegStream(DeviceClient device, EegClock clock, HubTroubles troubles, Action<EegBlock> deliver)
{
    /// <summary>A device forgets its stream when it reboots, so it is asked again when none has come for this long.</summary>
    private static readonly TimeSpan LongestStall = TimeSpan.FromSeconds(3);

    private static readonly TimeSpan LongestOverload = TimeSpan.FromSeconds(6);
    private static readonly TimeSpan RestAfterOverload = TimeSpan.FromMinutes(10);

    /// <summary>A jump in the frames' numbers that exceeds the time gone by, by more than this, is a reboot and no gap.</summary>
    private const int LongestUnexplainedGapSeconds = 30;

    private EegLayout? _layout;
    private int _mask;
    private long? _lastNews;
    private long? _overloadedSince;
    private long? _restingSince;
    private bool _awaitsConsent;
    private uint? _nextFrame;
    private double _origin;
    private long _framesSinceOrigin;

    private TimeProvider Time => device.Time;

    /// <summary>Call with each whole status, since a new model or new wiring changes the inputs.</summary>
    public void Choose(DeviceStatus status)
    {
        InputChoice inputs;
        try
        {
            inputs = InputChoice.Of(status, []);
        }
        catch (InvalidDataException)
        {
            // The model and the wiring disagree, which the device reports as a fault.
            return;
        }

        var layout = new EegLayout(inputs.Labels, status.Identity.Rate);
        if (layout.Rate is > 0 and <= 16_000 && (inputs.Mask != _mask || !layout.Matches(_layout)))
        {
            (_layout, _mask, _lastNews, _nextFrame, _awaitsConsent) = (layout, inputs.Mask, null, null, true);
        }
    }

    public void Accept(DeviceMessage message)
    {
        switch (message)
        {
            case OkReply when _lastNews is not null:
                // Until the device has answered, its frames may be those of other inputs.
                _awaitsConsent = false;
                break;
            case RawMessage raw when _layout is not null && !_awaitsConsent && raw.HoldsWholeFramesOf(_layout.Labels.Count):
                Place(raw, _layout);
                break;
            case StateMessage state:
                Request(state);
                break;
        }
    }

    public void Stop() => device.Post(CommandName.Stream, 0);

    /// <summary>Monitoring comes first: a device that cannot keep up is spared the stream for a while.</summary>
    private void Request(StateMessage state)
    {
        _overloadedSince = state.Reason == Reason.Overload ? _overloadedSince ?? Time.GetTimestamp() : null;
        if (HasLasted(_restingSince, RestAfterOverload))
        {
            (_restingSince, _overloadedSince) = (null, null);
            troubles.Clear(HubPart.Stream);
        }

        if (_restingSince is null && HasLasted(_overloadedSince, LongestOverload))
        {
            _restingSince = Time.GetTimestamp();
            troubles.Report(HubPart.Stream, "The device cannot keep up, so it is not asked for its EEG for ten minutes.");
        }

        bool isStalled = _lastNews is null || HasLasted(_lastNews, LongestStall);
        if (_restingSince is not null && !isStalled)
        {
            Stop();
        }
        else if (_restingSince is null && _layout is not null && isStalled)
        {
            _lastNews = Time.GetTimestamp();
            device.Post(CommandName.Stream, _mask);
        }
    }

    private bool HasLasted(long? since, TimeSpan span) => since is { } start && Time.GetElapsedTime(start) >= span;

    private void Place(RawMessage raw, EegLayout layout)
    {
        int[] codes = raw.Codes();
        int frames = codes.Length / layout.Labels.Count;
        double seconds = (double)frames / layout.Rate;
        double lastEnd = _origin + ((double)_framesSinceOrigin / layout.Rate);
        int skipped = _nextFrame is { } expected ? unchecked((int)(raw.Sequence - expected)) : -1;
        double silence = clock.Now - lastEnd;
        if (skipped >= 0 && Math.Abs(((double)skipped / layout.Rate) - silence) <= LongestUnexplainedGapSeconds)
        {
            _framesSinceOrigin += skipped;
        }
        else
        {
            // Whole milliseconds, as in the files' names.
            (_origin, _framesSinceOrigin) = (Math.Ceiling(clock.Now * 1000) / 1000, 0);
        }

        double position = _origin + ((double)_framesSinceOrigin / layout.Rate);
        var block = new EegBlock(layout, position, Time.GetLocalNow().DateTime.AddSeconds(-seconds), codes);
        _framesSinceOrigin += frames;
        (_nextFrame, _lastNews) = (unchecked(raw.Sequence + (uint)frames), Time.GetTimestamp());
        clock.Reach(block.End);
        deliver(block);
    }
}
