using System.Security.Cryptography;
using EegEdge.Firmware.Configuration;

namespace EegEdge.Devices.Flashing;

/// <summary>What sets one device apart from every other. The name is advertised, so it owes nothing to the passkey.</summary>
public static class DeviceIdentity
{
    public static void Assign(DeviceSettings settings, bool withBluetooth)
    {
        settings.Name = $"EegEdge-{RandomNumberGenerator.GetHexString(4)}";
        settings.Passkey = withBluetooth ? RandomNumberGenerator.GetInt32(100_000, 1_000_000) : DeviceSettings.NoPasskey;
    }
}
