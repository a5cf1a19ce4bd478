using EegEdge.Firmware.Hardware;

namespace EegEdge.Firmware.Adc;

/// <summary>Numbers the chip's conversions, read or not, since the chip itself gives no sign of a missed one.</summary>
/// <remarks>
/// It predicts when each frame falls due, and one that is read a whole period late means a loss. That count leans low, and later
/// frames make it up. About once a second it takes a checkpoint at a frame "on the edge": one that ended an idle wait a period
/// after another that did, and so was seen as DRDY fell. Checkpoints fix the chip's phase and measure its period, so that an
/// oscillator which is off never adds up to a false loss. A pulse counter, if there is one, has the last word there.
/// </remarks>
internal sealed class FrameClock(int sampleRate, IPulseCounter? pulses)
{
    /// <summary>The newest frame's number, in sample periods since boot. This and the next are fields, to save a call a turn.</summary>
    public long Number;

    /// <summary>True when the loop has been too busy to see an edge for a while, and should idle until it has.</summary>
    public bool WantsIdle;

    // Times are in 1/256 µs, so that the period keeps its fraction.
    private const int FractionBits = 8;
    private const long Second = 1_000_000L << FractionBits;

    // The rest are in frames.
    private const int ShortestStretch = 6;
    private const int Calibration = 100;
    private const int PeriodMemory = 1024;
    private const int IdleCycle = 32;
    private const int IdleFrames = 12;
    private const int MostEarlyInARow = 2;

    private long _period = Second / sampleRate;
    private long _periodWeight;
    private long _due;
    private long _lastWaitEnded;
    private bool _started;
    private bool _phaseKnown;
    private int _earlyInARow;
    private long _lastEarly;

    private long _nextCheckpoint;
    private bool _hasCheckpoint;
    private long _checkpointTime;
    private long _checkpointNumber;
    private int _checkpointPulses;

    /// <summary>The frames missed before the last unusual one.</summary>
    public int Missed { get; private set; }

    /// <summary>Whether the last unusual frame was a checkpoint, which leaves most of a period before the next frame.</summary>
    public bool AtCheckpoint { get; private set; }

    /// <summary>True when DRDY has claimed more frames than the chip can make, as when it is stuck low.</summary>
    public bool IsRacing => _earlyInARow > MostEarlyInARow;

    /// <summary>Whether the period has been measured well enough to count across a gap.</summary>
    public bool IsCalibrated => _periodWeight >= Calibration;

    /// <summary>The chip's sample rate as measured against the processor's clock.</summary>
    public int Millihertz => (int)(1000 * Second / _period);

    /// <summary>Measures the period afresh.</summary>
    public void Recalibrate() => _periodWeight = 0;

    /// <summary>Gives up a measurement that has too few edges behind it. Later checkpoints still refine the period.</summary>
    public void AssumeNominalPeriod()
    {
        _period = Second / sampleRate;
        _periodWeight = Calibration;
    }

    /// <summary>Call when conversions stop: they will come back at another phase.</summary>
    public void ForgetPhase()
    {
        _phaseKnown = _hasCheckpoint = WantsIdle = false;
        _earlyInARow = 0;
        _nextCheckpoint = 0;
    }

    /// <summary>Numbers a frame that is ready now.</summary>
    /// <param name="waited">Whether the loop was idle until it came.</param>
    /// <returns>True for the usual frame: the next one, on time, and no checkpoint.</returns>
    public bool Observe(long microseconds, bool waited)
    {
        long late = (microseconds << FractionBits) - _due;
        if (++Number < _nextCheckpoint && late >= 0 && late < _period)
        {
            _due += _period;
            return true;
        }

        return ObserveCarefully(microseconds << FractionBits, late, waited);
    }

    /// <summary>While conversions are stopped, numbers the frames that should have come by now, and returns how many.</summary>
    public int SkipOverdue(long microseconds)
    {
        long overdue = _started ? ((microseconds << FractionBits) - _due) / _period : 0;
        if (overdue <= 0)
        {
            return 0;
        }

        _due += overdue * _period;
        Number += overdue;
        return (int)overdue;
    }

    // Waiting for an edge is kept cheap too: a slow processor would otherwise never catch up with one.
    private bool ObserveCarefully(long now, long late, bool waited)
    {
        long period = _period;
        bool onEdge = false;
        if (waited)
        {
            long gap = (now - _lastWaitEnded) * 16 / period;
            onEdge = gap is >= 11 and < 21;
            _lastWaitEnded = now;
        }

        bool isUsual = !onEdge && late < period && late > -period / 2 && _phaseKnown;
        if (isUsual)
        {
            _due = (late < 0 ? now : _due) + period;
        }
        else
        {
            Recount(now, onEdge);
        }

        // The loop usually falls idle by itself, so it gets some time. After that, idling is rationed, so that a processor
        // too slow ever to see an edge still gets its other work done.
        long overdue = Number - _nextCheckpoint - (_periodWeight / 16);
        WantsIdle = overdue >= 0 && overdue % IdleCycle < IdleFrames;
        return isUsual;
    }

    private void Recount(long now, bool onEdge)
    {
        long period = _period;
        long late = _started ? now - _due : 0;
        if (late < -period / 2)
        {
            _earlyInARow = Number == _lastEarly + 1 ? _earlyInARow + 1 : 1;
            _lastEarly = Number;
        }

        bool exact = onEdge || !_phaseKnown;
        long missed = late <= 0 ? 0 : (late + (exact ? period / 2 : -period / 32)) / period;
        _nextCheckpoint = !_phaseKnown || (missed > 0 && pulses != null && _nextCheckpoint > Number) ? Number + missed : _nextCheckpoint;
        AtCheckpoint = onEdge && Number + missed >= _nextCheckpoint;
        missed = AtCheckpoint ? TakeCheckpoint(now, missed) : missed;

        long edge = _due + (missed * period);
        _due = (exact || edge > now ? now : edge) + _period;
        _started = _phaseKnown = true;
        Number += missed;
        Missed = (int)missed;
    }

    private long TakeCheckpoint(long now, long missed)
    {
        int pulseCount = pulses == null ? 0 : pulses.Read();
        if (_hasCheckpoint)
        {
            long counted = pulseCount - _checkpointPulses - (Number - _checkpointNumber);
            missed = counted >= 0 ? counted : missed;

            // A stretch much longer than those measured so far may have been miscounted, and would confirm its own error.
            long frames = Number + missed - _checkpointNumber;
            long weight = _periodWeight;
            if (frames <= weight + (3 * ShortestStretch))
            {
                _period = ((_period * weight) + now - _checkpointTime) / (weight + frames);
                _periodWeight = weight + frames < PeriodMemory ? weight + frames : PeriodMemory;
            }
        }

        _hasCheckpoint = true;
        _checkpointTime = now;
        _checkpointNumber = Number + missed;
        _checkpointPulses = pulseCount;
        _nextCheckpoint = _checkpointNumber + ShortestStretch + (_periodWeight / 4);
        return missed;
    }
}
