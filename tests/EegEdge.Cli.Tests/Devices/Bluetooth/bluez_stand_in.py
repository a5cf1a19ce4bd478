"""A python-dbusmock template of BlueZ with one LE device, whose radio is played by the test (org.eegedge.Radio).

It is as awkward as BlueZ's src/device.c and src/gatt-client.c:
- A scan reports the name after the device, and RSSI only while it lasts. Paired devices stay listed when out of range.
- Connect returns before the services are resolved. With a stale pairing it succeeds, and the link then drops.
- Pair refuses a paired device, and uses the caller's agent only if it makes the connection itself.
- A paired device's characteristics stay listed while it is away, and StartNotify succeeds on them.
- One write at a time. The connection outlives its program; scans, agents and subscriptions do not.
"""
import dbus
import dbus.service
from dbusmock import mockobject
from gi.repository import GLib

BUS_NAME, MAIN_OBJ, SYSTEM_BUS, IS_OBJECT_MANAGER = 'org.bluez', '/', True, True

ADAPTER, DEVICE, CHARACTERISTIC = 'org.bluez.Adapter1', 'org.bluez.Device1', 'org.bluez.GattCharacteristic1'
AGENTS, CONTROL = 'org.bluez.AgentManager1', 'org.eegedge.StandIn'
ADDRESS = '24:0A:C4:12:4F:2A'
ADAPTER_PATH = '/org/bluez/hci0'
DEVICE_PATH = f'{ADAPTER_PATH}/dev_{ADDRESS.replace(":", "_")}'
TO_DEVICE, FROM_DEVICE = f'{DEVICE_PATH}/service000e/char000f', f'{DEVICE_PATH}/service000e/char0011'
DELAY_MS = 10

root = None
radio = None
scanners, listeners, agents = set(), set(), {}


def nordic_uuid(number):
    return f'6e40000{number}-b5a3-f393-e0a9-e50e24dcca9e'


def error(name, message):
    return dbus.DBusException(message, name=f'org.bluez.Error.{name}')


def later(action):
    GLib.timeout_add(DELAY_MS, lambda: action() and False)


def find(path):
    return mockobject.objects.get(path)


class BlueZObject(mockobject.DBusMockObject):
    def __init__(self, path, interface, **properties):
        super().__init__(root.bus_name, path, interface, dbus.Dictionary(properties, signature='sv'), '/dev/null')
        mockobject.objects[path] = self
        root.object_manager_emit_added(path)

    def get(self, name):
        return self.props[self.interface].get(name)

    def change(self, **properties):
        self.props[self.interface].update(properties)
        self.EmitSignal(dbus.PROPERTIES_IFACE, 'PropertiesChanged', 'sa{sv}as', [self.interface, properties, []])

    def remove(self):
        root.EmitSignal(mockobject.OBJECT_MANAGER_IFACE, 'InterfacesRemoved', 'oas', [self.path, [self.interface]])
        self.remove_from_connection()
        del mockobject.objects[self.path]


class AgentManager(BlueZObject):
    @dbus.service.method(AGENTS, 'os', sender_keyword='sender')
    def RegisterAgent(self, path, capability, sender):
        if sender in agents:
            raise error('AlreadyExists', 'Already Exists')
        agents[sender] = (path, capability)

    @dbus.service.method(AGENTS, 'o', sender_keyword='sender')
    def UnregisterAgent(self, _path, sender):
        if not agents.pop(sender, None):
            raise error('DoesNotExist', 'Does Not Exist')


class Adapter(BlueZObject):
    @dbus.service.method(ADAPTER, 'a{sv}')
    def SetDiscoveryFilter(self, _filter):
        self.require_power()

    @dbus.service.method(ADAPTER, sender_keyword='sender')
    def StartDiscovery(self, sender):
        self.require_power()
        if sender in scanners:
            raise error('InProgress', 'Operation already in progress')
        scanners.add(sender)
        later(self.hear)

    @dbus.service.method(ADAPTER, sender_keyword='sender')
    def StopDiscovery(self, sender):
        if sender not in scanners:
            raise error('Failed', 'No discovery started')
        self.end_scan(sender)

    @dbus.service.method(ADAPTER, 'o')
    def RemoveDevice(self, path):
        device = find(path)
        if not device:
            raise error('DoesNotExist', 'Does Not Exist')
        device.change(Paired=False)
        device.drop()
        device.remove()

    def require_power(self):
        if not self.get('Powered'):
            raise error('NotReady', 'Resource Not Ready')

    def hear(self):
        if scanners and radio.IsAdvertising():
            device = find(DEVICE_PATH) or Device(
                DEVICE_PATH, DEVICE, Address=ADDRESS, Paired=False, Connected=False, ServicesResolved=False)
            device.change(RSSI=dbus.Int16(-60))
            later(lambda: device.change(Name=radio.Name(), UUIDs=dbus.Array([nordic_uuid(1)], signature='s')))

    def end_scan(self, sender):
        scanners.discard(sender)
        if not scanners and find(DEVICE_PATH):
            find(DEVICE_PATH).props[DEVICE].pop('RSSI', None)


