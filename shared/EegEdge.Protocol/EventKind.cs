namespace EegEdge.Protocol;

/// <summary>What a log entry records. The numbers are stored, so they never change.</summary>
public enum EventKind
{
    Boot = 1,
    Clock = 2,
    Alarm = 3,
    AlarmEnd = 4,
    Prolonged = 5,
    Acknowledged = 6,
    Muted = 7,
    Fault = 8,
    Recovered = 9,
    Model = 10,
    Settings = 11,
    Marker = 12,
    Watchdog = 13,
    Battery = 14,
}
