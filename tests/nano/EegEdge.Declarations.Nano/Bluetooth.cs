using nanoFramework.Device.Bluetooth.GenericAttributeProfile;

namespace nanoFramework.Device.Bluetooth;

public enum DevicePairingIOCapabilities { DisplayOnly = 0 }

public enum DevicePairingProtectionLevel { EncryptionAndAuthentication = 3 }

public class BluetoothLEServer
{
    public static extern BluetoothLEServer Instance { get; }

    public extern string DeviceName { get; set; }

    public extern DevicePairing Pairing { get; }

    public extern GattSession Session { get; }

    public extern void Start();

    public extern void Stop();
}

public sealed class DevicePairing
{
    public delegate void DevicePairingRequestedHandler(object sender, DevicePairingRequestedEventArgs args);

    public delegate void PairingCompleteHandler(object sender, DevicePairingEventArgs args);

    public extern event DevicePairingRequestedHandler PairingRequested;

    public extern event PairingCompleteHandler PairingComplete;

    public extern bool AllowBonding { get; set; }

    public extern DevicePairingIOCapabilities IOCapabilities { get; set; }

    public extern DevicePairingProtectionLevel ProtectionLevel { get; set; }

    public extern bool IsPaired { get; }

    public extern bool IsAuthenticated { get; }
}

public class DevicePairingEventArgs;

public class DevicePairingRequestedEventArgs
{
    public extern void Accept(int passkey);
}

public class Buffer
{
    public extern Buffer(byte[] array);

    public extern uint Length { get; set; }
}

public sealed class DataReader
{
    public static extern DataReader FromBuffer(Buffer buffer);

    public extern void ReadBytes(byte[] value);
}
