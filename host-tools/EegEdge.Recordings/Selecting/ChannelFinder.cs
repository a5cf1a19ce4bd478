using System.Globalization;

namespace EegEdge.Recordings.Selecting;

/// <summary>
/// Forms a wanted signal from a file's channels. Each channel joins two electrodes, so the shortest path between the wanted
/// two covers every case: the pair itself, the pair reversed, two referential channels, and a bipolar chain.
/// </summary>
internal sealed class ChannelFinder(IReadOnlyList<Channel> channels)
{
    private readonly ElectrodePair?[] _pairs = [.. channels.Select(channel => ElectrodePair.Parse(channel.Label))];

    /// <summary>Terms weighted 1 or -1; null when the file does not hold the signal.</summary>
    public ChannelTerm[]? Find(string wanted)
    {
        wanted = wanted.Trim();
        return Named(wanted) is { } channel ? [new(channel, 1)] : Difference(wanted) ?? Between(ElectrodePair.Parse(wanted));
    }

    private Channel? Named(string name)
    {
        // Of channels that share a label, a sound one is preferred.
        Channel? match = null;
        foreach (var channel in channels)
        {
            if (name.Equals(channel.Label, StringComparison.OrdinalIgnoreCase) && match is null or { Defect: not null })
            {
                match = channel;
            }
        }

        bool isNumber = int.TryParse(name.AsSpan().TrimStart('#'), NumberStyles.None, CultureInfo.InvariantCulture, out int number);
        return match ?? (isNumber && number >= 1 && number <= channels.Count ? channels[number - 1] : null);
    }

    private ChannelTerm[]? Between(ElectrodePair? wanted)
    {
        if (wanted is null || wanted.Positive == wanted.Negative)
        {
            return null;
        }

        if (ShortestPath(wanted) is { } path)
        {
            return path;
        }

        // One electrode alone may be had against any reference.
        int referential = Array.FindIndex(_pairs, pair => pair is { IsReferential: true } && pair.Positive == wanted.Positive);
        return wanted.Negative == ElectrodePair.Common && referential >= 0 ? [new(channels[referential], 1)] : null;
    }

    private ChannelTerm[]? ShortestPath(ElectrodePair wanted)
    {
        var paths = new Dictionary<string, ChannelTerm[]> { [wanted.Positive] = [] };
        var frontier = new List<string> { wanted.Positive };
        for (int visited = 0; visited < frontier.Count && !paths.ContainsKey(wanted.Negative); visited++)
        {
            string here = frontier[visited];
            ChannelTerm[] path = paths[here];
            foreach (var channel in channels)
            {
                if (_pairs[channel.Index] is not { } pair || channel.Defect is not null ||
                    (path is [var first, ..] && first.Channel.Rate != channel.Rate))
                {
                    continue;
                }

                string? next = pair.Positive == here ? pair.Negative : pair.Negative == here ? pair.Positive : null;
                if (next is not null && !paths.ContainsKey(next))
                {
                    paths[next] = [.. path, new(channel, pair.Positive == here ? 1 : -1)];
                    frontier.Add(next);
                }
            }
        }

        return paths.GetValueOrDefault(wanted.Negative);
    }

    /// <summary>Two labels or numbers with a hyphen between them. A label may hold hyphens of its own.</summary>
    private ChannelTerm[]? Difference(string wanted)
    {
        for (int hyphen = wanted.IndexOf('-'); hyphen >= 0; hyphen = wanted.IndexOf('-', hyphen + 1))
        {
            if (Named(wanted[..hyphen].Trim()) is { } positive && Named(wanted[(hyphen + 1)..].Trim()) is { } negative)
            {
                return [new(positive, 1), new(negative, -1)];
            }
        }

        return null;
    }
}
