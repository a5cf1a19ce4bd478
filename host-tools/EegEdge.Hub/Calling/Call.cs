namespace EegEdge.Hub.Calling;

/// <summary>One sentence for someone who is not looking at a page.</summary>
/// <param name="Subject">What it is about. A later call on the same subject takes the place of one that has not got through.</param>
internal sealed record Call(string Subject, string Text, bool IsEmergency)
{
    /// <summary>Null to say it once.</summary>
    public TimeSpan? RepeatEvery { get; init; }
}

/// <summary>How a way of calling out is doing.</summary>
/// <param name="IsWorking">Null until it has been tried.</param>
internal sealed record RouteHealth(string Name, bool? IsWorking, string Sentence);
