using EegEdge.Devices.Flashing;
using EegEdge.Firmware;
using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;
using EegEdge.Firmware.Loop;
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
public sealed class SimulatedDevice
{
    private const long LongestSkip = 4 * SimulatedClock.Millisecond;
    private const long WatchdogInterval = Watchdog.CheckMilliseconds * SimulatedClock.Millisecond;
    private const long RebootTime = 1500 * SimulatedClock.Millisecond;
    private const double LongestBootSeconds = 120;

    private readonly DeviceOptions _options;
    private readonly PriorityQueue<Action, double> _agenda = new();
    private FramePlayer? _player;
    private long? _origin;
    private long? _instructionsAtStep;
    private long _watchdogAt;
    private bool _isStarted;

    public SimulatedDevice(DeviceOptions options)
    {
        _options = options;
        Clock = new SimulatedClock(options.InstructionsPerSecond, options.ClockStart, options.Processor);
        Adc = new SimulatedAdc(Clock, Settings, options.ClockError, new ClockDrift(options.ClockDrift));
        Clock.WasRead += EndStep;
        Adc.WireOnly(options.WiredInputs);
        Flash = new SimulatedFlash(Clock, options.Files ?? Flashed(options));
        Panel = new SimulatedPanel(Clock, hasButton: Settings.ButtonPin != DeviceSettings.NoPin);
        Heap = new SimulatedHeap(Clock, (options.HeapBytes ?? options.Processor.HeapBytes) - BytesBesideFirmware(options), () => Firmware);
        Battery = new SimulatedBattery(Clock);
        Uart = new SimulatedUart(Clock, Settings.UartBaud);
        Console = new SimulatedConsole(Clock);
        Ble = new SimulatedBle(Clock, Settings.Passkey);

        using var counting = Clock.Tally.Collect();
        Firmware = CreateFirmware();
    }

    public DeviceSettings Settings => _options.Settings;

    /// <summary>A new one after each reboot.</summary>
    public Device Firmware { get; private set; }

    public SimulatedClock Clock { get; }

    internal SimulatedAdc Adc { get; }

    internal SimulatedFlash Flash { get; }

    internal SimulatedPanel Panel { get; }

    internal SimulatedHeap Heap { get; }

    internal SimulatedBattery Battery { get; }

    public SimulatedUart Uart { get; }

    internal SimulatedConsole Console { get; }

    internal SimulatedBle Ble { get; }

    /// <summary>While true the loop is stuck, and only the watchdog's thread runs. A reboot clears it.</summary>
    public bool IsHung { get; set; }

    public int Reboots { get; private set; }

    /// <summary>The nanoseconds spent in turns of the loop that did some work.</summary>
    public long BusyTime { get; private set; }

    /// <summary>The most IL instructions between two readings of the clock, with the chip converting throughout.</summary>
    public long LongestStep { get; set; }

    public long PinReads => Adc.PinReads + Panel.PinReads;

    /// <summary>The time in what is being played, which the chip's clock paces. It is 0 until <see cref="Boot"/>.</summary>
    public double Seconds => _origin is { } origin ? SimulatedClock.ToSeconds(Adc.Now - origin) * (1 + _options.ClockError) : 0;

    /// <summary>How many frames were played, once the last has been; null until then.</summary>
    public long? FramesPlayed => _player?.LengthIfEndedBy(Adc.Now);

    /// <summary>The heap that a board's image takes before the firmware has made anything.</summary>
    public static int BytesBesideFirmware(DeviceOptions options)
    {
        bool hasUart = options.Settings.UartTxPin != DeviceSettings.NoPin;
        bool hasBluetooth = options.Settings.Passkey != DeviceSettings.NoPasskey;
        return ImageFootprint.AssemblyHeapBytes(hasUart) + ImageFootprint.AdapterHeapBytes(hasUart, hasBluetooth)
            - options.Processor.BytesOutsideHeapFigure;
    }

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

