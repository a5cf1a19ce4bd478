using EegEdge.Core.Models;

namespace EegEdge.Core.Detection;

/// <summary>
/// Averages the last scores, takes off the discount, bands the result into a level, and raises the alarm when the level stays high.
/// The alarm ends when the level falls below Medium. A few epochs that cannot be judged change nothing.
/// </summary>
/// <remarks>
/// The discount lets a wearer or an amplifier whose ordinary EEG scores high settle down. It grows while more than one epoch in
/// ten is Medium or above, and shrinks back otherwise. It is bounded and takes minutes to grow. It is frozen during an alarm,
/// so a long seizure cannot silence itself.
/// </remarks>
internal sealed class AlarmRule(AlarmSettings settings)
{
    /// <summary>An alarm, and the evidence for one, outlast this many unjudged epochs in a row.</summary>
    public const int MostUnjudgedEpochs = 4;

    /// <summary>Losing the signal is urgent if one of this many epochs before was High or alarmed.</summary>
    public const int UrgentEpochs = 3;

    /// <summary>An epoch that lost more frames than this holds enough silence to lower its score.</summary>
    private const int MostHarmlessFrames = 60;

    private const int DiscountRise = 9;
    private const int DiscountFall = 1;

    /// <summary>Thousandths taken off every edge between the levels.</summary>
    public int EdgeShift;

    private readonly int[] _scores = new int[settings.MeanEpochs];
    private int _count;
    private int _next;
    private int _highEpochs;
    private int _unjudgedEpochs;
    private int _urgentEpochsLeft;
    private int _gappedEpochs;
    private int _lastWholeScore = int.MinValue;
    private int _discount;
    private bool _isAlarm;

    /// <summary>Forgets the recent past. The wearer is still the same, so the discount stays.</summary>
    public void Reset()
    {
        ForgetEvidence();
        _unjudgedEpochs = _urgentEpochsLeft = _gappedEpochs = 0;
    }

    /// <summary>Call before judging an epoch.</summary>
    /// <returns>False when epoch after epoch has long gaps. Their scores would all be too low, and would hide a seizure.</returns>
    public bool Admit(int framesLost)
    {
        _gappedEpochs = framesLost > MostHarmlessFrames ? _gappedEpochs + 1 : 0;
        return _gappedEpochs <= MostUnjudgedEpochs;
    }

    /// <summary>Completes the report of an epoch that could not be judged.</summary>
    public void Skip(EpochReport report)
    {
        if (_unjudgedEpochs < MostUnjudgedEpochs)
        {
            _unjudgedEpochs++;
        }
        else
        {
            ForgetEvidence();
        }

        report.IsAlarm = _isAlarm;
        report.IsUrgent = _urgentEpochsLeft > 0;
    }

    public void Judge(int score, EpochReport report)
    {
        score = Mean(MakeUpForSilence(score)) - _discount;
        RiskLevel level = LevelOf(score);
        UpdateAlarm(level);
        if (!_isAlarm)
        {
            UpdateDiscount(level);
        }

        if (_isAlarm || level >= RiskLevel.High)
        {
            _urgentEpochsLeft = UrgentEpochs;
        }
        else if (_urgentEpochsLeft > 0)
        {
            _urgentEpochsLeft--;
        }

        _unjudgedEpochs = 0;
        report.Score = score;
        report.Level = level;
        report.IsAlarm = _isAlarm;
        report.IsUrgent = false;
    }

    private void ForgetEvidence()
    {
        _count = _next = _highEpochs = 0;
        _lastWholeScore = int.MinValue;
        _isAlarm = false;
    }

    /// <summary>A bridged gap is no sign of calm, so it cannot take the score below that of the last whole epoch.</summary>
    private int MakeUpForSilence(int score)
    {
        if (_gappedEpochs == 0)
        {
            _lastWholeScore = score;
        }

        return score > _lastWholeScore ? score : _lastWholeScore;
    }

    private RiskLevel LevelOf(int score)
    {
        var level = RiskLevel.Normal;
        foreach (int edge in settings.LevelEdges)
        {
            level += score + EdgeShift >= edge ? 1 : 0;
        }

        return level;
    }

    private void UpdateAlarm(RiskLevel level)
    {
        if (level < RiskLevel.High)
        {
            _highEpochs = 0;
        }
        else if (_highEpochs < settings.AlarmEpochs)
        {
            _highEpochs++;
        }

        bool hasEnoughEvidence = _highEpochs == settings.AlarmEpochs && _count == _scores.Length;
        _isAlarm = _isAlarm ? level >= RiskLevel.Medium : hasEnoughEvidence;
    }

    private void UpdateDiscount(RiskLevel level)
    {
        int discount = _discount + (level >= RiskLevel.Medium ? DiscountRise : -DiscountFall);
        _discount = discount < 0 ? 0 : discount > settings.LargestDiscount ? settings.LargestDiscount : discount;
    }

    private int Mean(int score)
    {
        _scores[_next] = score;
        _next = (_next + 1) % _scores.Length;
        _count = _count < _scores.Length ? _count + 1 : _count;
        int sum = 0;
        for (int i = 0; i < _count; i++)
        {
            sum += _scores[i];
        }

        return sum / _count;
    }
}
