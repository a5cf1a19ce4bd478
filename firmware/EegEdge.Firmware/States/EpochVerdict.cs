using EegEdge.Core;
using EegEdge.Firmware.Bookkeeping;
using EegEdge.Protocol;

namespace EegEdge.Firmware.States;

/// <summary>What the last epoch says of the wearer, and whether that can still be believed.</summary>
internal sealed class EpochVerdict
{
    private const long ShelfLifeMicroseconds = 5 * Timekeeper.Second;

    private long _staleAt = Timekeeper.Never;

    /// <summary>False until the first epoch after a self-test.</summary>
    public bool Exists { get; private set; }

    public bool IsAlarm { get; private set; }

    public bool IsUrgent { get; private set; }

    /// <summary>Why there is no level to go by; None if there is one.</summary>
    public Reason Obstacle { get; private set; }

    /// <summary>What needs attention although the epoch was judged.</summary>
    public Reason Warning { get; private set; }

    public void Forget()
    {
        Exists = IsAlarm = IsUrgent = false;
        Obstacle = Warning = Reason.None;
        _staleAt = Timekeeper.Never;
    }

    /// <param name="causeOfLoss">Why frames were lost during the epoch; None if no loss needs reporting.</param>
    public void Take(EpochReport report, Reason causeOfLoss, long now)
    {
        Exists = true;
        IsAlarm = report.IsAlarm;
        IsUrgent = report.IsUrgent;
        Obstacle = report.Level == RiskLevel.Unknown ? ObstacleOf(report.Quality, causeOfLoss) : Reason.None;
        Warning = WarningOf(report, causeOfLoss);
        _staleAt = now + ShelfLifeMicroseconds;
    }

    /// <summary>A fault spoils the verdict, so the fault stands until an epoch has been judged again.</summary>
    public void Spoil(Reason fault)
    {
        Obstacle = Exists ? fault : Reason.None;
        IsAlarm = false;
    }

    /// <returns>True once, when the next epoch is so overdue that this one no longer counts.</returns>
    public bool TakeExpiry(long now)
    {
        if (now < _staleAt)
        {
            return false;
        }

        _staleAt = Timekeeper.Never;
        Spoil(Obstacle == Reason.None ? Reason.Overload : Obstacle);
        return true;
    }

    private static Reason WarningOf(EpochReport report, Reason causeOfLoss)
    {
        if (report.Quality == EpochQuality.Partial)
        {
            return Reason.Channel;
        }

        bool isRising = report.Level >= RiskLevel.High && !report.IsAlarm;
        return causeOfLoss == Reason.None && isRising ? Reason.Risk : causeOfLoss;
    }

    private Reason ObstacleOf(EpochQuality quality, Reason causeOfLoss)
    {
        if (quality == EpochQuality.Overloaded || causeOfLoss == Reason.Overload)
        {
            return Reason.Overload;
        }

        if (quality != EpochQuality.FramesLost)
        {
            return Reason.Signal;
        }

        // Frames that a fault cost are better explained by that fault.
        return Obstacle != Reason.None ? Obstacle : causeOfLoss == Reason.BadFrames ? Reason.BadFrames : Reason.FramesLost;
    }
}
