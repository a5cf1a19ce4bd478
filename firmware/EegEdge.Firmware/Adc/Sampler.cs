using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Adc;

/// <summary>Keeps frames coming from the chosen source: it brings the chip up, watches it, and restarts it when it fails.</summary>
internal sealed class Sampler
{
    /// <summary>The frame that <see cref="Read"/> fills. This and the other public fields are read for every frame.</summary>
    public readonly byte[] Frame;

    public readonly FrameClock Clock;

    public bool IsConverting;

    /// <summary>Frames missed just before the last unusual one.</summary>
    public int Missed;

    /// <summary>That frame's mask of inputs with a loose electrode, or <see cref="FrameReader.BadFrame"/>.</summary>
    public int LeadOff;

    // A stopped chip finishes its conversion, and its first frame after a start takes 20 ms at the slowest clock.
    private const int StopMicroseconds = 10_000;
    private const int SilenceMicroseconds = 100_000;
    private const int RetryMicroseconds = 300_000;
    private const int MostBadFramesInARow = 16;
    private const int FramesPerRegisterCheck = 200;
    private const int PoweredUp = -1;

    private readonly IAdcPort _port;
    private readonly IClock _time;
    private readonly FrameReader _reader;
    private readonly DeviceCounters _counters;
    private InputSource _source;
    private bool _wanted;
    private int _powerUpStage;
    private long _waitUntil;
    private long _lastFrameTime;
    private long _lastFrameNumber;
    private long _nextRegisterCheck;
    private long _lastBad;
    private int _badInARow;

    public Sampler(Board board, DeviceSettings settings, InputMap inputs, FrameClock clock, DeviceCounters counters)
    {
        _port = board.Adc;
        _time = board.Clock;
        _counters = counters;
        Clock = clock;
        Inputs = inputs;
        Chip = new Ads1299(board.Adc, settings, Inputs);
        _reader = new FrameReader(board.Adc, settings, Inputs);
        Frame = _reader.Frame;
        _waitUntil = _time.Microseconds() + StopMicroseconds;
    }

    public Ads1299 Chip { get; }

    public InputMap Inputs { get; }

    /// <summary>Why the chip was last restarted, until it has given good frames for a while and passed a register check.</summary>
    public Reason Fault { get; private set; }

    /// <summary>Registers that did not read back when they were last written.</summary>
    public int RegisterMismatches { get; private set; }

    /// <summary>Asks for frames from a source. They begin some ticks later.</summary>
    public void Start(InputSource source)
    {
        Stop();
        _source = source;
        _wanted = true;
    }

    public void Stop()
    {
        _wanted = false;
        if (IsConverting)
        {
            IsConverting = false;
            Clock.ForgetPhase();
            Chip.Stop();
            _waitUntil = _time.Microseconds() + StopMicroseconds;
        }
    }

    /// <summary>Moves the power-up along, or notices silence. Call it every few tens of milliseconds.</summary>
    public void Tick(long now)
    {
        if (IsConverting)
        {
            WatchForSilence(now);
        }
        else if (_wanted && now >= _waitUntil)
        {
            Advance();
        }
    }

    /// <summary>Reads the frame that DRDY announced.</summary>
    /// <param name="waited">Whether the loop was idle until this frame came.</param>
    /// <returns>True for the usual frame. Otherwise <see cref="Missed"/> and <see cref="LeadOff"/> tell more.</returns>
    public bool Read(bool waited)
    {
        bool onTime = Clock.Observe(_time.Microseconds(), waited);
        int leadOff = _reader.Read(Frame);
        if (onTime && leadOff == 0)
        {
            return true;
        }

        Inspect(onTime, leadOff);
        return false;
    }

    private void WatchForSilence(long now)
    {
        if (Clock.Number != _lastFrameNumber)
        {
            _lastFrameNumber = Clock.Number;
            _lastFrameTime = now;
        }

        // After a long pause of the processor's own a frame is waiting, and the chip is not to blame.
        if (now - _lastFrameTime > SilenceMicroseconds && !_port.IsDataReady())
        {
            Fail(Reason.NoData);
        }
    }

    private void Inspect(bool onTime, int leadOff)
    {
        FrameClock clock = Clock;
        Missed = onTime ? 0 : clock.Missed;
        LeadOff = leadOff;
        if (!onTime && clock.IsRacing)
        {
            LeadOff = FrameReader.BadFrame;
            Fail(Reason.NoData);
        }
        else if (leadOff == FrameReader.BadFrame)
        {
            _badInARow = clock.Number - Missed == _lastBad + 1 ? _badInARow + 1 : 1;
            _lastBad = clock.Number;
            if (_badInARow >= MostBadFramesInARow)
            {
                Fail(_reader.LooksReset ? Reason.ChipReset : Reason.BadFrames);
            }
        }
        else if (!onTime && clock.AtCheckpoint && clock.Number >= _nextRegisterCheck)
        {
            CheckRegisters();
        }
    }

    // Register traffic clears DRDY, so it is safe only just after an edge.
    private void CheckRegisters()
    {
        _nextRegisterCheck = Clock.Number + FramesPerRegisterCheck;
        if (Chip.IsStillConfigured())
        {
            _reader.HoldChipSelect();
            Fault = Reason.None;
        }
        else
        {
            Fail(Reason.ChipReset);
        }
    }

    private void Advance()
    {
        if (_powerUpStage != PoweredUp)
        {
            int wait = Chip.PowerUp(_powerUpStage++);
            if (wait == Ads1299.WrongId)
            {
                Fail(Reason.NoChip);
                return;
            }

            _waitUntil = _time.Microseconds() + wait;
            _powerUpStage = wait == Ads1299.Ready ? PoweredUp : _powerUpStage;
            return;
        }

        RegisterMismatches = Chip.Configure(_source);
        if (RegisterMismatches > 0)
        {
            Fail(Reason.Registers);
            return;
        }

        _badInARow = 0;
        _nextRegisterCheck = Clock.Number + FramesPerRegisterCheck;
        Chip.Start();
        _reader.HoldChipSelect();
        _lastFrameTime = _time.Microseconds();
        IsConverting = true;
    }

    // Nothing is sent to the chip here: its state is unknown, and the power-up order resets it.
    private void Fail(Reason reason)
    {
        _waitUntil = _time.Microseconds() + (IsConverting ? 0 : RetryMicroseconds);
        IsConverting = false;
        Clock.ForgetPhase();
        Fault = reason;
        _powerUpStage = 0;
        _counters.ChipRestarts++;
    }
}
