using System;

namespace nanoFramework.Device.Bluetooth.GenericAttributeProfile;

[Flags]
public enum GattCharacteristicProperties : uint { WriteWithoutResponse = 4, Write = 8, Notify = 16 }

public enum GattCommunicationStatus { Success = 0 }

public enum GattProtectionLevel { EncryptionAndAuthenticationRequired = 3 }

public enum GattSessionStatus { Closed = 0 }

public class GattSession
{
    public delegate void GattSessionStatusChangedEventHandler(object sender, GattSessionStatusChangedEventArgs args);

    public extern event GattSessionStatusChangedEventHandler SessionStatusChanged;

    public extern event EventHandler MaxPduSizeChanged;

    public extern ushort MaxMtuSize { get; }
}

public class GattSessionStatusChangedEventArgs
{
    public extern GattSessionStatus Status { get; }
}

public class GattServiceProvider
{
    public extern GattLocalService Service { get; }

    public static extern GattServiceProviderResult Create(Guid serviceUuid);

    public extern void StopAdvertising();

    public extern void StartAdvertising(GattServiceProviderAdvertisingParameters parameters);
}

public class GattServiceProviderResult
{
    public extern GattServiceProvider ServiceProvider { get; }
}

public class GattServiceProviderAdvertisingParameters
{
    public extern bool IsConnectable { get; set; }

    public extern bool IsDiscoverable { get; set; }
}

public class GattLocalService
{
    public extern GattLocalCharacteristicResult CreateCharacteristic(
        Guid characteristicUuid, GattLocalCharacteristicParameters parameters);
}

public class GattLocalCharacteristicParameters
{
    public extern GattCharacteristicProperties CharacteristicProperties { get; set; }

    public extern GattProtectionLevel ReadProtectionLevel { get; set; }

    public extern GattProtectionLevel WriteProtectionLevel { get; set; }
}

public class GattLocalCharacteristicResult
{
    public extern GattLocalCharacteristic Characteristic { get; }
}

public class GattLocalCharacteristic
{
    public delegate void GattLocalCharacteristicWriteEventHandler(GattLocalCharacteristic sender, GattWriteRequestedEventArgs args);

    public delegate void GattLocalCharacteristicClientsChangedEventHandler(GattLocalCharacteristic sender, object args);

    public extern event GattLocalCharacteristicWriteEventHandler WriteRequested;

    public extern event GattLocalCharacteristicClientsChangedEventHandler SubscribedClientsChanged;

    public extern GattSubscribedClient[] SubscribedClients { get; }

    public extern GattClientNotificationResult NotifyValue(Buffer value, GattSubscribedClient subscribedClient);
}

public class GattSubscribedClient;

public class GattClientNotificationResult
{
    public extern GattCommunicationStatus Status { get; }
}

public class GattWriteRequestedEventArgs
{
    public extern GattWriteRequest GetRequest();
}

public class GattWriteRequest
{
    public extern Buffer Value { get; }

    public extern void Respond();

    public extern void RespondWithProtocolError(byte protocolError);
}
