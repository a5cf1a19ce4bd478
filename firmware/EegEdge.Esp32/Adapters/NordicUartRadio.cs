using System;
using EegEdge.Esp32.Flow;
using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;
using EegEdge.Firmware.Link;
using nanoFramework.Device.Bluetooth;
using nanoFramework.Device.Bluetooth.GenericAttributeProfile;

namespace EegEdge.Esp32.Adapters;

/// <summary>The Nordic UART Service, for one client that has paired with the device's passkey.</summary>
/// <remarks>
/// The handlers run on the runtime's event thread, between the loop's 20 ms time slices, and no frame is read
/// meanwhile. So they only note what happened.
/// </remarks>
internal sealed class NordicUartRadio : IBleRadio, IBleStack
{
    private const string ServiceId = "6E400001-B5A3-F393-E0A9-E50E24DCCA9E";
    private const string ReceiveId = "6E400002-B5A3-F393-E0A9-E50E24DCCA9E";
    private const string TransmitId = "6E400003-B5A3-F393-E0A9-E50E24DCCA9E";

    // The stack's largest MTU is 256.
    private const int LongestWrite = 253;
    private const byte InsufficientAuthentication = 0x05;
    private const byte InsufficientResources = 0x11;

    private readonly BluetoothLEServer _server = BluetoothLEServer.Instance;
    private readonly Inbox _inbox = new(LongestWrite);
    private readonly byte[] _outgoing = new byte[BleLink.LongestNotification];
    private readonly Buffer _notification;
    private readonly GattServiceProvider _provider;
    private readonly GattLocalCharacteristic _transmit;
    private GattSubscribedClient? _subscriber;

    public NordicUartRadio(DeviceSettings settings)
    {
        _notification = new Buffer(_outgoing);
        _server.DeviceName = settings.Name;
        RequirePasskey(settings.Passkey);
        _server.Session.SessionStatusChanged += OnSessionChanged;
        _server.Session.MaxPduSizeChanged += (_, _) => Mtu = _server.Session.MaxMtuSize;
        _server.Start();

        _provider = GattServiceProvider.Create(new Guid(ServiceId)).ServiceProvider;
        const GattCharacteristicProperties Writable =
            GattCharacteristicProperties.Write | GattCharacteristicProperties.WriteWithoutResponse;
        AddProtected(_provider.Service, ReceiveId, Writable).WriteRequested += OnWrite;
        _transmit = AddProtected(_provider.Service, TransmitId, GattCharacteristicProperties.Notify);
        _transmit.SubscribedClientsChanged += OnSubscribersChanged;
        Advertise();
    }

    public bool IsConnected { get; private set; }

    public bool IsAuthenticated { get; private set; }

    public int Mtu { get; private set; }

    public int Read(byte[] buffer) => _inbox.Take(buffer);

    public bool Notify(byte[] data, int offset, int count)
    {
        // Anyone may subscribe, and the library checks no security when it notifies.
        GattSubscribedClient? subscriber = _subscriber;
        if (subscriber == null || !IsAuthenticated)
        {
            return false;
        }

        Array.Copy(data, offset, _outgoing, 0, count);
        _notification.Length = (uint)count;
        return _transmit.NotifyValue(_notification, subscriber).Status == GattCommunicationStatus.Success;
    }

    // Only the whole stack can drop a client, and advertising alone cannot be started again without registering its services twice.
    public void Restart()
    {
        _provider.StopAdvertising();
        _server.Stop();
        ForgetClient();
        _server.Start();
        Advertise();
    }

    private static GattLocalCharacteristic AddProtected(GattLocalService service, string id, GattCharacteristicProperties properties)
    {
        var parameters = new GattLocalCharacteristicParameters
        {
            CharacteristicProperties = properties,
            ReadProtectionLevel = GattProtectionLevel.EncryptionAndAuthenticationRequired,
            WriteProtectionLevel = GattProtectionLevel.EncryptionAndAuthenticationRequired,
        };
        return service.CreateCharacteristic(new Guid(id), parameters).Characteristic;
    }

    private void RequirePasskey(int passkey)
    {
        // Claiming a display makes the client ask its user for the digits, which here are written on a label.
        DevicePairing pairing = _server.Pairing;
        pairing.IOCapabilities = DevicePairingIOCapabilities.DisplayOnly;
        pairing.ProtectionLevel = DevicePairingProtectionLevel.EncryptionAndAuthentication;
        pairing.AllowBonding = true;
        pairing.PairingRequested += (_, request) => request.Accept(passkey);
        pairing.PairingComplete += (_, _) => IsAuthenticated = pairing.IsPaired && pairing.IsAuthenticated;
    }

    private void OnSessionChanged(object sender, GattSessionStatusChangedEventArgs change)
    {
        IsConnected = change.Status != GattSessionStatus.Closed;
        if (!IsConnected)
        {
            ForgetClient();
        }
    }

    // The library keeps the last client's pairing and MTU after it has gone. The next must not inherit them.
    private void ForgetClient()
    {
        IsConnected = IsAuthenticated = false;
        Mtu = 0;
        _subscriber = null;
    }

    private void Advertise() =>
        _provider.StartAdvertising(new GattServiceProviderAdvertisingParameters { IsConnectable = true, IsDiscoverable = true });

    private void OnSubscribersChanged(GattLocalCharacteristic sender, object unused)
    {
        GattSubscribedClient[] subscribers = sender.SubscribedClients;
        _subscriber = subscribers.Length == 0 ? null : subscribers[subscribers.Length - 1];
    }

    private void OnWrite(GattLocalCharacteristic sender, GattWriteRequestedEventArgs write)
    {
        // The Bluetooth stack waits for an answer even to a write that asks for none.
        GattWriteRequest request = write.GetRequest();
        byte[] data = new byte[request.Value.Length];
        DataReader.FromBuffer(request.Value).ReadBytes(data);
        if (IsAuthenticated && _inbox.TryPut(data))
        {
            request.Respond();
        }
        else
        {
            request.RespondWithProtocolError(IsAuthenticated ? InsufficientResources : InsufficientAuthentication);
        }
    }
}
