using EegEdge.Firmware.Configuration;

namespace EegEdge.Devices.Link;

/// <summary>Where a device is, and what it takes to reach it.</summary>
/// <param name="Port">A serial port, or <c>ble:</c> and the device's name.</param>
internal sealed record LinkTarget(string Port)
{
    public static int DefaultBaud { get; } = new DeviceSettings().UartBaud;

    public int Baud { get; init; } = DefaultBaud;

    /// <summary>Hears of each slow step of connecting, and of why a link that broke cannot be opened again.</summary>
    public Action<string> Progress { get; init; } = _ => { };
}