        _origin = Adc.Converter.ReadyAt(1);
        _player = new FramePlayer(frames, _origin.Value, Adc.Converter.Period);
        Adc.Signal = _player.CodeAt;
        return this;
    }

    /// <summary>Does something to the device when <see cref="Seconds"/> reaches a value, between two turns of the loop.</summary>
    public void At(double seconds, Action action) =>
        _agenda.Enqueue(action, _origin is null ? throw new InvalidOperationException("Boot the device first.") : seconds);

    public void RunFor(double seconds) => RunUntil(null, seconds);

    /// <returns>Whether the condition, which is tested after every turn of the loop, came true in time.</returns>
    public bool RunUntil(Func<bool>? condition, double limitSeconds)
    {
        long end = Clock.Now + SimulatedClock.FromSeconds(limitSeconds);
        using var counting = Clock.Tally.Collect();
        for (long now = Clock.Now; now < end; now = Clock.Now)
        {
            if (!_isStarted)
            {
                Start();
            }
            else if (_agenda.TryPeek(out _, out double due) && Seconds >= due)
            {
                _agenda.Dequeue()();
            }
            else if (now >= _watchdogAt)
            {
                CheckWatchdog();
            }
            else if (IsHung)
            {
                Clock.Wait(LongestSkip);
            }
            else
            {
                Turn(now);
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

    private Device CreateFirmware()
    {
        var stored = SettingsStore.Load(Flash) ?? throw new InvalidDataException("The simulated device's flash holds no usable settings.");
        var board = new Board(Adc, Clock, Flash, Panel, Heap)
        {
            Uart = _options.HasUart ? Uart : null,
            Console = Console,
            Ble = stored.Passkey == DeviceSettings.NoPasskey ? null : Ble,
            Battery = stored.BatteryPin == DeviceSettings.NoPin ? null : Battery,
        };
        return new Device(board, () => _options.BuiltInModel, stored);
    }

    private void Start()
    {
        _isStarted = true;
        Firmware.Start();
        ScheduleWatchdog();
    }

    private void Turn(long start)
    {
        if (Firmware.RunOnce())
        {
            BusyTime += Clock.Now - start;
        }
        else
        {
            SkipRest();
        }
    }

    private void EndStep()
    {
        long instructions = Clock.Tally.Instructions;
        bool isConverting = Adc.Converter.IsRunning;
        if (isConverting && _instructionsAtStep is { } before)
        {
            LongestStep = Math.Max(LongestStep, instructions - before);
        }

        _instructionsAtStep = isConverting ? instructions : null;
    }

    /// <summary>Skips whole idle turns only, so that the loop wakes exactly as late as a spinning one would.</summary>
    private void SkipRest()
    {
        long turn = Math.Max(Clock.IdleTurn, SimulatedClock.Microsecond);
        long rest = Math.Min((Firmware.RestsUntil * SimulatedClock.Microsecond) - Clock.Now, LongestSkip);
        Clock.Wait((rest + turn - 1) / turn * turn);
    }

    private void ScheduleWatchdog() => Clock.TimerDueAt = _watchdogAt = Clock.Now + WatchdogInterval;

    private void CheckWatchdog()
    {
        // The clock charges for the timer in the middle of the next turn, unless it has just done so.
        long unpaid = Clock.TimerDueAt;
        ScheduleWatchdog();
        Clock.TimerDueAt = Math.Min(unpaid, Clock.TimerDueAt);
        if (Firmware.Watchdog.HasLoopHung())
        {
            Firmware.Watchdog.LogReboot(Watchdog.Hang);
            Reboot();
        }
    }

    private void Reboot()
    {
        Reboots++;
        IsHung = _isStarted = Ble.IsConnected = false;
        Panel.SetLed(false);
        Panel.SetBuzzer(false);
        Adc.SelectChips(0);
        Array.ForEach([AdcPin.Start, AdcPin.Reset, AdcPin.PowerDown, AdcPin.ClockSelect], pin => Adc.Drive(pin, high: false));
        Clock.Wait(RebootTime);
        Firmware = CreateFirmware();
    }
}
