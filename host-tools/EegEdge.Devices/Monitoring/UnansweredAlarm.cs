namespace EegEdge.Devices.Monitoring;

/// <summary>A seizure alarm that nobody has acknowledged, whether or not the seizure goes on.</summary>
/// <param name="Began">The seizure's onset; null if the device has rebooted since and was never told the time.</param>
/// <param name="LastedSeconds">So far, or in all.</param>
public sealed record UnansweredAlarm(DateTimeOffset? Began, int LastedSeconds);
