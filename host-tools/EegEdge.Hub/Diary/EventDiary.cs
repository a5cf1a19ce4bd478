using System.Collections.Concurrent;
using System.Collections.Immutable;

namespace EegEdge.Hub.Diary;

/// <summary>
/// The hub's events, for any thread. A change is stored before it is shown. If the disk is full or slow the change is shown
/// all the same, and is stored when the disk allows.
/// </summary>
internal sealed class EventDiary
{
    /// <summary>The longest that a disk may hold up an alarm. The disk works in real time, whichever clock the hub is given.</summary>
    private static readonly TimeSpan LongestWaitForDisk = TimeSpan.FromMilliseconds(300);

    private readonly DiaryDatabase _database;
    private readonly HubTroubles _troubles;
    private readonly Lock _editing = new();
    private readonly Lock _storing = new();
    private readonly ConcurrentDictionary<long, DiaryEvent> _unstoredEvents = new();
    private readonly ConcurrentDictionary<long, Coverage> _unstoredCoverage = new();
    private Task _lastStore = Task.CompletedTask;

    public EventDiary(string path, HubTroubles troubles, Action<string> warn)
    {
        (_database, _troubles) = (new DiaryDatabase(path), troubles);
        Show([.. Load(warn)]);
        Store();
    }

    /// <summary>In the order of their ids. The list never changes; an edit replaces it.</summary>
    public ImmutableList<DiaryEvent> Events { get; private set; } = [];

    public IReadOnlyList<DiaryEvent> Unanswered { get; private set; } = [];

    /// <summary>Rises with every change, so that a page knows when to read the diary again.</summary>
    public long Revision { get; private set; }

    public DiaryEvent? Find(long id) => Events.FindLast(item => item.Id == id);

    public DiaryEvent Add(DiaryEvent item) => Edit(draft => draft.Add(item));

    public DiaryEvent? Change(long id, Func<DiaryEvent, DiaryEvent> change) => Edit(draft => draft.Change(id, change));

    public T Edit<T>(Func<DiaryDraft, T> edit)
    {
        lock (_editing)
        {
            var draft = new DiaryDraft(Events);
            var result = edit(draft);
            if (draft.Changed.Count > 0)
            {
                draft.Changed.ForEach(item => _unstoredEvents[item.Id] = item);
                StoreUnlessStuck();
                Show(draft.Events);
            }

            return result;
        }
    }

    public void AddCoverage(Coverage part) => _unstoredCoverage.AddOrUpdate(part.Quarter, part, (_, sum) => sum.Plus(part));

    public List<Coverage> CoverageBetween(DateTimeOffset start, DateTimeOffset end)
    {
        long first = Coverage.QuarterOf(start), last = Coverage.QuarterOf(end);
        lock (_storing)
        {
            var unstored = _unstoredCoverage.Values.Where(part => part.Quarter >= first && part.Quarter < last);
            return [.. _database.ReadCoverage(first, last), .. unstored];
        }
    }

    /// <summary>Stores whatever is waiting. Call it now and then, and at the end.</summary>
    public void Store()
    {
        lock (_storing)
        {
            var events = _unstoredEvents.ToArray();
            var coverage = TakeCoverage();
            try
            {
                _database.Write(events.Select(pair => pair.Value), coverage);
                Array.ForEach(events, pair => _unstoredEvents.TryRemove(pair));
                _troubles.Clear(HubPart.Diary);
            }
            catch (IOException failure)
            {
                coverage.ForEach(AddCoverage);
                _troubles.Report(HubPart.Diary, $"The diary is not being saved, though alarms go on. {failure.Message}");
            }
        }
    }

    private void StoreUnlessStuck()
    {
        bool isStuck = !_lastStore.IsCompleted;
        _lastStore = Task.Factory.StartNew(Store, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        _lastStore.Wait(isStuck ? TimeSpan.Zero : LongestWaitForDisk);
    }

    private List<Coverage> TakeCoverage()
    {
        var taken = new List<Coverage>();
        foreach (long quarter in _unstoredCoverage.Keys)
        {
            if (_unstoredCoverage.TryRemove(quarter, out var part))
            {
                taken.Add(part);
            }
        }

        return taken;
    }

    private void Show(ImmutableList<DiaryEvent> events)
    {
        (Events, Unanswered) = (events, events.FindAll(item => item.IsUnanswered));
        Revision++;
    }

    /// <summary>A damaged diary must not leave the wearer unwatched, so it is set aside.</summary>
    private List<DiaryEvent> Load(Action<string> warn)
    {
        try
        {
            return _database.ReadEvents();
        }
        catch (IOException failure) when (DiaryDatabase.IsDamage(failure))
        {
            string kept = $"{_database.Path}.damaged-{File.GetLastWriteTimeUtc(_database.Path).Ticks}";
            File.Move(_database.Path, kept, overwrite: true);
            warn($"{_database.Path} is damaged, so a new diary begins; the old one is kept as {kept}.");
            return [];
        }
    }
}
