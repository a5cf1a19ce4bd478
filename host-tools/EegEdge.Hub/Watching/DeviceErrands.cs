using System.Collections.Concurrent;
using EegEdge.Devices.Diary;
using EegEdge.Devices.Link;
using EegEdge.Devices.Monitoring;
using EegEdge.Hub.Links;

namespace EegEdge.Hub.Watching;

/// <summary>Runs the long exchanges with the device, one at a time, while the <see cref="Vigil"/> goes on.</summary>
internal sealed class DeviceErrands(TappedLink link, Vigil vigil, TimeProvider time)
{
    private static readonly TimeSpan LogRetry = TimeSpan.FromSeconds(30);

    private readonly ConcurrentQueue<Action<CancellationToken>> _waiting = new();
    private long? _logFailedAt;

    public bool HasWaiting => !_waiting.IsEmpty;

    /// <summary>For any thread. The task fails as the exchange does.</summary>
    public Task<T> RunAsync<T>(Func<DeviceClient, T> exchange)
    {
        var done = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        _waiting.Enqueue(stop =>
        {
            try
            {
                done.SetResult(Run(exchange, stop));
            }
            catch (Exception failure) when (IsFailedExchange(failure))
            {
                done.SetException(failure);
            }
        });
        return done.Task;
    }

    /// <summary>Call between two steps of the vigil, on its thread.</summary>
    public void RunDue(CancellationToken stop)
    {
        bool mayAsk = _logFailedAt is not { } failed || time.GetElapsedTime(failed) >= LogRetry;
        if (vigil is { WantsLog: true, Status.Link: LinkState.Live, Device: not null } && mayAsk)
        {
            FetchLog(stop);
        }
        else if (_waiting.TryDequeue(out var errand))
        {
            errand(stop);
        }
    }

    private static bool IsFailedExchange(Exception failure) => failure is IOException or TimeoutException or InvalidDataException;

    private T Run<T>(Func<DeviceClient, T> exchange, CancellationToken stop)
    {
        using var device = new DeviceClient(link.Tap(vigil.Step), time, stop);
        return exchange(device);
    }

    private void FetchLog(CancellationToken stop)
    {
        try
        {
            (vigil.WantsLog, _logFailedAt) = (false, null);
            vigil.Merge(Run(DeviceLog.Fetch, stop));
        }
        catch (Exception failure) when (IsFailedExchange(failure))
        {
            (vigil.WantsLog, _logFailedAt) = (true, time.GetTimestamp());
        }
    }
}
