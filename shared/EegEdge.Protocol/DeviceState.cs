namespace EegEdge.Protocol;

/// <summary>What the device says of the wearer and of itself.</summary>
public enum DeviceState
{
    /// <summary>Testing itself or waiting for its first epoch, so it cannot judge yet.</summary>
    Starting,
    Ok,
    Warning,
    Alarm,

    /// <summary>It cannot judge.</summary>
    Fault,
}
