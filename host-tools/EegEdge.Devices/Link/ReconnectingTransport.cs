namespace EegEdge.Devices.Link;

/// <summary>
/// Turns a broken link into a silent one, and opens it again until it is back. A read never waits for an opening,
/// since its caller has an alarm to sound meanwhile.
/// </summary>
/// <param name="first">The link, if it is open already.</param>
public sealed class ReconnectingTransport(
    LinkTarget target, ITransport? first, Func<CancellationToken, Task<ITransport>> open, TimeProvider time) : ITransport
{
    /// <summary>Not every driver reports an unplugged adapter, so a link that is quiet for this long counts as broken.</summary>
    private static readonly TimeSpan LongestQuiet = TimeSpan.FromSeconds(6);

    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource _stop = new();
    private ITransport? _link = first;
    private Task<ITransport?>? _opening;
    private Task _closing = Task.CompletedTask;
    private long? _lastNews = first is null ? null : time.GetTimestamp();
    private string? _lastFailure;

    public string Name => target.Port;

    public int Read(byte[] buffer, TimeSpan wait)
    {
        Mend();
        try
        {
            if (_link is not null)
            {
                int count = _link.Read(buffer, wait);
                _lastNews = count > 0 ? time.GetTimestamp() : _lastNews;
                return count;
            }
        }
        catch (IOException)
        {
            Drop();
        }

        Task.Delay(wait, time).Wait();
        return 0;
    }

    public void Write(byte[] bytes)
    {
        try
        {
            _link?.Write(bytes);
        }
        catch (IOException)
        {
            Drop();
        }
    }

    public void Dispose()
    {
        if (!_stop.IsCancellationRequested)
        {
            _stop.Cancel();
            (_link ?? _opening?.GetAwaiter().GetResult())?.Dispose();
            _closing.Wait();
            _stop.Dispose();
        }
    }

    private void Mend()
    {
        if (_opening is null && IsQuietFor(_link is null ? RetryInterval : LongestQuiet))
        {
            Drop();
            _opening = TryOpenAsync();
        }

        if (_opening is { IsCompleted: true })
        {
            (_link, _opening, _lastNews) = (_opening.GetAwaiter().GetResult(), null, time.GetTimestamp());
        }
    }

    private bool IsQuietFor(TimeSpan span) => _lastNews is not { } last || time.GetElapsedTime(last) >= span;

    private async Task<ITransport?> TryOpenAsync()
    {
        try
        {
            await _closing.ConfigureAwait(false);
            var link = await open(_stop.Token).ConfigureAwait(false);
            _lastFailure = null;
            return link;
        }
        catch (IOException failure)
        {
            if (failure.Message != _lastFailure)
            {
                target.Progress(_lastFailure = failure.Message);
            }

            return null;
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }

    private void Drop()
    {
        // Bluetooth takes seconds to close.
        if (_link is IAsyncDisposable slow)
        {
            _closing = slow.DisposeAsync().AsTask();
        }
        else
        {
            _link?.Dispose();
        }

        _link = null;
        _lastNews = time.GetTimestamp();
    }
}
