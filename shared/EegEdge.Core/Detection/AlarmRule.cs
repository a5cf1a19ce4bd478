using EegEdge.Core.Models;

namespace EegEdge.Core.Detection;

/// <summary>
/// Averages the last scores, takes off the discount, bands the result into a level, and raises the alarm when the level stays high.
/// The alarm ends when the level falls below Medium.
/// </summary>
/// <remarks>
/// The discount lets a wearer or an amplifier whose ordinary EEG scores high settle down. It grows while more than one epoch in
/// ten is Medium or above, and shrinks back otherwise. It is bounded, needs minutes to get there, and stands still during an alarm,
/// so a seizure that has raised one is never got used to.
/// </remarks>
internal sealed class AlarmRule(AlarmSettings settings)
{
    private const int DiscountRise = 9;
    private const int DiscountFall = 1;

    /// <summary>Thousandths taken off every edge between the levels.</summary>
    public int EdgeShift;

    private readonly int[] _scores = new int[settings.MeanEpochs];
    private int _count;
    private int _next;
    private int _highEpochs;
    private int _discount;
    private bool _isAlarm;

    /// <summary>Call after an epoch that could not be judged. The wearer is still the same, so the discount stays.</summary>
    public void Reset()
    {
        _count = _next = _highEpochs = 0;
        _isAlarm = false;
    }

    public void Judge(int score, EpochReport report)
    {
        score = Mean(score) - _discount;
        var level = RiskLevel.Normal;
        foreach (int edge in settings.LevelEdges)
        {
            level += score + EdgeShift >= edge ? 1 : 0;
        }

        _highEpochs = level < RiskLevel.High ? 0 : _highEpochs < settings.AlarmEpochs ? _highEpochs + 1 : _highEpochs;
        _isAlarm = _isAlarm ? level >= RiskLevel.Medium : _highEpochs == settings.AlarmEpochs && _count == _scores.Length;
        if (!_isAlarm)
        {
            int discount = _discount + (level >= RiskLevel.Medium ? DiscountRise : -DiscountFall);
            _discount = discount < 0 ? 0 : discount > settings.LargestDiscount ? settings.LargestDiscount : discount;
        }

        report.Score = score;
        report.Level = level;
        report.IsAlarm = _isAlarm;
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
