namespace EegEdge.Hub.Diary;

/// <summary>The names, in lower case, are stored and are the API's.</summary>
internal enum DiaryKind
{
    /// <summary>The device detected a seizure. Only a verdict makes it one.</summary>
    Alarm,

    /// <summary>A person reported a seizure on a page, or the wearer pressed the button.</summary>
    Reported,
    Fault,
    Lost,
    Restart,
    Battery,
    Marker,
    Model,
}

internal enum EventVerdict
{
    Seizure,
    False,
}

/// <summary>One thing that happened to the wearer or the device.</summary>
/// <param name="EegAt">Where <paramref name="Start"/> falls on the <see cref="Eeg.EegClock"/>.</param>
internal sealed record DiaryEvent(DiaryKind Kind, DateTimeOffset Start, double EegAt)
{
    public const int LongestNote = 2000;

    public long Id { get; init; }

    /// <summary>Null for a moment, for what is still going on, and where no end was recorded.</summary>
    public DateTimeOffset? End { get; init; }

    /// <summary>The device's uptime at the start, by which the same event is recognised in its log.</summary>
    public long? Uptime { get; init; }

    /// <summary>False if the device had not been told the time. The start is then the latest that it can have been.</summary>
    public bool IsDated { get; init; } = true;

    /// <summary>What the device or the hub adds, such as a fault's reason.</summary>
    public string Detail { get; init; } = "";

    public bool IsProlonged { get; init; }

    /// <summary>An alarm that nobody has acknowledged. It is stored so that it sounds again after the hub restarts.</summary>
    public bool IsUnanswered { get; init; }

    public EventVerdict? Verdict { get; init; }

    public string Note { get; init; } = "";

    public double? Seconds => (End - Start)?.TotalSeconds;

    /// <summary>Whether its start and end are those of a seizure, real or not, and not of an outage.</summary>
    public bool IsTimedAsSeizure => Kind is DiaryKind.Alarm or DiaryKind.Reported;

    /// <summary>Any event can be marked as a seizure, since one that pulls the electrodes off leaves only a fault.</summary>
    public bool MayBeSeizure => IsTimedAsSeizure || Verdict == EventVerdict.Seizure;
}
