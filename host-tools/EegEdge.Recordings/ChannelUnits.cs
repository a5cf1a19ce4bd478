using EegEdge.IO;

namespace EegEdge.Recordings;

/// <summary>The units in which channels are described and exported, once <see cref="RecordingOptions.Unit"/> has had its say.</summary>
internal static class ChannelUnits
{
    /// <summary>The stated unit is for what could be a voltage, and leaves a pulse or a temperature alone.</summary>
    public static string Of(Channel channel, Recording recording)
    {
        string unit = CouldBeVoltage(channel) ? recording.Options.Unit ?? channel.Unit : channel.Unit;
        return IsAssumed(channel, recording) ? "uV" : VoltageUnit.Symbol(unit) ?? unit;
    }

    public static IEnumerable<string> Warnings(Recording recording, IReadOnlyList<Channel> channels)
    {
        string[] assumed = [.. channels.Where(channel => IsAssumed(channel, recording)).Select(channel => channel.Label)];
        if (assumed.Length > 0)
        {
            yield return VoltageUnit.Assumption(assumed, recording.Options.Names);
        }

        var unreadable = channels.Where(CouldBeVoltage).Select(channel => Of(channel, recording));
        foreach (string unit in unreadable.Where(unit => unit != "" && VoltageUnit.Symbol(unit) is null).Distinct())
        {
            yield return $"The unit {Wording.Quote(unit)} is no known voltage; state it with {recording.Options.Names.Unit}.";
        }
    }

    private static bool CouldBeVoltage(Channel channel) =>
        channel.Unit is "" or [.., 'V' or 'v' or '?'] || VoltageUnit.Symbol(channel.Unit) is not null;

    // An EDF file leaves the unit empty for event and status channels, whereas a table seldom has one at all.
    private static bool IsAssumed(Channel channel, Recording recording) =>
        channel is { Unit: "", Origin: null } && recording.Options.Unit is null;
}
