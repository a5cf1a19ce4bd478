using EegEdge.Devices.Link.Bluetooth;
using EegEdge.Firmware.Configuration;

namespace EegEdge.Devices.Link;

/// <summary>Where a device is, and what it takes to reach it.</summary>
/// <param name="Port">A serial port, or <c>ble:</c> and the device's name.</param>
public sealed record LinkTarget(string Port)
{
    public const string BluetoothPrefix = "ble:";

    public static int DefaultBaud { get; } = new DeviceSettings().UartBaud;

    /// <summary>The name or address after the prefix; null for a serial port.</summary>
    public string? BluetoothName =>
        Port.StartsWith(BluetoothPrefix, StringComparison.OrdinalIgnoreCase) ? Port[BluetoothPrefix.Length..].Trim() : null;

    public Passkey Passkey { get; init; } = new();

    public int Baud { get; init; } = DefaultBaud;

    /// <summary>Hears of a new pairing, and of why a link that broke cannot be opened again.</summary>
    public Action<string> Progress { get; init; } = _ => { };
}
