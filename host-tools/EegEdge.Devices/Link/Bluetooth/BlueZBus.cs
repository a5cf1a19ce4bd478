using Tmds.DBus;

namespace EegEdge.Devices.Link.Bluetooth;

/// <summary>One D-Bus connection to BlueZ. Closing it ends whatever scan, agent and subscription it had begun.</summary>
internal sealed class BlueZBus(BluetoothOptions options) : IDisposable
{
    private const string Service = "org.bluez";

    public Connection Connection { get; } =
        new(new ClientConnectionOptions(options.BusAddress) { RunContinuationsAsynchronously = true });

    public BluetoothOptions Options => options;

    public T Proxy<T>(ObjectPath path) => Connection.CreateProxy<T>(Service, path);

    /// <summary>Tmds.DBus waits for an answer for ever, and BlueZ can take most of a minute to give up.</summary>
    public Task Await(Task call, CancellationToken cancellation) => call.WaitAsync(options.LongestCall, cancellation);

    /// <summary>For tidying up, where a failure mostly means that it has been done already.</summary>
    public async Task TryAwait(Task call)
    {
        try
        {
            await Await(call, CancellationToken.None);
        }
        catch (Exception failure) when (BlueZError.IsFailedCall(failure))
        {
            // Nothing is left to undo.
        }
    }

    /// <param name="kind">One of the interface names of <see cref="BlueZObject"/>.</param>
    public async Task<List<BlueZObject>> ListAsync(string kind, CancellationToken cancellation)
    {
        var objects = await Proxy<IObjectManager>(ObjectPath.Root).GetManagedObjectsAsync().WaitAsync(options.LongestCall, cancellation);
        return [.. objects.Where(entry => entry.Value.ContainsKey(kind)).Select(entry => new BlueZObject(entry.Key, entry.Value[kind]))];
    }

    /// <summary>Lists again and again, until the list will do or the time is up, and returns the last.</summary>
    public async Task<List<BlueZObject>> ListUntilAsync(
        string kind, Func<List<BlueZObject>, bool> willDo, TimeSpan limit, CancellationToken cancellation)
    {
        var objects = await ListAsync(kind, cancellation);
        for (var waited = TimeSpan.Zero; waited < limit && !willDo(objects); waited += options.PollInterval)
        {
            await Task.Delay(options.PollInterval, cancellation);
            objects = await ListAsync(kind, cancellation);
        }

        return objects;
    }

    public void Dispose() => Connection.Dispose();
}
