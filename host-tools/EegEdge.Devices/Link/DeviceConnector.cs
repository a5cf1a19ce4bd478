using EegEdge.Devices.Link.Bluetooth;

namespace EegEdge.Devices.Link;

/// <summary>Opens a conversation with a device, whatever kind of link leads to it.</summary>
/// <param name="open">Opens one link, or throws <see cref="IOException"/>. Whatever takes long must be awaited, not waited for.</param>
public sealed class DeviceConnector(TimeProvider time, Func<LinkTarget, CancellationToken, Task<ITransport>> open)
{
    /// <summary>Through this computer's own ports, by its own clock.</summary>
    public static DeviceConnector System { get; } = new(TimeProvider.System, OpenOnThisComputerAsync);

    /// <summary>One bare link, for a caller that mends it by itself.</summary>
    public Task<ITransport> OpenAsync(LinkTarget target, CancellationToken cancellation) => open(target, cancellation);

    /// <summary>For one short job, which fails if the link breaks.</summary>
    public DeviceClient Connect(LinkTarget target, CancellationToken cancellation) =>
        new(open(target, cancellation).GetAwaiter().GetResult(), time, cancellation);

    /// <summary>For hours of listening. The link must open now; whenever it breaks later, it is silent until it is back.</summary>
    public DeviceClient StayConnected(LinkTarget target, CancellationToken cancellation) =>
        Reconnecting(target, open(target, cancellation).GetAwaiter().GetResult(), cancellation);

    /// <summary>As <see cref="StayConnected"/>, but returns at once: a device that is not there yet is a silent one.</summary>
    public DeviceClient KeepTrying(LinkTarget target, CancellationToken cancellation) => Reconnecting(target, null, cancellation);

    private static Task<ITransport> OpenOnThisComputerAsync(LinkTarget target, CancellationToken cancellation)
    {
        if (target.BluetoothName is null)
        {
            return Task.FromResult<ITransport>(SerialTransport.Open(target.Port, target.Baud));
        }

        return OperatingSystem.IsLinux()
            ? Task.Run(() => BluetoothDialer.OpenAsync(target, BluetoothOptions.SystemBus, cancellation), cancellation)
            : throw new IOException(
                $"Cannot open {target.Port}: eegedge speaks Bluetooth on Linux alone; "
                + "here, run the hub on the port 'browser', and its page, opened on localhost in Chrome or Edge, relays Web Bluetooth.");
    }

    private DeviceClient Reconnecting(LinkTarget target, ITransport? first, CancellationToken cancellation)
    {
        target.Passkey.StopAsking();
        return new(new ReconnectingTransport(target, first, stop => open(target, stop), time), time, cancellation);
    }
}
