// Stands in for Web Bluetooth and Web Serial, with their rules, and hands their bytes to the test.
(() => {
  const NORDIC_UART = '6e400001-b5a3-f393-e0a9-e50e24dcca9e';
  const failure = name => new DOMException('The device is out of reach.', name);

  const bridge = window.bridge = {
    isReachable: true,
    link: null,
    written: [],
    tones: [],

    /** Delivers the device's packets, and returns what the page has written since the last time. */
    exchange(packets) {
      for (const packet of packets) this.link?.deliver(Uint8Array.from(atob(packet), letter => letter.charCodeAt(0)));
      return { isOpen: this.link !== null, written: btoa(String.fromCharCode(...this.written.splice(0))) };
    },

    setReachable(isReachable) {
      this.isReachable = isReachable;
      if (!isReachable) this.link?.drop();
    },
  };

  const fromDevice = { async startNotifications() { this.isSubscribed = true; } };
  const toDevice = {
    async writeValueWithResponse(bytes) {
      if (!bridge.link || bytes.length > 20) throw failure('NetworkError');
      bridge.written.push(...bytes);
    },
  };
  const characteristics = { [NORDIC_UART.replace('0001', '0002')]: toDevice, [NORDIC_UART.replace('0001', '0003')]: fromDevice };
  const services = { [NORDIC_UART]: { getCharacteristic: async uuid => characteristics[uuid] } };
  const device = new EventTarget();
  device.gatt = {
    async connect() {
      if (!bridge.isReachable) throw failure('NetworkError');
      const notify = bytes => fromDevice.oncharacteristicvaluechanged?.({ target: { value: new DataView(bytes.buffer) } });
      bridge.link = { deliver: bytes => fromDevice.isSubscribed && notify(bytes), drop: this.disconnect };
      return { getPrimaryService: async uuid => services[uuid] };
    },
    disconnect() {
      if (!bridge.link) return;
      [bridge.link, fromDevice.isSubscribed] = [null, false];
      device.dispatchEvent(new Event('gattserverdisconnected'));
    },
  };

  const port = {
    getInfo: () => ({ usbVendorId: 0x1A86 }),
    async open({ baudRate }) {
      if (this.readable) throw failure('InvalidStateError');
      if (!bridge.isReachable || baudRate !== 921600) throw failure('NetworkError');
      this.writable = new WritableStream({ write: bytes => { bridge.written.push(...bytes); } });
      this.readable = new ReadableStream({
        start(stream) { bridge.link = { deliver: bytes => stream.enqueue(bytes), drop: () => stream.error(failure('NetworkError')) }; },
      });
    },
    async close() {
      if (!this.readable || this.readable.locked || this.writable.locked) throw failure('InvalidStateError');
      this.readable = this.writable = bridge.link = null;
    },
  };

  Object.defineProperty(navigator, 'bluetooth', { value: { requestDevice: async () => device } });
  Object.defineProperty(navigator, 'serial', { value: { requestPort: async () => port, getPorts: async () => [port] } });

  const start = OscillatorNode.prototype.start;
  OscillatorNode.prototype.start = function (when) {
    bridge.tones.push(this.frequency.value);
    start.call(this, when);
  };
})();
