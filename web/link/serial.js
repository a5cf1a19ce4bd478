'use strict';
// The transport for Web Serial.

class SerialTransport {
  static async choose(baudRate) {
    return new SerialTransport(await navigator.serial.requestPort(), baudRate);
  }

  constructor(port, baudRate) {
    this.port = port;
    this.baudRate = baudRate;
  }

  async open() {
    // An adapter that is plugged in again is a new port. With two alike there is no telling whose it is.
    const identity = port => JSON.stringify(port.getInfo());
    const alike = (await navigator.serial.getPorts()).filter(port => identity(port) === identity(this.port));
    if (alike.length === 1) [this.port] = alike;
    await this.port.open({ baudRate: this.baudRate, bufferSize: 16384 });
    this.reader = this.port.readable.getReader();
    this.writer = this.port.writable.getWriter();
  }

  async listen(onBytes) {
    for (let read; !(read = await this.reader.read()).done;) onBytes(read.value);
  }

  write(bytes) {
    return this.writer.write(bytes);
  }

  async close() {
    await Promise.allSettled([this.reader?.cancel(), this.writer?.abort()]);
    this.reader?.releaseLock();
    this.writer?.releaseLock();
    await Promise.allSettled([this.port.close()]);
  }
}
