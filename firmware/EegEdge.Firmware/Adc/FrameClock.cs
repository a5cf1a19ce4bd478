using EegEdge.Firmware.Hardware;

namespace EegEdge.Firmware.Adc;

/// <summary>Numbers the chip's conversions, read or not, since the chip itself gives no sign of a missed one.</summary>
/// <remarks>
/// A frame is "on the edge" when it and the one before each ended an idle wait, about a period apart: it was then seen as DRDY
/// fell. Such frames fix the chip's phase and measure its period, so an oscillator that is off never adds up to a false loss.
/// For any other frame the count leans low, and the next frame on the edge makes it up. A pulse counter has the last word.
/// </remarks>
internal sealed class FrameClock
{
    /// <summary>The newest frame's number, in sample periods since boot. Like the next two it is a field, to save a call a frame.</summary>
    public long Number;

    /// <summary>True when the loop has been too busy to see an edge for a while, and should idle until it has.</summary>
    public bool WantsIdle;

    /// <summary>Set when <see cref="AtCheckpoint"/> or <see cref="IsRacing"/> is; the owner clears it.</summary>
    public bool NeedsAttention;

    // Times are in 1/256 µs, so that the period keeps its fraction.
    private const int FractionBits = 8;
    private const int FirstCheckpoint = 8;
    private const int CheckpointInterval = 256;
    private const int PeriodMemory = 1024;
    private const int IdleCycle = 64;
    private const int IdleFrames = 8;

    private readonly IPulseCounter? _pulses;
    private readonly long _shortestGap;
    private readonly long _longestGap;
    private long _period;
    private long _periodWeight;
    private long _edge;
    private long _lastRead;
    private bool _waitedBefore;
    private bool _phaseKnown;
    private bool _started;
    private int _hurriedReads;

    private bool _hasCheckpoint;
    private long _checkpointEdge;
    private long _checkpointNumber;
    private int _checkpointPulses;
    private long _untilCheckpoint;

    public FrameClock(int sampleRate, IPulseCounter? pulses)
    {
        _pulses = pulses;
        _period = (1_000_000L << FractionBits) / sampleRate;
        _shortestGap = _period * 11 / 16;
        _longestGap = _period * 21 / 16;
    }

    /// <summary>The chip's sample rate as measured against the processor's clock.</summary>
    public int Millihertz => (int)((1_000_000_000L << FractionBits) / _period);

    /// <summary>Set about once a second, by a frame on the edge; the owner clears it.</summary>
    public bool AtCheckpoint { get; set; }

    /// <summary>True when DRDY has claimed more frames than the chip can make, as when it is stuck low.</summary>
    public bool IsRacing => _hurriedReads > 2;

    /// <summary>Call when conversions stop: they will come back at another phase.</summary>
    public void ForgetPhase()
    {
        _phaseKnown = false;
        _hasCheckpoint = false;
        _waitedBefore = false;
        _hurriedReads = 0;
        _untilCheckpoint = 0;
        WantsIdle = false;
    }

    /// <summary>Numbers a frame that is ready now, and returns how many were missed before it.</summary>
    public int Observe(long microseconds, bool waited)
    {
        long now = microseconds << FractionBits;
        long gap = now - _lastRead;
        bool onEdge = waited && _waitedBefore && gap > _shortestGap && gap < _longestGap;
        _lastRead = now;
        _waitedBefore = waited;

        // The usual frame is the next one, with nothing else due; this path is most of the loop's fixed cost.
        long period = _period;
        long edge = _edge + period;
        if (--_untilCheckpoint > 0 && now - edge < (onEdge ? period >> 1 : period) && gap > period >> 1)
        {
            _edge = onEdge || edge > now ? now : edge;
            _hurriedReads = 0;
            Number++;
            return 0;
        }

        return ObserveCarefully(now, gap, onEdge);
    }

    /// <summary>While conversions are stopped, numbers the frames that should have come by now, and returns how many.</summary>
    public int SkipOverdue(long microseconds)
    {
        long overdue = _started ? (((microseconds << FractionBits) - _edge) / _period) - 1 : 0;
        if (overdue <= 0)
        {
            return 0;
        }

        _edge += overdue * _period;
        Number += overdue;
        return (int)overdue;
    }

    private int ObserveCarefully(long now, long gap, bool onEdge)
    {
        _hurriedReads = gap > _period >> 1 ? 0 : _hurriedReads + 1;
        bool exact = onEdge || !_phaseKnown;
        long periods = _started ? (now - _edge + (exact ? _period / 2 : -_period / 32)) / _period : 1;
        if (periods < 1)
        {
            periods = 1;
        }

        if (periods > 1 && _untilCheckpoint > 0 && _pulses != null)
        {
            _untilCheckpoint = 0;
        }

        if (onEdge && _untilCheckpoint <= 0)
        {
            periods = TakeCheckpoint(now, periods);
        }

        long edge = _edge + (periods * _period);
        _edge = exact || edge > now ? now : edge;
        _started = true;
        _phaseKnown = true;

        // Idling is rationed, so that a processor too slow ever to see an edge still gets its other work done.
        WantsIdle = _untilCheckpoint < 0 && -_untilCheckpoint % IdleCycle >= IdleCycle - IdleFrames;
        NeedsAttention = AtCheckpoint || IsRacing;
        Number += periods;
        return (int)periods - 1;
    }

    private long TakeCheckpoint(long now, long periods)
    {
        int pulses = _pulses == null ? 0 : _pulses.Read();
        if (_hasCheckpoint)
        {
            long counted = pulses - _checkpointPulses - (Number - _checkpointNumber);
            if (counted >= 1)
            {
                periods = counted;
            }

            long frames = Number + periods - _checkpointNumber;
            _period = ((_period * _periodWeight) + now - _checkpointEdge) / (_periodWeight + frames);
            _periodWeight = _periodWeight + frames < PeriodMemory ? _periodWeight + frames : PeriodMemory;
            AtCheckpoint = _periodWeight >= CheckpointInterval;
        }

        _hasCheckpoint = true;
        _checkpointEdge = now;
        _checkpointNumber = Number + periods;
        _checkpointPulses = pulses;
        _untilCheckpoint = _periodWeight < CheckpointInterval ? _periodWeight + FirstCheckpoint : CheckpointInterval;
        return periods;
    }
}
