using EegEdge.Devices.Link;
using EegEdge.Devices.Messages;
using EegEdge.Protocol;

namespace EegEdge.Devices.Diary;

/// <summary>Fetches a device's event log, and dates the entries that were made before it was told the time.</summary>
public static class DeviceLog
{
    public static List<DeviceEvent> Fetch(DeviceClient device)
    {
        // The entry that this adds dates everything since the last boot.
        device.Ask(CommandName.Clock, device.Time.GetUtcNow().ToUnixTimeSeconds());

        var entries = new SortedDictionary<long, DeviceEvent>();
        for (int attempt = 0; attempt <= DeviceClient.Attempts; attempt++)
        {
            var replies = device.Ask(CommandName.Log);
            foreach (var reply in replies.OfType<EntryReply>())
            {
                entries[reply.Entry.Number] = reply.Entry;
            }

            // Each listing may fill the holes of those before it. Numbers may be missing on the device too, so they prove nothing.
            var sent = replies.OfType<OkReply>().Last();
            if (entries.Keys.Count(number => number >= sent.First) == sent.Entries)
            {
                return Dated(entries.Values);
            }
        }

        throw new IOException(
            $"The log of the device on {device.Name} keeps arriving incomplete; " +
            "close any other program that uses the port, and check the cable and the baud rate.");
    }

    /// <summary>Any dated entry dates the others of its boot, through their uptime.</summary>
    public static List<DeviceEvent> Dated(IEnumerable<DeviceEvent> entries) =>
    [
        .. Boots(entries).SelectMany(boot =>
        {
            var anchor = boot.Find(entry => entry.Time is not null);
            var switchedOn = anchor?.Time?.AddSeconds(-anchor.UptimeSeconds);
            return boot.Select(entry => entry with { Time = entry.Time ?? switchedOn?.AddSeconds(entry.UptimeSeconds) });
        }),
    ];

    /// <summary>Splits the log wherever the device started again.</summary>
    public static List<List<DeviceEvent>> Boots(IEnumerable<DeviceEvent> entries)
    {
        var boots = new List<List<DeviceEvent>>();
        foreach (var entry in entries)
        {
            if (boots.Count == 0 || entry.Kind == EventKind.Boot || entry.UptimeSeconds < boots[^1][^1].UptimeSeconds)
            {
                boots.Add([]);
            }

            boots[^1].Add(entry);
        }

        return boots;
    }
}
