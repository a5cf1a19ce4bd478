using EegEdge.Analysis;
using EegEdge.Devices.Messages;

namespace EegEdge.Simulator.Runs;

/// <summary>What the device said of itself at a time in the recording, in seconds.</summary>
public sealed record StateChange(double Seconds, StateMessage State);

/// <summary>What came of playing a signal into a device.</summary>
public sealed class PlaybackLog
{
    /// <summary>As they were read from the device's link; those that it never reported have no level.</summary>
    public List<Epoch> Epochs { get; } = [];

    public List<StateChange> States { get; } = [];

    /// <summary>When a host on the UART noticed that the link had gone, and when that it was back.</summary>
    public List<(double Seconds, bool IsLost)> LinkChanges { get; } = [];

    /// <summary>When the watchdog rebooted the device.</summary>
    public List<double> Reboots { get; } = [];

    public List<string> Warnings { get; } = [];

    public TestedMessage? SelfTest { get; set; }

    public long FramesPlayed { get; set; }

    public long FramesLost { get; set; }

    /// <summary>The most IL instructions between two readings of the clock.</summary>
    public long LongestStep { get; set; }

    public double BusySeconds { get; set; }

    public double Seconds { get; set; }

    /// <summary>The share of the time that the loop had work to do.</summary>
    public double Load => Seconds > 0 ? BusySeconds / Seconds : 0;
}
