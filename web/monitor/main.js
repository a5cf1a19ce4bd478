'use strict';
// The stand-alone page's life: connecting, the buttons and the timers.

const LINK_CHECK_MS = 100;

const sounder = new Sounder();
let watch = new Watch();
let conversation = null;
let wasLost = false;
let greeted = null; // The conversation whose greeting is under way.

function adviceToConnect() {
  return 'bluetooth' in navigator || 'serial' in navigator
    ? 'Switch the device on and connect. Bluetooth asks for the passkey that flashing showed.'
    : 'This browser cannot reach a device. Use Chrome or Edge, with this page from a file or from an HTTPS address.';
}

function draw() {
  if (watch.isLost !== wasLost && watch.state) addEvent(watch.isLost ? 'Link lost' : 'Link restored');
  wasLost = watch.isLost;

  const isConnected = conversation !== null;
  const status = isConnected ? watch.status : { channels: [] };
  drawNow(status, isConnected ? headlineOf(status) : ['Not connected', adviceToConnect()]);
  drawLink(status, 'Not connected');
  drawElectrodes(status.channels);
  drawTrend(watch.trend);
  byId('connect').hidden = isConnected;
  byId('baud').hidden = isConnected || !('serial' in navigator);
  for (const id of ['controls', 'facts', 'disconnect']) byId(id).hidden = !isConnected;
  sounder.follow(status);
}

/** Asks what the device is, and gives it the time for its diary. Over Bluetooth, only such a write starts the pairing. */
async function greet() {
  if (greeted === conversation) return;
  const mine = greeted = conversation;
  if (await mine.ask('status')) await mine.ask('clock', Math.floor(Date.now() / 1000));
  greeted = null;
}

function onReport(report) {
  const hasRebooted = report.type === 'state' && Number(report.uptime) < Number(watch.state?.uptime);
  const isBack = report.type === 'state' && watch.isLost;
  watch.accept(report);
  if (hasRebooted || isBack) greet();
  if (report.type === 'event' && EVENTS.has(report.kind)) addEvent(EVENTS.get(report.kind)(report.value));
  draw();
}

async function connect(choose) {
  sounder.wake();
  const transport = await openChosen(choose);
  if (!transport) return;
  const mine = conversation = new Conversation(transport, onReport);
  sounder.keepScreenOn();
  draw();
  await stayConnected(transport, { isWanted: () => conversation === mine, onOpen: greet, onBytes: bytes => mine.accept(bytes) });
}

function disconnect() {
  conversation.transport.close();
  conversation = null;
  watch = new Watch();
  sounder.letScreenSleep();
  showNotice('');
  draw();
}

async function command(verb, ...values) {
  showNotice('');
  if (!await conversation.ask(verb, ...values) && conversation) {
    showNotice('The device did not take that. Its USB socket only reports: use Bluetooth, or its own button.');
  }
}

byId('bluetooth').onclick = () => connect(BluetoothTransport.choose);
byId('serial').onclick = () => connect(() => SerialTransport.choose(Number(byId('baud').value)));
byId('disconnect').onclick = disconnect;
byId('test-sound').onclick = () => sounder.play(SEIZURE_NOTES);
byId('mute').onclick = () => command('mute', watch.state.muted > 0 ? 0 : MUTE_SECONDS);
byId('acknowledge').onclick = () => {
  watch.hush();
  if (watch.isLive) command('ack');
  draw();
};

byId('bluetooth').disabled = !('bluetooth' in navigator);
byId('serial').disabled = !('serial' in navigator);

document.addEventListener('visibilitychange', () => {
  draw();
  if (conversation) sounder.keepScreenOn();
});
addEventListener('beforeunload', leaving => conversation && leaving.preventDefault());
setInterval(() => watch.isLost !== wasLost && draw(), LINK_CHECK_MS);
setInterval(() => {
  draw();
  if (conversation && (!watch.identity || watch.isLost)) greet();
}, 1000);
draw();
