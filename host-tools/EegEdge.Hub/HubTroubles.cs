using System.Collections.Concurrent;

namespace EegEdge.Hub;

public enum HubPart
{
    Link,
    Protocol,
    Diary,
    Recording,
    Archive,
    Cap,
    Stream,
    Notifications,
    Heartbeat,
    Mqtt,
}

/// <summary>What is wrong with the hub itself, one sentence a part. Pages show them, and each is logged when it begins.</summary>
public sealed class HubTroubles(Action<string> warn)
{
    private readonly ConcurrentDictionary<HubPart, string> _sentences = new();

    public IReadOnlyList<string> Current => [.. _sentences.ToArray().OrderBy(pair => pair.Key).Select(pair => pair.Value)];

    public bool Has(HubPart part) => _sentences.ContainsKey(part);

    public void Report(HubPart part, string sentence)
    {
        bool isNew = !Has(part);
        _sentences[part] = sentence;
        if (isNew)
        {
            warn(sentence);
        }
    }

    public void Clear(HubPart part) => _sentences.TryRemove(part, out _);
}
