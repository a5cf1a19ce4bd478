using EegEdge.Core;

namespace EegEdge.Hub.Watching;

internal sealed record TrendPoint(double AgeSeconds, RiskLevel Level);

/// <summary>The levels of the last five minutes, so that a page that has just opened can show them.</summary>
internal sealed class LevelTrend(TimeProvider time)
{
    private const int Kept = 300 / Timing.EpochSeconds;

    private readonly Queue<(long Timestamp, RiskLevel Level)> _epochs = new();

    public void Add(RiskLevel level)
    {
        lock (_epochs)
        {
            _epochs.Enqueue((time.GetTimestamp(), level));
            if (_epochs.Count > Kept)
            {
                _epochs.Dequeue();
            }
        }
    }

    public List<TrendPoint> Points()
    {
        lock (_epochs)
        {
            return [.. _epochs.Select(
                epoch => new TrendPoint(Math.Round(time.GetElapsedTime(epoch.Timestamp).TotalSeconds, 1), epoch.Level))];
        }
    }
}
