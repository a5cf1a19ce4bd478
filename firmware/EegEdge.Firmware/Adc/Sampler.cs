using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;
using EegEdge.Firmware.States;

namespace EegEdge.Firmware.Adc;

/// <summary>Keeps frames coming from the chosen source: it brings the chip up, watches it, and restarts it when it fails.</summary>
internal sealed class Sampler
{
    /// <summary>The frame that <see cref="Read"/> fills. This and the other public fields are read for every frame.</summary>
    public readonly byte[] Frame;

    public readonly FrameClock Clock;

    public bool IsConverting;

    /// <summary>Frames missed just before the last <see cref="Read"/>, and that frame too if it was bad.</summary>
    public int Missed;

    // A stopped chip finishes its conversion, and its first frame after a start takes 20 ms at the slowest clock.
    private const int StopMicroseconds = 10_000;
    private const int SilenceMicroseconds = 100_000;
    private const int RetryMicroseconds = 300_000;
    private const int MostBadFramesInARow = 16;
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

    /// <summary>Why the chip was last restarted, until it has given a second of good frames.</summary>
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
            // After a long pause of the processor's own a frame is waiting, and the chip is not to blame.
            if (now - _lastFrameTime > SilenceMicroseconds && !_port.IsDataReady())
            {
                Fail(Reason.NoData);
            }
        }
        else if (_wanted && now >= _waitUntil)
        {
            Advance();
        }
    }

    /// <summary>Reads the frame that DRDY announced, and sets <see cref="Missed"/>.</summary>
    /// <param name="waited">Whether the loop was idle until this frame came.</param>
    /// <returns>The mask of inputs with a loose electrode, or <see cref="FrameReader.BadFrame"/>.</returns>
    public int Read(bool waited)
    {
        long now = _lastFrameTime = _time.Microseconds();
        int leadOff = _reader.Read(Frame);
        FrameClock clock = Clock;
        Missed = clock.Observe(now, waited);
        if (leadOff == FrameReader.BadFrame || clock.NeedsAttention)
        {
            return Inspect(leadOff);
        }

        _badInARow = 0;
        return leadOff;
    }

    private int Inspect(int leadOff)
    {
        bool atCheckpoint = Clock.AtCheckpoint;
        Clock.AtCheckpoint = false;
        Clock.NeedsAttention = false;
        if (leadOff == FrameReader.BadFrame || Clock.IsRacing)
        {
            Missed++;
            if (Clock.IsRacing)
            {
                Fail(Reason.NoData);
            }
            else if (++_badInARow >= MostBadFramesInARow)
            {
                Fail(Reason.BadFrames);
            }

            return FrameReader.BadFrame;
        }

        // Register traffic clears DRDY, so it is safe only here, just after an edge.
        if (atCheckpoint && !Chip.IsStillConfigured())
        {
            Fail(Reason.ChipReset);
        }
        else if (atCheckpoint)
        {
            _reader.HoldChipSelect();
            Fault = Reason.None;
        }

        return leadOff;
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
