namespace EegEdge.Devices.Link.Bluetooth;

/// <summary>The Nordic UART Service, whose characteristics are named here from the host's side.</summary>
internal static class NordicUart
{
    public static bool IsService(string uuid) => Is(uuid, "6E400001");

    public static bool IsToDevice(string uuid) => Is(uuid, "6E400002");

    public static bool IsFromDevice(string uuid) => Is(uuid, "6E400003");

    private static bool Is(string uuid, string start) =>
        uuid.Equals($"{start}-B5A3-F393-E0A9-E50E24DCCA9E", StringComparison.OrdinalIgnoreCase);
}
