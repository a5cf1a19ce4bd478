namespace EegEdge.Devices.Link;

/// <summary>
/// Turns a broken link into a silent one, and opens it again until it is back. Only the first opening can fail.
/// </summary>
internal sealed class ReconnectingTransport : ITransport
{
    /// <summary>Not every driver reports an unplugged adapter, so a link that is quiet for this long counts as broken.</summary>
    private static readonly TimeSpan LongestQuiet = TimeSpan.FromSeconds(6);

    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(1);

    private readonly Func<ITransport> _open;
    private readonly TimeProvider _time;
    private ITransport? _link;
    private long _lastNews;

    public ReconnectingTransport(Func<ITransport> open, TimeProvider time)
    {
        _open = open;
        _time = time;
        _link = open();
        _lastNews = time.GetTimestamp();
        Name = _link.Name;
    }

    public string Name { get; }

    public int Read(byte[] buffer, TimeSpan wait)
    {
        try
        {
            if (_time.GetElapsedTime(_lastNews) >= (_link is null ? RetryInterval : LongestQuiet))
            {
                Drop();
                _link = _open();
            }

            if (_link is not null)
            {
                int count = _link.Read(buffer, wait);
                _lastNews = count > 0 ? _time.GetTimestamp() : _lastNews;
                return count;
            }
        }
        catch (IOException)
        {
            Drop();
        }

        Task.Delay(wait, _time).Wait();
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

    public void Dispose() => Drop();

    private void Drop()
    {
        _link?.Dispose();
        _link = null;
        _lastNews = _time.GetTimestamp();
    }
}
