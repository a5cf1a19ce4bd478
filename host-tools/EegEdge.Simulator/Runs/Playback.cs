using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.Core.Features;
using EegEdge.Devices.Messages;
using EegEdge.Devices.Monitoring;
using EegEdge.IO;
using EegEdge.Recordings;
using EegEdge.Simulator.Budgeting;
using EegEdge.Simulator.Counting;
using EegEdge.Simulator.Peripherals;
using EegEdge.Simulator.Signals;

namespace EegEdge.Simulator.Runs;

/// <summary>Plays a signal through a device's chip, on the instruction clock, and notes what the device says on its links.</summary>
public sealed class Playback
{
    private const double WatchInterval = 0.1;
    private const double LongestWaitForLastEpoch = 30;

    private readonly PlaybackLog _log;
    private readonly double _offset;
    private readonly SimulatedDevice _device;
    private readonly DeviceWatch _host;
    private readonly List<EpochMessage> _epochs = [];
    private readonly HashSet<long> _urgentEpochs = [];
    private readonly List<StateChange> _states = [];
    private bool _isLinkLost;

    // After a reboot the device numbers its epochs from 0 again.
    private int _rebootsSeen;
    private long _firstEpoch;

    private Playback(Scenario scenario, PlaybackLog log, double offset)
    {
        (_log, _offset) = (log, offset);
        _device = scenario.Build();
        _host = new DeviceWatch(new SimulatedTime(_device.Clock));

        // The record is taken from the console, which goes on when the UART is pulled out.
        _device.Uart.Listen(_host.Accept);
        _device.Console.Listen(Note);
    }

    private Action<int>? OnHour { get; init; }

    private int Hour => (int)TimeSpan.FromSeconds(_offset + _device.Seconds).TotalHours;

    /// <summary>The device is switched on afresh after each gap, as <c>analyze</c> starts afresh.</summary>
    /// <param name="onHour">Told as each hour of the recording is passed.</param>
    public static PlaybackLog Play(
        Scenario scenario, Selection selection, Action<int> onHour, CancellationToken cancellation) => Counted.Run(() =>
    {
        var log = new PlaybackLog();
        var mixer = new InputMixer(scenario.Model.Derivations, scenario.Board);
        if (mixer.Implied.Count > 0)
        {
            log.Warnings.Add(
                $"This board forms {Wording.List(mixer.Implied)} from the other derivations' electrodes, " +
                "so results may differ from those of 'analyze'.");
        }

        var roomy = WithEnoughHeap(scenario, log);
        foreach (var (segment, frames) in RecordedFrames.BySegment(selection, mixer, scenario.Board.SampleRate))
        {
            new Playback(roomy, log, segment.Start) { OnHour = onHour }.Run(roomy, frames, cancellation);
        }

        return log;
    });

    public static PlaybackLog Play(Scenario scenario, WearerScript script, CancellationToken cancellation = default) => Counted.Run(() =>
    {
        var log = new PlaybackLog();
        var frames = SyntheticWearer.Frames(scenario.Board, script).Take((int)(script.Seconds * scenario.Board.SampleRate));
        var roomy = WithEnoughHeap(scenario, log);
        new Playback(roomy, log, offset: 0).Run(roomy, frames, cancellation);
        return log;
    });

    /// <summary>A model that the board would refuse for its size is still played, with a warning.</summary>
    private static Scenario WithEnoughHeap(Scenario scenario, PlaybackLog log)
    {
        var heap = HeapBudget.Measure(scenario);
        if (!heap.Fits)
        {
            log.Warnings.Add($"This model does not fit the board: {heap.Shortfall}. It is simulated with a larger heap.");
        }

        return scenario with { HeapBytes = heap.SufficientBytes };
    }

