using System.Runtime.CompilerServices;
using EegEdge.Simulator.Peripherals;
using Tmds.DBus;

[assembly: InternalsVisibleTo(Connection.DynamicAssemblyName)]

namespace EegEdge.Cli.Tests.Devices.Bluetooth;

/// <summary>What the BlueZ stand-in does over the air.</summary>
[DBusInterface(StandInRadio.Service)]
internal interface IRadio : IDBusObject
{
    Task<string> NameAsync();

    Task<ushort> MtuAsync();

    Task<bool> IsAdvertisingAsync();

    Task<bool> ConnectAsync();

    Task<bool> WantsPasskeyAsync();

    Task<bool> PairAsync(uint passkey);

    /// <summary>Encrypts with the keys of an earlier pairing; false if the device has lost them.</summary>
    Task<bool> ResumeAsync();

    Task<bool> WriteAsync(byte[] packet);

    Task DisconnectAsync();
}

/// <summary>Joins the stand-in to the simulated firmware's radio. It is called only while the device's thread waits for BlueZ.</summary>
internal sealed class StandInRadio(SteppedDevice device) : IRadio
{
    public const string Service = "org.eegedge.Radio";

    // A reboot makes a new radio, which knows no pairing.
    private SimulatedBle _paired;
    private SimulatedBle _connected;
    private bool _hasJustPaired;

    public ObjectPath ObjectPath { get; } = new("/radio");

    public ushort Mtu { get; set; } = 185;

    public bool IsInRange { get; set; } = true;

    /// <summary>How many of the next connections fail, as they do at the edge of the range.</summary>
    public int FailingConnections { get; set; }

    /// <summary>False for some other device that has taken the name.</summary>
    public bool WantsPasskey { get; set; } = true;

    public int Pairings { get; private set; }

    /// <summary>False once the device has gone, whether or not BlueZ has noticed.</summary>
    public bool IsLinked => IsInRange && _connected == Ble && Ble.IsConnected;

    public List<byte[]> Notifications { get; } = [];

    /// <summary>Gains one for each byte that the device is given.</summary>
    public SemaphoreSlim BytesWritten { get; } = new(0);

    private SimulatedBle Ble => device.Simulated.Ble;

    public Task<string> NameAsync() => Task.FromResult(device.Simulated.Settings.Name);

    public Task<ushort> MtuAsync() => Task.FromResult(Mtu);

    public Task<bool> IsAdvertisingAsync() => Task.FromResult(IsInRange && !Ble.IsConnected);

    public Task<bool> WantsPasskeyAsync() => Task.FromResult(WantsPasskey);

    public Task<bool> ConnectAsync()
    {
        if (!IsInRange || FailingConnections-- > 0)
        {
            return Task.FromResult(false);
        }

        Ble.Connect(Mtu);
        Ble.BytesHeard += OnNotified;
        _connected = Ble;
        return Task.FromResult(true);
    }

    public Task<bool> PairAsync(uint passkey)
    {
        _hasJustPaired = Ble.Pair((int)passkey);
        _paired = _hasJustPaired ? Ble : null;
        Pairings += _hasJustPaired ? 1 : 0;
        return Task.FromResult(_hasJustPaired);
    }

    public Task<bool> ResumeAsync() => Task.FromResult(_paired == Ble && Ble.Pair(device.Simulated.Settings.Passkey));

    public Task<bool> WriteAsync(byte[] packet)
    {
        // The firmware hears of a pairing from an event, which can come after the first write.
        bool isAccepted = Ble.IsAuthenticated && !_hasJustPaired;
        _hasJustPaired = false;
        if (isAccepted)
        {
            Ble.Send(packet);
            BytesWritten.Release(packet.Length);
        }

        return Task.FromResult(isAccepted);
    }

    public Task DisconnectAsync()
    {
        _connected.IsConnected = false;
        _connected.BytesHeard -= OnNotified;
        Notifications.Clear();
        return Task.CompletedTask;
    }

    private void OnNotified(ReadOnlySpan<byte> packet) => Notifications.Add(packet.ToArray());
}
