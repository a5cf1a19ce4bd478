'use strict';
// Keeps a transport open. A failure here needs no message of its own: the silence that follows raises the alarm.

const RECONNECT_MS = 1000;

/** Takes a transport that is open, and closes it once it is no longer wanted. */
async function stayConnected(transport, { isWanted, onOpen, onBytes }) {
  for (let isOpen = true; isWanted(); isOpen = await transport.open().then(() => true, () => false)) {
    if (isOpen) {
      onOpen();
      await transport.listen(bytes => isWanted() && onBytes(bytes)).catch(() => {});
    }
    await transport.close();
    await pause(RECONNECT_MS);
    if (!isWanted()) return;
  }
  await transport.close();
}

/** Asks the user for a device and opens it; null, with a notice, if that fails. */
async function openChosen(choose) {
  showNotice('');
  let transport;
  try {
    transport = await choose();
    await transport.open();
    return transport;
  } catch (failure) {
    await transport?.close();
    showNotice(`Could not connect. ${failure.message}`);
    return null;
  }
}
