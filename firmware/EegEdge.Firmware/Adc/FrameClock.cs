using EegEdge.Firmware.Bookkeeping;

namespace EegEdge.Firmware.Adc;

/// <summary>Says when each of the chip's frames can be read, and numbers them, read or not.</summary>
/// <remarks>
/// Reading DRDY is slow and makes garbage, so frames are read by the clock: a guard time after the edge that is predicted for them.
/// A read counts only if it ends a guard time before the next edge. About four times a second the loop waits for one edge and
/// watches DRDY fall, which corrects the phase and the period, and proves that the reads since the last check were in step.
/// </remarks>
internal sealed class FrameClock(int sampleRate, long startMicroseconds)
{
    /// <summary>The newest frame's number, in sample periods since boot.</summary>
    public long Number;

    /// <summary>When the loop must next read the frame or look at DRDY, in microseconds.</summary>
    public long DueAt = Timekeeper.Never;

    /// <summary>Whether the next thing to do is a look at DRDY, which no other work may delay.</summary>
    public bool IsAwaitingEdge;

    // Times are kept in 1/256 µs, so that the period keeps its fraction.
    private const int FractionBits = 8;
    private const long Microsecond = 1L << FractionBits;
    private const long Second = Timekeeper.Second * Microsecond;

    // In microseconds. On a fast processor, looking more often would only make garbage.
    private const int ShortestLookInterval = 250;

    // Beyond what a look can resolve, this allows for the period's error and its drift between two checks.
    private const long DriftAllowance = 150 * Microsecond;

    // These are in frames. A period that was measured over so many is trusted for a quarter as many.
    private const int CalibratedSpan = 100;
    private const int LongestSpan = 512;
    private const int SpanPerCheck = 4;
    private const int MostFramesBetweenChecks = 64;
    private const int YoungSpan = 2 * SpanPerCheck;

    // The first frame after a start takes up to 21 ms, and this many looks take 32 ms or more.
    private const int MostLooks = 128;
    private const int FailedChecksOfDoubt = 6;
    private const int MostFailedChecks = 16;

    private long _period = Second / sampleRate;
    private int _span;

    // When frame Number + 1 is expected, and how far from that the truth may be.
    private long _edge = startMicroseconds << FractionBits;
    private long _guard;

    // The frame whose edge was last seen, and the one whose edge is to be seen next.
    private long _checkedNumber;
    private long _numberToCheck;
    private Phase _phase;
    private int _failedChecks;

    // An edge lies in a bracket: between the start of the last look that found DRDY high, and the end of the next.
    private long _highLookBegan;
    private int _highLooks;
    private long _usualBracket = Second / sampleRate;

    /// <summary>How well the moment of the next edge is known.</summary>
    private enum Phase
    {
        /// <summary>After a start or a long gap. The loop does nothing but wait for an edge.</summary>
        Unknown,

        /// <summary>Checks have failed for too long. The loop waits for an edge, which will tell whether it kept in step.</summary>
        Doubtful,

        Known,
    }

    /// <summary>Whether the period has been measured well enough to count across a gap.</summary>
    public bool IsCalibrated => _span >= CalibratedSpan;

    /// <summary>The chip's sample rate as measured against the processor's clock.</summary>
    public int Millihertz => (int)(1000 * Second / _period);

    private bool IsPredictionFresh => Number - _numberToCheck <= ((_numberToCheck - _checkedNumber) / 2) + 1;

    /// <summary>Measures the period afresh.</summary>
    public void Recalibrate() => _span = 0;

    /// <summary>Call when conversions start.</summary>
    public void Start()
    {
        _failedChecks = 0;
        Search(Phase.Unknown);
    }

    public void Stop()
    {
        IsAwaitingEdge = false;
        DueAt = Timekeeper.Never;
    }

    /// <summary>Brings the next check forward, because something is amiss.</summary>
    public void CheckSoon()
    {
        if (!IsAwaitingEdge)
        {
            _numberToCheck = Number + 1;
            PlanCheck();
        }
    }

    /// <summary>Call after reading a frame.</summary>
    /// <returns>Whether the read ended in time to be sure which frame it was. If so, that is frame <see cref="Number"/>.</returns>
    public bool ConfirmRead(long microseconds)
    {
        long nextEdge = _edge + _period;
        if ((microseconds << FractionBits) + _guard >= nextEdge)
        {
            PassOverMissedFrames(microseconds << FractionBits);
            return false;
        }

        _edge = nextEdge;
        if (++Number + 1 < _numberToCheck)
        {
            DueAt = (nextEdge + _guard) >> FractionBits;
        }
        else
        {
            PlanCheck();
        }

        return true;
    }

