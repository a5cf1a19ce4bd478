using System.Runtime.CompilerServices;
using Tmds.DBus;

// Tmds.DBus implements these interfaces in an assembly that it generates.
[assembly: InternalsVisibleTo(Connection.DynamicAssemblyName)]

namespace EegEdge.Devices.Link.Bluetooth;

[DBusInterface("org.freedesktop.DBus.ObjectManager")]
internal interface IObjectManager : IDBusObject
{
    Task<IDictionary<ObjectPath, IDictionary<string, IDictionary<string, object>>>> GetManagedObjectsAsync();
}

[DBusInterface(BlueZObject.Adapter)]
internal interface IAdapter : IDBusObject
{
    Task SetDiscoveryFilterAsync(IDictionary<string, object> filter);

    Task StartDiscoveryAsync();

    Task StopDiscoveryAsync();

    Task RemoveDeviceAsync(ObjectPath device);
}

[DBusInterface(BlueZObject.Device)]
internal interface IRemoteDevice : IDBusObject
{
    Task PairAsync();

    Task ConnectAsync();

    Task DisconnectAsync();

    Task<IDisposable> WatchPropertiesAsync(Action<PropertyChanges> handler);
}

[DBusInterface(BlueZObject.Characteristic)]
internal interface ICharacteristic : IDBusObject
{
    Task WriteValueAsync(byte[] value, IDictionary<string, object> options);

    Task StartNotifyAsync();

    Task StopNotifyAsync();

    Task<IDisposable> WatchPropertiesAsync(Action<PropertyChanges> handler);
}

[DBusInterface("org.bluez.AgentManager1")]
internal interface IAgentManager : IDBusObject
{
    Task RegisterAgentAsync(ObjectPath agent, string capability);

    Task UnregisterAgentAsync(ObjectPath agent);
}

/// <summary>What BlueZ asks of an agent that has a keyboard and no display. D-Bus refuses its other requests as unknown.</summary>
[DBusInterface("org.bluez.Agent1")]
internal interface IAgent : IDBusObject
{
    Task<uint> RequestPasskeyAsync(ObjectPath device);

    Task CancelAsync();

    Task ReleaseAsync();
}
