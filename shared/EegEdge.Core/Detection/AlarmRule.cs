using EegEdge.Core.Models;

namespace EegEdge.Core.Detection;

/// <summary>Averages the last scores, bands the mean into a level, and raises the alarm when the level stays high.</summary>
internal sealed class AlarmRule(AlarmSettings settings)
{
    private readonly int[] _scores = new int[settings.MeanEpochs];
    private int _count;
    private int _next;
    private int _highEpochs;

    public void Reset() => _count = _next = _highEpochs = 0;

    public void Judge(int score, EpochReport report)
    {
        _scores[_next] = score;
        _next = (_next + 1) % _scores.Length;
        _count = _count < _scores.Length ? _count + 1 : _count;
        long sum = 0;
        for (int i = 0; i < _count; i++)
        {
            sum += _scores[i];
        }

        int mean = (int)(sum / _count);
        var level = RiskLevel.Normal;
        foreach (int edge in settings.LevelEdges)
        {
            level += mean >= edge ? 1 : 0;
        }

        _highEpochs = level < RiskLevel.High ? 0 : _highEpochs < settings.AlarmEpochs ? _highEpochs + 1 : _highEpochs;
        report.Score = mean;
        report.Level = level;
        report.IsAlarm = _highEpochs == settings.AlarmEpochs;
    }
}