    /// <summary>While conversions are stopped, numbers the frames that should have come by now.</summary>
    public void SkipOverdue(long microseconds) => Skip(((microseconds << FractionBits) - _edge) / _period);

    /// <summary>Call when a look that began at this time has found DRDY high.</summary>
    public EdgeFinding SawHigh(long began)
    {
        _highLookBegan = began;
        DueAt = began + ShortestLookInterval;
        return ++_highLooks > MostLooks ? EdgeFinding.Stuck : EdgeFinding.Wait;
    }

    /// <summary>Call when a look has found DRDY low.</summary>
    public EdgeFinding SawLow(long began, long ended)
    {
        bool wasSeenHigh = _highLooks > 0;
        long bracket = (ended - _highLookBegan) << FractionBits;
        _highLooks = 0;
        _highLookBegan = began;
        if (wasSeenHigh && IsSharpEnough(bracket))
        {
            return TakeEdge(began << FractionBits);
        }

        if (++_failedChecks > MostFailedChecks)
        {
            // DRDY cannot truly fall again so soon after a read.
            return !wasSeenHigh && bracket < _period * 3 / 4 ? EdgeFinding.Stuck : EdgeFinding.TooSlow;
        }

        if (_phase != Phase.Known || _failedChecks > FailedChecksOfDoubt)
        {
            Search(_phase == Phase.Unknown ? Phase.Unknown : Phase.Doubtful);
            return EdgeFinding.FellUnseen;
        }

        // The prediction holds for this frame, and the next one is checked.
        ReadByClock();
        return EdgeFinding.Wait;
    }

    /// <summary>Whether a bracket places the edge as well as brackets usually do. One with a collection in it does not.</summary>
    private bool IsSharpEnough(long bracket)
    {
        long usual = _usualBracket;
        bool isUsual = bracket <= usual + (usual / 4);
        _usualBracket = bracket < usual ? bracket : usual + ((isUsual ? bracket - usual : usual) / 16);
        return bracket <= _period / 2 && (isUsual || _phase == Phase.Unknown);
    }

    private EdgeFinding TakeEdge(long edge)
    {
        bool hasReadByClock = _phase != Phase.Unknown && Number > _checkedNumber;
        Skip((edge - _edge + (_period / 2)) / _period);
        long error = edge - _edge;

        // The edge that was seen is itself known only to within a quarter of a bracket.
        long tolerance = _guard + (_usualBracket / 4);
        bool isAsExpected = (error <= tolerance && error >= -tolerance) || _span < YoungSpan;
        if (!isAsExpected && hasReadByClock)
        {
            // The period is in doubt too, so it is checked sooner and corrected faster.
            _span /= 2;
            Search(Phase.Unknown);
            return EdgeFinding.Slipped;
        }

        int framesToNextCheck = isAsExpected && _phase != Phase.Unknown ? CorrectPeriod(error) : 1;
        _phase = Phase.Known;
        _edge = edge;
        _guard = (_usualBracket / 4) + DriftAllowance;
        _checkedNumber = Number + 1;
        _numberToCheck = _checkedNumber + framesToNextCheck;
        _failedChecks = 0;
        IsAwaitingEdge = false;
        return EdgeFinding.Fell;
    }

    /// <returns>For how many frames the corrected period can be trusted.</returns>
    private int CorrectPeriod(long error)
    {
        int span = _span + (int)(Number + 1 - _checkedNumber);
        _period += error / span;
        _span = span < LongestSpan ? span : LongestSpan;
        int frames = (_span + SpanPerCheck - 1) / SpanPerCheck;
        return frames < MostFramesBetweenChecks ? frames : MostFramesBetweenChecks;
    }

    private void PlanCheck()
    {
        if (!IsPredictionFresh)
        {
            Search(Phase.Doubtful);
            return;
        }

        // When the last edge was checked too, the period is barely known, so the watch starts at once.
        long lead = Number == _checkedNumber ? _period : (_usualBracket / 2) + _guard + DriftAllowance;
        IsAwaitingEdge = true;
        DueAt = (_edge - lead) >> FractionBits;
    }

    private void PassOverMissedFrames(long now)
    {
        Skip((now + _guard - _edge) / _period);
        if (IsPredictionFresh)
        {
            ReadByClock();
        }
        else
        {
            Search(Phase.Unknown);
        }
    }

    private void ReadByClock()
    {
        IsAwaitingEdge = false;
        DueAt = (_edge + _guard) >> FractionBits;
    }

    private void Search(Phase phase)
    {
        _phase = phase;
        _highLooks = 0;
        IsAwaitingEdge = true;
        DueAt = 0;
    }

    private void Skip(long frames)
    {
        if (frames > 0)
        {
            Number += frames;
            _edge += frames * _period;
        }
    }
}