class Device(BlueZObject):
    @dbus.service.method(DEVICE)
    def Connect(self):
        if not self.get('Connected'):
            self.open(error('Failed', 'le-connection-abort-by-local'))
            later(self.drop if self.get('Paired') and not radio.Resume() else self.resolve)

    @dbus.service.method(DEVICE)
    def Disconnect(self):
        self.drop()

    @dbus.service.method(DEVICE, sender_keyword='sender')
    def Pair(self, sender):
        if self.get('Paired'):
            raise error('AlreadyExists', 'Already Exists')
        path, capability = (None, None) if self.get('Connected') else agents.get(sender, (None, None))
        if not self.get('Connected'):
            self.open(error('ConnectionAttemptFailed', 'Page Timeout'))

        if radio.WantsPasskey():
            agent = path and self.connection.get_object(sender, path, introspect=False)
            has_keyboard = capability in ('KeyboardOnly', 'KeyboardDisplay')
            if not (has_keyboard and radio.Pair(dbus.UInt32(agent.RequestPasskey(
                    dbus.ObjectPath(self.path), dbus_interface='org.bluez.Agent1', timeout=600)))):
                self.drop()
                raise error('AuthenticationFailed', 'Authentication Failed')
        self.change(Paired=True)
        later(self.resolve)

    def open(self, failure):
        if not radio.Connect():
            raise failure
        self.change(Connected=True)

    def resolve(self):
        if self.get('Connected'):
            for path, number in ((TO_DEVICE, 2), (FROM_DEVICE, 3)):
                if not find(path):
                    Characteristic(path, CHARACTERISTIC, UUID=nordic_uuid(number), MTU=radio.Mtu(), Notifying=False)
            self.change(ServicesResolved=True)

    def drop(self):
        if self.get('Connected'):
            radio.Disconnect()
            self.change(ServicesResolved=False, Connected=False)
        if not self.get('Paired'):
            listeners.clear()
            for characteristic in filter(None, (find(TO_DEVICE), find(FROM_DEVICE))):
                characteristic.remove()


class Characteristic(BlueZObject):
    is_writing = False

    @dbus.service.method(CHARACTERISTIC, sender_keyword='sender')
    def StartNotify(self, sender):
        listeners.add(sender)
        self.change(Notifying=True)

    @dbus.service.method(CHARACTERISTIC, sender_keyword='sender')
    def StopNotify(self, sender):
        listeners.discard(sender)
        self.change(Notifying=bool(listeners))

    @dbus.service.method(CHARACTERISTIC, 'aya{sv}', async_callbacks=('succeed', 'fail'), byte_arrays=True)
    def WriteValue(self, value, _options, succeed, fail):
        if not find(DEVICE_PATH).get('ServicesResolved'):
            raise error('Failed', 'Not connected')
        if self.is_writing:
            raise error('InProgress', 'In Progress')
        if len(value) > self.get('MTU') - 3:
            raise error('InvalidArguments', 'Invalid Length')

        def finish():
            self.is_writing = False
            return succeed() if radio.Write(dbus.ByteArray(value)) else fail(error('NotPermitted', 'Not paired'))

        self.is_writing = True
        GLib.timeout_add(1, lambda: finish() and False)


class Control(BlueZObject):
    @dbus.service.method(CONTROL, 'aay', 'b', byte_arrays=True)
    def Notify(self, packets):
        """Whether anybody was subscribed."""
        for packet in packets if listeners else ():
            find(FROM_DEVICE).change(Value=dbus.ByteArray(packet))
        return bool(listeners)

    @dbus.service.method(CONTROL)
    def LoseConnection(self):
        find(DEVICE_PATH).drop()

    @dbus.service.method(CONTROL)
    def PowerOff(self):
        find(ADAPTER_PATH).change(Powered=False)

    @dbus.service.method(CONTROL, '', 'b')
    def HasPairing(self):
        return bool(find(DEVICE_PATH) and find(DEVICE_PATH).get('Paired'))


class Radio:
    """The test's object, with no limit on how long a busy machine may take to answer."""

    def __init__(self, bus):
        self.proxy = bus.get_object('org.eegedge.Radio', '/radio', introspect=False)

    def __getattr__(self, name):
        return lambda *arguments: self.proxy.get_dbus_method(name, 'org.eegedge.Radio')(*arguments, timeout=600)


def on_owner_changed(name, _old, new):
    if not new:
        agents.pop(name, None)
        if name in scanners:
            find(ADAPTER_PATH).end_scan(name)
        if name in listeners:
            find(FROM_DEVICE).StopNotify(name)


def load(mock, _parameters):
    global root, radio
    root, radio = mock, Radio(mock.connection)
    mock.connection.add_signal_receiver(on_owner_changed, 'NameOwnerChanged', 'org.freedesktop.DBus')
    AgentManager('/org/bluez', AGENTS)
    Adapter(ADAPTER_PATH, ADAPTER, Powered=True)
    BlueZObject(f'{ADAPTER_PATH}/dev_11_22_33_44_55_66', DEVICE, Address='11:22:33:44:55:66', Name='Headphones', RSSI=dbus.Int16(-40))
    Control('/control', CONTROL)
