using System.Net;

namespace EegEdge.Hub.Web;

/// <summary>A token bucket for each client's address.</summary>
internal sealed class RequestBudget(TimeProvider time)
{
    private const int MostAddresses = 1024;

    private readonly Dictionary<IPAddress, (double Left, long Timestamp)> _buckets = [];

    public bool TryTake(IPAddress client)
    {
        lock (_buckets)
        {
            if (_buckets.Count >= MostAddresses)
            {
                _buckets.Clear();
            }

            double left = _buckets.TryGetValue(client, out var bucket)
                ? Math.Min(WebLimits.RequestBurst, bucket.Left + (time.GetElapsedTime(bucket.Timestamp).TotalSeconds * WebLimits.RequestsPerSecond))
                : WebLimits.RequestBurst;
            _buckets[client] = (left >= 1 ? left - 1 : left, time.GetTimestamp());
            return left >= 1;
        }
    }
}
