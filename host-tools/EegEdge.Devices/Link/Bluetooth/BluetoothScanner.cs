using EegEdge.IO;

namespace EegEdge.Devices.Link.Bluetooth;

/// <summary>Finds a device that is in range, by its name or its address.</summary>
internal sealed class BluetoothScanner(BlueZBus bus, BlueZObject adapter)
{
    private readonly IAdapter _adapter = bus.Proxy<IAdapter>(adapter.Path);

    public static async Task<BluetoothScanner> CreateAsync(BlueZBus bus, CancellationToken cancellation)
    {
        var adapters = await bus.ListAsync(BlueZObject.Adapter, cancellation);
        return adapters.Where(adapter => adapter.IsPowered).MinBy(adapter => adapter.Path.ToString(), StringComparer.Ordinal) is { } first
            ? new BluetoothScanner(bus, first)
            : throw new IOException(adapters.Count == 0
                ? "This computer has no Bluetooth adapter; plug one in, or use a serial port."
                : "Bluetooth is switched off; run 'bluetoothctl power on', after 'rfkill unblock bluetooth' if that fails.");
    }

    /// <param name="wanted">Empty to find nothing, and so learn from the error what is in range.</param>
    public async Task<BlueZObject> FindAsync(string wanted, CancellationToken cancellation)
    {
        // A device does not advertise while it is connected, and BlueZ keeps a connection after its program has ended.
        if (Pick(await bus.ListAsync(BlueZObject.Device, cancellation), wanted) is { IsConnected: true } connected)
        {
            return connected;
        }

        await bus.Await(_adapter.SetDiscoveryFilterAsync(new Dictionary<string, object> { ["Transport"] = "le" }), cancellation);
        await bus.Await(_adapter.StartDiscoveryAsync(), cancellation);
        var devices = await bus.ListUntilAsync(
            BlueZObject.Device, heard => Pick(heard, wanted) is not null, bus.Options.LongestScan, cancellation);

        // Many adapters connect badly while they scan.
        await bus.TryAwait(_adapter.StopDiscoveryAsync());
        return Pick(devices, wanted) ?? throw new IOException(ExplainAbsence(wanted, devices));
    }

    /// <summary>Has BlueZ forget a device, and its pairing with it.</summary>
    public Task ForgetAsync(BlueZObject device, CancellationToken cancellation) =>
        bus.Await(_adapter.RemoveDeviceAsync(device.Path), cancellation);

    private static string ExplainAbsence(string wanted, List<BlueZObject> devices)
    {
        string[] ports =
        [
            .. devices.Where(device => device.IsInRange && device.Services.Any(NordicUart.IsService))
                .Select(device => LinkTarget.BluetoothPrefix + (device.Name.Length > 0 ? device.Name : device.Address))
                .Order(StringComparer.Ordinal),
        ];
        string inRange = ports.Length > 0 ? $"in range: {Wording.List(ports)}" : "no device is in range";
        return wanted.Length == 0
            ? $"Give the device's name after {LinkTarget.BluetoothPrefix} ({inRange})."
            : $"Bluetooth finds no {wanted} ({inRange}); check that it is on and near, and that no phone is connected to it.";
    }

    // Anyone can advertise a name, so the device that has been paired with comes first.
    private BlueZObject? Pick(List<BlueZObject> devices, string wanted) => devices
        .Where(device => wanted.Length > 0 && device.IsInRange && device.IsWithin(adapter))
        .Where(device => new[] { device.Name, device.Address }.Contains(wanted, StringComparer.OrdinalIgnoreCase))
        .MaxBy(device => device.IsPaired);
}
