'use strict';
// Passes bytes between the device and a hub that cannot reach it itself. The hub does all the talking.

class Relay {
  #transport = null;
  #socket = null;
  #writes = Promise.resolve();

  get isOn() { return this.#transport !== null; }

  static get isPossible() { return 'bluetooth' in navigator || 'serial' in navigator; }

  async start(choose) {
    const transport = this.#transport = await openChosen(choose);
    if (!transport) return;
    await stayConnected(transport, {
      isWanted: () => this.#transport === transport,
      onOpen: () => this.keepOpen(),
      onBytes: bytes => {
        // Bytes also drive the reconnecting, because a browser slows the timers of a page that is out of sight.
        this.keepOpen();
        if (this.#socket?.readyState === WebSocket.OPEN) this.#socket.send(bytes);
      },
    });
  }

  keepOpen() {
    if (!this.isOn || (this.#socket && this.#socket.readyState !== WebSocket.CLOSED)) return;
    const transport = this.#transport;
    this.#socket = Object.assign(api.openSocket('relay'), { binaryType: 'arraybuffer' });

    // Bluetooth takes one write at a time. A failed one is a lost line, which the hub sends again.
    this.#socket.onmessage = ({ data }) => {
      this.#writes = this.#writes.then(() => transport.write(new Uint8Array(data))).catch(() => {});
    };
  }
}
