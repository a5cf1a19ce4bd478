namespace EegEdge.Recordings.Selecting;

/// <summary>One channel's part in a signal.</summary>
internal sealed record ChannelTerm(Channel Channel, double Weight)
{
    public static string Describe(ChannelTerm[] terms) => string.Concat(terms.Select((term, place) => (place, term.Weight < 0) switch
    {
        (0, false) => term.Channel.Label,
        (0, true) => $"-({term.Channel.Label})",
        (_, false) => $" + {term.Channel.Label}",
        (_, true) => $" - {term.Channel.Label}",
    }));
}
