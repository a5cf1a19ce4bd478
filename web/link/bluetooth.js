'use strict';
// A transport has open(), listen(onBytes), which ends when the link does, write(bytes) and close(). This one is Web Bluetooth.

class BluetoothTransport {
  static SERVICE = '6e400001-b5a3-f393-e0a9-e50e24dcca9e';
  static TO_DEVICE = '6e400002-b5a3-f393-e0a9-e50e24dcca9e';
  static FROM_DEVICE = '6e400003-b5a3-f393-e0a9-e50e24dcca9e';
  static PACKET_BYTES = 20; // A browser does not tell the MTU, so take the least.

  static async choose() {
    const services = [BluetoothTransport.SERVICE];
    const filters = [{ services }, { namePrefix: 'EegEdge' }];
    return new BluetoothTransport(await navigator.bluetooth.requestDevice({ filters, optionalServices: services }));
  }

  constructor(device) {
    this.device = device;
  }

  async open() {
    const service = await (await this.device.gatt.connect()).getPrimaryService(BluetoothTransport.SERVICE);
    this.toDevice = await service.getCharacteristic(BluetoothTransport.TO_DEVICE);
    this.fromDevice = await service.getCharacteristic(BluetoothTransport.FROM_DEVICE);
    await this.fromDevice.startNotifications();
  }

  listen(onBytes) {
    this.fromDevice.oncharacteristicvaluechanged = ({ target: { value } }) =>
      onBytes(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    return new Promise(resolve => this.device.addEventListener('gattserverdisconnected', resolve, { once: true }));
  }

  async write(bytes) {
    for (let at = 0; at < bytes.length; at += BluetoothTransport.PACKET_BYTES) {
      await this.toDevice.writeValueWithResponse(bytes.slice(at, at + BluetoothTransport.PACKET_BYTES));
    }
  }

  async close() {
    this.device.gatt.disconnect();
  }
}
