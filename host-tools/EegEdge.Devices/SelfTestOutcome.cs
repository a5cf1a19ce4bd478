using EegEdge.Devices.Link;
using EegEdge.Devices.Messages;
using EegEdge.Protocol;

namespace EegEdge.Devices;

/// <summary>A self-test that a device ran on request, with every item's result.</summary>
public sealed record SelfTestOutcome(IReadOnlyList<TestMessage> Items, TestedMessage Summary)
{
    private static readonly TimeSpan LongestTest = TimeSpan.FromSeconds(30);

    public bool Passed => Summary is { Passed: > 0, Failed: 0, Skipped: 0 };

    public static SelfTestOutcome Ask(DeviceClient device)
    {
        for (int attempt = 0; attempt < DeviceClient.Attempts; attempt++)
        {
            device.DiscardUnread();
            device.Ask(CommandName.SelfTest);
            if (Collect(device) is { } run)
            {
                return run;
            }
        }

        throw new IOException(
            $"The self-test of the device on {device.Name} keeps arriving incomplete; check the cable and the battery.");
    }

    /// <summary>Null if a line was lost, or the test was one that had begun before we asked.</summary>
    private static SelfTestOutcome? Collect(DeviceClient device)
    {
        var items = new OrderedDictionary<string, TestMessage>();
        for (long start = device.Time.GetTimestamp(); device.Time.GetElapsedTime(start) < LongestTest;)
        {
            switch (device.Receive(DeviceClient.ReplyTimeout))
            {
                case TestMessage item:
                    items.Remove(item.Item);
                    items.Add(item.Item, item);
                    break;
                case TestedMessage summary:
                    bool isWhole = items.Count == summary.Passed + summary.Failed + summary.Skipped;
                    return isWhole ? new([.. items.Values], summary) : null;
            }
        }

        return null;
    }
}
