using EegEdge.Devices.Flashing;
using EegEdge.Firmware;
using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;
using EegEdge.Firmware.Storage;
using EegEdge.Simulator.Chip;
using EegEdge.Simulator.Counting;
using EegEdge.Simulator.Peripherals;
using EegEdge.Simulator.Signals;

namespace EegEdge.Simulator;

/// <summary>
/// The real firmware on simulated hardware. Inside <see cref="Counted.Run{T}"/> its instructions take time; outside, only its
/// calls to the hardware do. Nothing happens between calls of the Run methods, and nothing depends on the wall clock.
/// </summary>
internal sealed class SimulatedDevice
{
    private const long LongestSkip = 4 * SimulatedClock.Millisecond;
    private const double LongestBootSeconds = 120;

    private readonly PriorityQueue<Action, long> _agenda = new();
    private FramePlayer? _player;
    private bool _isStarted;

    public SimulatedDevice(DeviceOptions options)
    {
        Settings = options.Settings;
        Clock = new SimulatedClock(options.InstructionsPerSecond, options.ClockStart);
        Adc = new SimulatedAdc(Clock, Settings, options.ClockError);
        Flash = new SimulatedFlash(Clock, options.Files ?? Flashed(options));
        Panel = new SimulatedPanel(Clock);
        Heap = new SimulatedHeap(() => Firmware!);
        Uart = new SimulatedUart(Clock, Settings.UartBaud);
        Console = SimulatedUart.Console(Clock);
        Ble = new SimulatedBle(Clock, Settings.Passkey);

        using var counting = Clock.Tally.Collect();
        var stored = SettingsStore.Load(Flash) ?? throw new InvalidDataException("The simulated device's flash holds no usable settings.");
        var board = new Board(Adc, Clock, Flash, Panel, Heap)
        {
            PulseCounter = stored.UsePulseCounter ? Adc : null,
            Uart = Uart,
            Console = Console,
            Ble = stored.Passkey == DeviceSettings.NoPasskey ? null : Ble,
        };
        Firmware = new Device(board, stored, options.BuiltInModel);
    }

    public DeviceSettings Settings { get; }

    public Device Firmware { get; }

    public SimulatedClock Clock { get; }

    public SimulatedAdc Adc { get; }

    public SimulatedFlash Flash { get; }

    public SimulatedPanel Panel { get; }

    public SimulatedHeap Heap { get; }

    /// <summary>Fitted even on a board that has no pins for one.</summary>
    public SimulatedUart Uart { get; }

    public SimulatedUart Console { get; }

    public SimulatedBle Ble { get; }

    /// <summary>The nanoseconds spent in turns of the loop that did some work.</summary>
    public long BusyTime { get; private set; }

    /// <summary>The clock's reading at the first frame that was monitored; null until <see cref="Boot"/>.</summary>
    public long? Origin { get; private set; }

    /// <summary>Seconds since <see cref="Origin"/>, which is the time in what is being played.</summary>
    public double Seconds => SimulatedClock.ToSeconds(Clock.Now - (Origin ?? Clock.Now));

    /// <summary>How many frames were played, once the last has been; null until then.</summary>
    public long? FramesPlayed => _player?.LengthIfEndedBy(Clock.Now);

    /// <summary>Runs through the self-test, until the first monitored frame is on its way.</summary>
    /// <param name="frames">Each input's code, frame after frame from that one on; the last is held. An array may be reused.</param>
    public SimulatedDevice Boot(IEnumerable<int[]> frames)
    {
        if (!RunUntil(() => Firmware.IsMonitoring && Adc.Converter.IsRunning, LongestBootSeconds))
        {
            throw new InvalidDataException(
                $"The simulated device did not start monitoring within {LongestBootSeconds} s ({Firmware.Status.Reason}); " +
                "give it a faster processor.");
        }

        Origin = Adc.Converter.ReadyAt(1);
        _player = new FramePlayer(frames, Origin.Value, Adc.Converter.Period);
        Adc.Signal = _player.CodeAt;
        return this;
    }

    /// <summary>Does something to the device when <see cref="Seconds"/> reaches a value, between two turns of the loop.</summary>
    public void At(double seconds, Action action)
    {
        long origin = Origin ?? throw new InvalidOperationException("Boot the device first.");
        _agenda.Enqueue(action, origin + SimulatedClock.FromSeconds(seconds));
    }

    public void RunFor(double seconds) => RunUntil(null, seconds);

    /// <returns>Whether the condition, which is tested after every turn of the loop, came true in time.</returns>
    public bool RunUntil(Func<bool>? condition, double limitSeconds)
    {
        long end = Clock.Now + SimulatedClock.FromSeconds(limitSeconds);
        using var counting = Clock.Tally.Collect();
        if (!_isStarted)
        {
            _isStarted = true;
            Firmware.Start();
        }

        for (long now = Clock.Now; now < end; now = Clock.Now)
        {
            long next = _agenda.TryPeek(out _, out long due) ? Math.Min(due, end) : end;
            if (now >= next)
            {
                _agenda.Dequeue()();
            }
            else if (Firmware.RunOnce())
            {
                BusyTime += Clock.Now - now;
            }
            else
            {
                SkipIdleTurns(now, next);
            }

            if (condition is not null && IsTrue(condition))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsTrue(Func<bool> condition)
    {
        using var uncounted = Tally.Suspend();
        return condition();
    }

    private static Dictionary<string, byte[]> Flashed(DeviceOptions options) =>
        DeviceFiles.Build(options.Settings, options.StoredModel).Where(file => file.Content is not null)
            .ToDictionary(file => file.Name, file => file.Content!);

    /// <summary>Skips whole idle turns only, so that the next frame is seen exactly as late as a spinning loop would see it.</summary>
    private void SkipIdleTurns(long turnStart, long limit)
    {
        long now = Clock.Now;
        long turn = Math.Max(now - turnStart, SimulatedClock.Microsecond);
        long idle = Math.Min(Math.Min(Adc.NextFrameAt(turnStart), limit), now + LongestSkip) - now;
        Clock.Wait(now == turnStart ? Math.Max(idle, turn) : idle / turn * turn);
    }
}