    private void Run(Scenario scenario, IEnumerable<int[]> frames, CancellationToken cancellation)
    {
        scenario.Boot(_device, frames, _offset);
        var (start, busyAtStart) = (_device.Clock.Now, _device.BusyTime - _device.Flash.StallTime);
        _device.LongestStep = 0;
        while (_device.FramesPlayed is null)
        {
            Advance(cancellation);
        }

        long played = _device.FramesPlayed.Value;
        int epochFrames = Timing.EpochSeconds * scenario.Board.SampleRate;
        long wholeEpochs = played / epochFrames;
        double end = _device.Seconds;
        while ((_epochs.LastOrDefault()?.Number ?? -1) < wholeEpochs - 1 && _device.Seconds < end + LongestWaitForLastEpoch)
        {
            Advance(cancellation);
        }

        // The state line follows the epoch that changed it.
        Advance(cancellation);
        _epochs.RemoveAll(epoch => epoch.Number >= wholeEpochs);
        if (_epochs.Count < wholeEpochs)
        {
            string due = Wording.Count(wholeEpochs, "epoch");
            _log.Warnings.Add($"The device reported only {_epochs.Count} of the {due} from {Wording.Number(_offset)} s on.");
            FillInUnreported(wholeEpochs, epochFrames, scenario.Model.Derivations.Length);
        }

        _log.Epochs.AddRange(_epochs.Select(ToEpoch));
        _log.States.AddRange(_states);
        _log.FramesPlayed += played;
        _log.FramesLost += _epochs.Sum(epoch => (long)epoch.FramesLost);
        _log.LongestStep = Math.Max(_log.LongestStep, _device.LongestStep);
        _log.BusySeconds += SimulatedClock.ToSeconds(_device.BusyTime - _device.Flash.StallTime - busyAtStart);
        _log.Seconds += SimulatedClock.ToSeconds(_device.Clock.Now - start);
    }

    /// <summary>An epoch of which the device said nothing was not judged, and all of its frames went to waste.</summary>
    private void FillInUnreported(long wholeEpochs, int epochFrames, int channels)
    {
        string[] codes = [.. Enumerable.Repeat(new string('-', CodeConverter.WordLength), channels)];
        Word<ChannelQuality>[] signals = [.. Enumerable.Repeat(ChannelQuality.Unknown, channels)];
        var lost = new EpochMessage(
            0, RiskLevel.Unknown, 0, RiskLevel.Unknown, Alarm: false, EpochQuality.FramesLost, epochFrames, codes, signals);
        var reported = _epochs.Select(epoch => epoch.Number).ToHashSet();
        _epochs.AddRange(Enumerable.Range(0, (int)wholeEpochs).Where(n => !reported.Contains(n)).Select(n => lost with { Number = n }));
        _epochs.Sort((a, b) => a.Number.CompareTo(b.Number));
    }

    private void Advance(CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var (hour, reboots) = (Hour, _device.Reboots);
        double seconds = _offset + _device.Seconds;
        _device.RunFor(WatchInterval);
        if (_device.Reboots > reboots)
        {
            _log.Reboots.Add(seconds);
        }

        if (Hour > hour)
        {
            OnHour?.Invoke(Hour);
        }

        if (_host.Link == LinkState.Lost != _isLinkLost)
        {
            _isLinkLost = !_isLinkLost;
            _log.LinkChanges.Add((_offset + _device.Seconds, _isLinkLost));
        }
    }

    private void Note(DeviceMessage message)
    {
        // The state line that follows an epoch tells whether its loss of signal is urgent.
        if (message is StateMessage { Urgent: true } && _epochs is [.., { Level: RiskLevel.Unknown } unjudged])
        {
            _urgentEpochs.Add(unjudged.Number);
        }

        switch (message)
        {
            case EpochMessage epoch:
                _epochs.Add(epoch with { Number = PlaceInRecording(epoch) });
                break;
            case TestedMessage tested:
                _log.SelfTest = tested;
                break;
            case StateMessage state when _states is not [.., { State: var last }]
                || last.State != state.State || last.Reason != state.Reason || !last.BadChannels.SequenceEqual(state.BadChannels):
                _states.Add(new(_offset + Math.Max(0, _device.Seconds), state));
                break;
        }
    }

    private long PlaceInRecording(EpochMessage epoch)
    {
        if (_device.Reboots != _rebootsSeen)
        {
            _rebootsSeen = _device.Reboots;
            _firstEpoch = (long)Math.Round(_device.Seconds / Timing.EpochSeconds) - 1 - epoch.Number;
        }

        return _firstEpoch + epoch.Number;
    }

    private Epoch ToEpoch(EpochMessage epoch) => new(
        _offset + (epoch.Number * Timing.EpochSeconds),
        epoch.Level,
        epoch.Score,
        epoch.SvdLevel,
        [.. epoch.Codes],
        epoch.Quality.Value ?? EpochQuality.NoSignal,
        [.. epoch.Signals.Select(signal => signal.Value ?? ChannelQuality.Unknown)],
        epoch.Alarm)
    {
        IsUrgent = _urgentEpochs.Contains(epoch.Number),
    };
}
