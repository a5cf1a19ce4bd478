namespace EegEdge.Hub.Calling;

/// <summary>Fetches an address every minute, for an outside service to miss. The watch drives it, so it stops when that does.</summary>
internal sealed class Heartbeat(WebTarget target, HubTroubles troubles, TimeProvider time) : IDisposable
{
    public const string Name = "Heartbeat";

    private static readonly TimeSpan Interval = TimeSpan.FromMinutes(1);

    private long? _last;

    public RouteHealth Health { get; private set; } = new(Name, null, $"{target.Host} has not answered yet.");

    public void Beat(bool atOnce)
    {
        if (atOnce || _last is not { } last || time.GetElapsedTime(last) >= Interval)
        {
            _last = time.GetTimestamp();
            _ = Task.Run(SendAsync);
        }
    }

    public void Dispose() => target.Dispose();

    private async Task SendAsync()
    {
        using var request = new HttpRequestMessage();
        if (await target.SendAsync(request, time) is { } failure)
        {
            Health = new(Name, false, $"{failure}.");
            troubles.Report(HubPart.Heartbeat, $"The heartbeat did not get through: {failure}.");
        }
        else
        {
            Health = new(Name, true, $"{target.Host} takes it every minute.");
            troubles.Clear(HubPart.Heartbeat);
        }
    }
}
