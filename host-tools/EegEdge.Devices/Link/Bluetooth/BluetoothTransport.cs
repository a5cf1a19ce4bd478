using System.Collections.Concurrent;
using System.Threading.Channels;
using Tmds.DBus;

namespace EegEdge.Devices.Link.Bluetooth;

/// <summary>The Nordic UART Service of a paired device, as a stream of bytes. It owns its connection to BlueZ.</summary>
internal sealed class BluetoothTransport : ITransport, IAsyncDisposable
{
    private const int SmallestMtu = 23;
    private const int AttHeaderBytes = 3;
    private const int MostUnreadPackets = 4096;
    private const int MostUnsentLines = 16;
    private const int WriteAttempts = 5;

    private static readonly byte[] LineFeed = [(byte)'\n'];

    private readonly BlockingCollection<byte[]> _unread = new(MostUnreadPackets);
    private readonly Channel<byte[]> _unsent = Channel.CreateBounded<byte[]>(MostUnsentLines);
    private readonly CancellationTokenSource _broken = new();
    private readonly BlueZBus _bus;
    private readonly BlueZObject _device;
    private readonly ICharacteristic _toDevice;
    private readonly ICharacteristic _fromDevice;
    private readonly int _packetBytes;
    private ReadOnlyMemory<byte> _packet;
    private Task _sending = Task.CompletedTask;

    private BluetoothTransport(BlueZBus bus, BlueZObject device, string name, BlueZObject toDevice, BlueZObject fromDevice)
    {
        (_bus, _device, Name) = (bus, device, name);
        _toDevice = bus.Proxy<ICharacteristic>(toDevice.Path);
        _fromDevice = bus.Proxy<ICharacteristic>(fromDevice.Path);
        _packetBytes = Math.Max(toDevice.Mtu ?? 0, SmallestMtu) - AttHeaderBytes;
    }

    public string Name { get; }

    /// <summary>Returns once the device has accepted a write, which shows that it trusts the pairing.</summary>
    public static async Task<BluetoothTransport> OpenAsync(BlueZBus bus, BlueZObject device, string name, CancellationToken cancellation)
    {
        await bus.Await(bus.Proxy<IRemoteDevice>(device.Path).ConnectAsync(), cancellation);

        // Connect returns before the services are known, and a stale pairing ends the connection only afterwards.
        var devices = await bus.ListUntilAsync(
            BlueZObject.Device, all => Latest(all) is not { IsConnected: true, HasServices: false }, bus.Options.LongestCall, cancellation);
        if (Latest(devices) is not { IsConnected: true, HasServices: true })
        {
            throw new TimeoutException($"{name} did not list its services.");
        }

        var characteristics = (await bus.ListAsync(BlueZObject.Characteristic, cancellation)).FindAll(found => found.IsWithin(device));
        var link = new BluetoothTransport(bus, device, name, Require(NordicUart.IsToDevice), Require(NordicUart.IsFromDevice));
        await link.StartAsync(cancellation);
        return link;

        BlueZObject? Latest(List<BlueZObject> all) => all.Find(found => found.Path == device.Path);

        BlueZObject Require(Func<string, bool> isWanted) => characteristics.Find(found => isWanted(found.Uuid))
            ?? throw new IOException($"{name} has no Nordic UART Service, so it is no EegEdge device; check the name.");
    }

    public int Read(byte[] buffer, TimeSpan wait)
    {
        if (_packet.IsEmpty)
        {
            _packet = NextPacket(wait);
        }

        int count = Math.Min(_packet.Length, buffer.Length);
        _packet[..count].CopyTo(buffer);
        _packet = _packet[count..];
        return count;
    }

    /// <summary>Never waits. A line that finds no room is a lost line like any other: no reply comes, and it is sent again.</summary>
    public void Write(byte[] bytes)
    {
        if (_broken.IsCancellationRequested)
        {
            throw Broken();
        }

        _unsent.Writer.TryWrite(bytes);
    }

    public void Dispose() => DisposeAsync().AsTask().GetAwaiter().GetResult();

    public async ValueTask DisposeAsync()
    {
        if (_unsent.Writer.TryComplete())
        {
            await _bus.TryAwait(_sending).ConfigureAwait(false);
            await _bus.TryAwait(LeaveAsync()).ConfigureAwait(false);
            _bus.Dispose();
        }
    }

    private async Task StartAsync(CancellationToken cancellation)
    {
        // The watches end with the bus.
        await _bus.Proxy<IRemoteDevice>(_device.Path).WatchPropertiesAsync(OnDeviceChanged);
        await _fromDevice.WatchPropertiesAsync(OnNotified);
        await _bus.Await(_fromDevice.StartNotifyAsync(), cancellation);
        await SendPacketAsync(LineFeed, cancellation);
        _sending = Task.Run(SendLinesAsync, CancellationToken.None);
    }

    /// <summary>Programs on one computer share the connection, so it is closed only by the last that listens.</summary>
    private async Task LeaveAsync()
    {
        await _bus.TryAwait(_fromDevice.StopNotifyAsync());
        var characteristics = await _bus.ListAsync(BlueZObject.Characteristic, CancellationToken.None);
        if (!characteristics.Exists(found => found.Path == _fromDevice.ObjectPath && found.IsNotifying))
        {
            await _bus.Proxy<IRemoteDevice>(_device.Path).DisconnectAsync();
        }
    }

    private void OnDeviceChanged(PropertyChanges changes)
    {
        if (changes.Changed.Any(change => change is { Key: "Connected", Value: false }))
        {
            _broken.Cancel();
        }
    }

    private void OnNotified(PropertyChanges changes)
    {
        if (changes.Changed.FirstOrDefault(change => change.Key == "Value").Value is byte[] packet)
        {
            _unread.TryAdd(packet);
        }
    }

    private byte[] NextPacket(TimeSpan wait)
    {
        try
        {
            // What came before a break is still read.
            bool hasPacket = _unread.TryTake(out byte[]? packet) || _unread.TryTake(out packet, (int)wait.TotalMilliseconds, _broken.Token);
            return hasPacket ? packet! : [];
        }
        catch (OperationCanceledException)
        {
            throw Broken();
        }
    }

    private async Task SendLinesAsync()
    {
        byte[] lead = [];
        await foreach (byte[] line in _unsent.Reader.ReadAllAsync())
        {
            try
            {
                foreach (byte[] packet in lead.Concat(line).Chunk(_packetBytes))
                {
                    await SendPacketAsync(packet, CancellationToken.None);
                }

                lead = [];
            }
            catch (Exception failure) when (BlueZError.IsFailedCall(failure))
            {
                // The line is lost, and whatever part of it arrived must not spoil the next.
                lead = LineFeed;
            }
        }
    }

    private async Task SendPacketAsync(byte[] packet, CancellationToken cancellation)
    {
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                await _bus.Await(_toDevice.WriteValueAsync(packet, new Dictionary<string, object> { ["type"] = "request" }), cancellation);
                return;
            }
            catch (DBusException failure) when (attempt < WriteAttempts && PassesSoon(failure))
            {
                await Task.Delay(_bus.Options.PollInterval, cancellation);
            }
        }
    }

    /// <summary>Another program is writing, or the firmware has yet to hear from its own stack that the pairing is done.</summary>
    private static bool PassesSoon(DBusException failure) => failure.ErrorName is BlueZError.InProgress or BlueZError.NotPermitted;

    private IOException Broken() => new($"The link on {Name} broke; check the device's distance and battery.");
}
