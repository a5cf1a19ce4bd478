using Tmds.DBus;

namespace EegEdge.Devices.Link.Bluetooth;

/// <summary>An adapter, a device or a characteristic, as BlueZ described it at one moment. Any property may be absent.</summary>
internal sealed class BlueZObject(ObjectPath path, IDictionary<string, object> properties)
{
    public const string Adapter = "org.bluez.Adapter1";
    public const string Device = "org.bluez.Device1";
    public const string Characteristic = "org.bluez.GattCharacteristic1";

    public ObjectPath Path => path;

    public string Name => Property("Name") as string ?? "";

    public string Address => Property("Address") as string ?? "";

    public string Uuid => Property("UUID") as string ?? "";

    public IEnumerable<string> Services => Property("UUIDs") as string[] ?? [];

    public bool IsPowered => Property("Powered") is true;

    public bool IsPaired => Property("Paired") is true;

    public bool IsConnected => Property("Connected") is true;

    public bool HasServices => Property("ServicesResolved") is true;

    public bool IsNotifying => Property("Notifying") is true;

    /// <summary>BlueZ lists devices that left long ago, but gives a signal strength only to those that this scan has heard.</summary>
    public bool IsInRange => IsConnected || Property("RSSI") is not null;

    /// <summary>Null with an older BlueZ.</summary>
    public int? Mtu => Property("MTU") as ushort?;

    public bool IsWithin(BlueZObject parent) => path.ToString().StartsWith($"{parent.Path}/", StringComparison.Ordinal);

    private object? Property(string name) => properties.TryGetValue(name, out object? value) ? value : null;
}
