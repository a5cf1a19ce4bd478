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

            var bucket = _buckets.GetValueOrDefault(client, (WebLimits.RequestBurst, time.GetTimestamp()));
            double earned = time.GetElapsedTime(bucket.Timestamp).TotalSeconds * WebLimits.RequestsPerSecond;
            double left = Math.Min(WebLimits.RequestBurst, bucket.Left + earned);
            _buckets[client] = (left >= 1 ? left - 1 : left, time.GetTimestamp());
            return left >= 1;
        }
    }
}
