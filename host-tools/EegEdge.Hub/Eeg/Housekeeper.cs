using System.Collections.Concurrent;
using EegEdge.Hub.Diary;
using EegEdge.Hub.Learning;

namespace EegEdge.Hub.Eeg;

/// <summary>Does the hub's work on disk, on threads apart from the one that raises alarms.</summary>
internal sealed class Housekeeper : IDisposable
{
    /// <summary>Some minutes of EEG. If the disk falls further behind, the rest becomes a gap.</summary>
    private const int MostWaitingBlocks = 8192;

    private const int TidyEverySeconds = 60;

    private readonly BlockingCollection<EegBlock> _blocks = new(MostWaitingBlocks);
    private readonly EventDiary _diary;
    private readonly HubTroubles _troubles;
    private readonly EegRecorder _recorder;
    private readonly DiskCap _cap;
    private double _tidiedAt;
    private long _tidiedRevision;

    public Housekeeper(HubFolder folder, EventDiary diary, long capBytes, HubTroubles troubles, TimeProvider time)
    {
        (_diary, _troubles) = (diary, troubles);
        _recorder = new EegRecorder(folder.RecentEeg, troubles);
        _cap = new DiskCap(folder, capBytes, troubles);
        Archive = new EegArchive(folder);
        TrainingSet = new TrainingSet(folder, Archive);
        Clock = new EegClock(time, Archive.Resume(time.GetLocalNow()));
        WrittenUntil = Clock.Now;
    }

    public EegClock Clock { get; }

    public EegArchive Archive { get; }

    public TrainingSet TrainingSet { get; }

    /// <summary>Everything before this position on the clock has been written.</summary>
    public double WrittenUntil { get; private set; }

    /// <summary>Never waits.</summary>
    public void Accept(EegBlock block) => _blocks.TryAdd(block);

    /// <summary>Writes the EEG that has come, waiting a little for it.</summary>
    public void Record(TimeSpan wait)
    {
        double now = Clock.Now;
        for (var patience = wait; _blocks.TryTake(out var block, patience); patience = TimeSpan.Zero)
        {
            _recorder.Add(block);
        }

        WrittenUntil = now;
    }

    /// <summary>Files the EEG of events and drops the old. That can take seconds, so it may run beside <see cref="Record"/>.</summary>
    public void TidyIfDue()
    {
        double now = WrittenUntil;
        if (now - _tidiedAt >= TidyEverySeconds || _diary.Revision != _tidiedRevision)
        {
            (_tidiedAt, _tidiedRevision) = (now, _diary.Revision);
            Tidy(now);
        }
    }

    public void Dispose()
    {
        Record(TimeSpan.Zero);
        _recorder.Dispose();
        _diary.Store();
        _blocks.Dispose();
    }

    private void Tidy(double now)
    {
        // Each step is tried whatever became of the others: on a full disk it is the cap that makes room for the rest.
        var events = _diary.Events;
        string?[] failures =
        [
            Attempt(() => Archive.Keep(events, now)),
            Attempt(() => _cap.Enforce(events, now)),
            Attempt(() => TrainingSet.Update(events, now)),
        ];
        _diary.Store();
        if (failures.FirstOrDefault(failure => failure is not null) is { } cause)
        {
            _troubles.Report(HubPart.Archive, $"The EEG of events is not being filed, though alarms go on: {cause.TrimEnd('.')}.");
        }
        else
        {
            _troubles.Clear(HubPart.Archive);
        }
    }

    private static string? Attempt(Action step)
    {
        try
        {
            step();
            return null;
        }
        catch (Exception failure)
        {
            // Not even a bug here may end the watch, since the same files would end it again at every start.
            return failure.Message;
        }
    }
}
