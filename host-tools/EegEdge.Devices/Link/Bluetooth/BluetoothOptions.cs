namespace EegEdge.Devices.Link.Bluetooth;

/// <summary>Where BlueZ is, and how long to wait for it.</summary>
/// <param name="BusAddress">A D-Bus address.</param>
internal sealed record BluetoothOptions(string BusAddress)
{
    public static BluetoothOptions SystemBus => new(Tmds.DBus.Address.System);

    public TimeSpan LongestScan { get; init; } = TimeSpan.FromSeconds(15);

    public TimeSpan LongestCall { get; init; } = TimeSpan.FromSeconds(20);

    public TimeSpan PollInterval { get; init; } = TimeSpan.FromMilliseconds(200);
}
