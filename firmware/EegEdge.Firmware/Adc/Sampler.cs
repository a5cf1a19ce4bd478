using EegEdge.Firmware.Bookkeeping;
using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Adc;

/// <summary>Keeps frames coming from the chosen source: it brings the chip up, reads it, and restarts it when it fails.</summary>
internal sealed class Sampler
{
    // These are fields because every frame uses them, and a property costs a call.
    public readonly FrameClock Clock;

    /// <summary>The frame that <see cref="Attend"/> fills.</summary>
    public readonly ushort[] Frame;

    /// <summary>The last good frame's mask of inputs with a loose electrode.</summary>
    public int LeadOff;

    /// <summary>Frames read with a wrong status word. Whoever accounts for them clears this.</summary>
    public int BadFrames;

    // A stopped chip finishes its conversion first.
    private const int StopMicroseconds = 10_000;
    private const int RetryMicroseconds = 300_000;
    private const int MostBadFramesInARow = 16;
    private const int FramesPerRegisterCheck = 200;
    private const int PoweredUp = -1;

    private readonly IAdcPort _port;
    private readonly IClock _time;
    private readonly FrameReader _reader;
    private readonly DeviceCounters _counters;
    private Phase _phase;
    private InputSource _source;
    private int _powerUpStage;
    private long _waitUntil;
    private long _nextRegisterCheck;
    private int _badInARow;

    public Sampler(Board board, DeviceSettings settings, InputMap inputs, FrameClock clock, DeviceCounters counters)
    {
        _port = board.Adc;
        _time = board.Clock;
        _counters = counters;
        Clock = clock;
        Inputs = inputs;
        Chip = new Ads1299(board.Adc, settings, inputs);
        _reader = new FrameReader(board.Adc, settings, inputs);
        Frame = _reader.Frame;
        _waitUntil = _time.Microseconds() + StopMicroseconds;
    }

    private enum Phase
    {
        Stopped,
        Starting,
        Converting,
    }

    public Ads1299 Chip { get; }

    public InputMap Inputs { get; }

    public bool IsConverting => _phase == Phase.Converting;

    /// <summary>Why the chip was last restarted, until it has given good frames for a while and passed a register check.</summary>
    public Reason Fault { get; private set; }

    /// <summary>Registers that did not read back when they were last written.</summary>
    public int RegisterMismatches { get; private set; }

    /// <summary>Asks for frames from a source. They begin some ticks later.</summary>
    public void Start(InputSource source)
    {
        Stop();
        _source = source;
        _phase = Phase.Starting;
    }

    public void Stop()
    {
        if (IsConverting)
        {
            Clock.Stop();
            Chip.Stop();
            _waitUntil = _time.Microseconds() + StopMicroseconds;
        }

        _phase = Phase.Stopped;
    }

    /// <summary>Moves the power-up along. Call it every few tens of milliseconds.</summary>
    public void Tick(long now)
    {
        if (_phase != Phase.Starting || now < _waitUntil)
        {
            return;
        }

        if (_powerUpStage == PoweredUp)
        {
            BeginConverting();
        }
        else
        {
            PowerUpFurther();
        }
    }

    /// <summary>Looks at DRDY or reads the frame, whichever the clock is due for.</summary>
    /// <returns>Whether <see cref="Frame"/> now holds a good frame, which the clock has numbered.</returns>
    public bool Attend(long now)
    {
        bool isCheck = Clock.IsAwaitingEdge;
        if (isCheck && !HasSeenEdge(now))
        {
            return false;
        }

        int leadOff = _reader.Read();
        if (!Clock.ConfirmRead(_time.Microseconds()))
        {
            return false;
        }

        if (leadOff == FrameReader.BadFrame)
        {
            NoteBadFrame();
            return false;
        }

        LeadOff = leadOff;
        _badInARow = 0;

        // Register traffic raises DRDY, so it is safe only just after an edge.
        return !isCheck || Clock.Number < _nextRegisterCheck || AreRegistersIntact();
    }

    private bool HasSeenEdge(long now)
    {
        switch (_port.IsDataReady() ? Clock.SawLow(now, _time.Microseconds()) : Clock.SawHigh(now))
        {
            case EdgeFinding.Fell:
                return true;
            case EdgeFinding.FellUnseen:
                _ = _reader.Read();
                break;
            case EdgeFinding.Slipped:
                _counters.PhaseSlips++;
                break;
            case EdgeFinding.Stuck:
                Fail(Reason.NoData);
                break;
            case EdgeFinding.TooSlow:
                Fail(Reason.Overload);
                break;
        }

        return false;
    }

    private void NoteBadFrame()
    {
        BadFrames++;
        if (++_badInARow < MostBadFramesInARow)
        {
            // A chip that has stopped gives bad frames too, and only DRDY tells the two apart.
            Clock.CheckSoon();
        }
        else
        {
            Fail(_reader.LooksReset ? Reason.ChipReset : Reason.BadFrames);
        }
    }

    private bool AreRegistersIntact()
    {
        _nextRegisterCheck = Clock.Number + FramesPerRegisterCheck;
        if (!Chip.IsStillConfigured())
        {
            Fail(Reason.ChipReset);
            return false;
        }

        _reader.HoldChipSelect();
        Fault = Reason.None;
        return true;
    }

    private void PowerUpFurther()
    {
        int wait = Chip.PowerUp(_powerUpStage++);
        if (wait == Ads1299.WrongId)
        {
            Fail(Reason.NoChip);
            return;
        }

        _waitUntil = _time.Microseconds() + wait;
        _powerUpStage = wait == Ads1299.Ready ? PoweredUp : _powerUpStage;
    }

    private void BeginConverting()
    {
        RegisterMismatches = Chip.Configure(_source);
        if (RegisterMismatches > 0)
        {
            Fail(Reason.Registers);
            return;
        }

        _badInARow = 0;
        _nextRegisterCheck = Clock.Number + FramesPerRegisterCheck;
        _phase = Phase.Converting;
        Chip.Start();
        _reader.HoldChipSelect();
        Clock.Start();
    }

    // Nothing is sent to the chip here: its state is unknown, and the power-up order resets it.
    private void Fail(Reason reason)
    {
        _waitUntil = _time.Microseconds() + (IsConverting ? 0 : RetryMicroseconds);
        _phase = Phase.Starting;
        _powerUpStage = 0;
        Clock.Stop();
        Fault = reason;
        _counters.ChipRestarts++;
    }
}
