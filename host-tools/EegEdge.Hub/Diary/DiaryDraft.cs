using System.Collections.Immutable;

namespace EegEdge.Hub.Diary;

/// <summary>Changes to the diary that are stored and shown together.</summary>
internal sealed class DiaryDraft(ImmutableList<DiaryEvent> events)
{
    /// <summary>In the order of their ids.</summary>
    public ImmutableList<DiaryEvent> Events { get; private set; } = events;

    public List<DiaryEvent> Changed { get; } = [];

    public DiaryEvent Add(DiaryEvent item)
    {
        item = item with { Id = Events.IsEmpty ? 1 : Events[^1].Id + 1 };
        Events = Events.Add(item);
        Changed.Add(item);
        return item;
    }

    /// <returns>The event as it now stands; null if there is no such event.</returns>
    public DiaryEvent? Change(long id, Func<DiaryEvent, DiaryEvent> change)
    {
        int index = Events.FindLastIndex(item => item.Id == id);
        if (index < 0)
        {
            return null;
        }

        var changed = change(Events[index]);
        if (changed != Events[index])
        {
            Events = Events.SetItem(index, changed);
            Changed.Add(changed);
        }

        return changed;
    }
}
