using System.Collections.Concurrent;
using System.Globalization;

namespace EegEdge.Hub.Calling;

/// <summary>Posts each call as plain text, as ntfy takes it. Every call goes its own way, so one that hangs holds up no other.</summary>
internal sealed class Webhook(WebTarget target, HubTroubles troubles, TimeProvider time) : IDisposable
{
    public const string Name = "Notifications";

    private const int LongestRetrySeconds = 15;

    private static readonly TimeSpan GiveUpAfter = TimeSpan.FromHours(1);

    /// <summary>For each subject, the token of the delivery that is still wanted.</summary>
    private readonly ConcurrentDictionary<string, object> _wanted = new();

    public RouteHealth Health { get; private set; } = new(Name, null, $"Nothing has been posted to {target.Host} yet.");

    public void Post(Call call)
    {
        object delivery = _wanted[call.Subject] = new object();
        _ = Task.Run(() => DeliverAsync(call, delivery));
    }

    /// <summary>Stops retrying.</summary>
    public void Withdraw(string subject) => _wanted.TryRemove(subject, out _);

    public void Dispose()
    {
        _wanted.Clear();
        target.Dispose();
    }

    private async Task DeliverAsync(Call call, object delivery)
    {
        long start = time.GetTimestamp();
        for (int seconds = 1; !await TryAsync(call) && IsWanted(); seconds = Math.Min(2 * seconds, LongestRetrySeconds))
        {
            await Task.Delay(TimeSpan.FromSeconds(seconds), time);
            if (!IsWanted())
            {
                break;
            }
        }

        _wanted.TryRemove(new(call.Subject, delivery));

        bool IsWanted() => _wanted.GetValueOrDefault(call.Subject) == delivery && time.GetElapsedTime(start) < GiveUpAfter;
    }

    private async Task<bool> TryAsync(Call call)
    {
        using var request = new HttpRequestMessage { Method = HttpMethod.Post, Content = new StringContent(call.Text) };
        request.Headers.Add("X-Title", "EegEdge");
        request.Headers.Add("X-Priority", call.IsEmergency ? "5" : "3");
        if (await target.SendAsync(request, time) is { } failure)
        {
            Health = new(Name, false, $"{failure}.");
            troubles.Report(HubPart.Notifications, $"A notification did not get through: {failure}.");
            return false;
        }

        string now = time.GetLocalNow().ToString("HH:mm:ss", CultureInfo.InvariantCulture);
        Health = new(Name, true, $"{target.Host} took the last one at {now}.");
        troubles.Clear(HubPart.Notifications);
        return true;
    }
}
