'use strict';
// The hub page's life: its screens, the buttons and the timers.

const SCREENS = ['watch', 'diary', 'report', 'model', 'checks'];
const RELAY_BAUD = 921600;

const sounder = new Sounder();
const traces = new Traces();
const diary = new Diary();
const relay = new Relay();
const feed = new Feed(news => {
  isSignedIn = true;
  news.traces.forEach(piece => traces.add(piece));
  if (news.status) draw();
  else traces.draw();
});
let isSignedIn = api.hasToken;
let wasSounding = false;

const screenName = () => (isSignedIn ? SCREENS.find(name => location.hash === `#${name}`) ?? 'watch' : 'sign-in');

function describeHubLoss({ alarm }) {
  const advice = isSignedIn ? 'Check on the wearer, the hub and the network.' : 'It no longer takes this page\'s token.';
  const unanswered = alarm ? `${describeUnanswered(alarm)} ` : '';
  return ['Hub lost', `This page cannot hear the hub, so it cannot warn you. ${unanswered}${advice}`, alarm ? ALARM_LOOK : BLIND_LOOK];
}

function drawLists({ troubles, routes }) {
  const lookOf = isWorking => (isWorking === null ? '' : isWorking ? 'good' : 'bad');
  byId('troubles').hidden = troubles.length === 0;
  byId('troubles').replaceChildren(...troubles.map(trouble => element('li', {}, trouble)));
  byId('routes').replaceChildren(...routes.map(({ name, isWorking, sentence }) =>
    element('li', { className: lookOf(isWorking) }, element('b', {}, name), sentence)));
}

/** The card of the present shows on every screen while something is wrong. */
function drawScreen(status, isUrgent) {
  const screen = screenName();
  for (const part of document.querySelectorAll('[data-screen]')) part.hidden = part.dataset.screen !== screen;
  for (const tab of document.querySelectorAll('nav a')) {
    if (tab.hash === `#${screen}`) tab.setAttribute('aria-current', 'page');
    else tab.removeAttribute('aria-current');
  }
  document.querySelector('nav').hidden = !isSignedIn;
  byId('now').hidden = screen !== 'watch' && !isUrgent;
  byId('now').classList.toggle('wide', screen !== 'watch');
  if (status.sounding && !wasSounding) byId('now').scrollIntoView({ block: 'nearest' });
  wasSounding = status.sounding;
}

function draw() {
  const { latest } = feed;
  const isWatching = isSignedIn || latest !== null;
  const status = isWatching ? feed.status : { channels: [] };
  const words = !isWatching ? ['Private', ''] : feed.isLost ? describeHubLoss(status) : headlineOf(status);
  sounder.follow(status);
  drawNow(status, words);
  drawLink(status, isWatching ? 'Hub lost' : 'Private');
  drawScreen(status, words.length > 2);
  drawElectrodes(status.channels);
  traces.draw();
  byId('allow-sound').hidden = sounder.isReady || !isWatching;
  byId('screen-advice').hidden = sounder.keepsScreenOn;
  drawTrend(latest?.trend.map(({ ageSeconds, level }) => ({ level, time: latest.heardAt - ageSeconds * 1000 })) ?? []);
  if (!latest) return;

  drawLists(feed.isLost ? { troubles: [], routes: [] } : latest);
  byId('demo').hidden = !latest.isDemo;
  byId('connect').hidden = !(latest.wantsRelay && Relay.isPossible && !relay.isOn);
  if (screenName() === 'diary' && !feed.isLost) diary.follow(latest.diaryRevision);
}

/** A refused socket does not say why, so a plain call finds out whether it was the token. */
async function checkToken() {
  const failure = await api.get('state').then(() => null, refusal => refusal);
  if (failure?.status === 401) isSignedIn = false;
  draw();
  return failure;
}

function command(path, body) {
  showNotice('');
  api.post(path, body).catch(failure => showNotice(failure.message));
}

function openScreen() {
  if (location.hash.startsWith('#token=')) location.reload();
  if (screenName() === 'model') showOutcome('model-result', loadModel);
  draw();
}

async function allowSound() {
  sounder.keepScreenOn();
  await sounder.wake();
  draw();
}

byId('facts').hidden = byId('controls').hidden = false;
byId('bluetooth').hidden = !('bluetooth' in navigator);
byId('serial').hidden = !('serial' in navigator);
byId('bluetooth').onclick = () => relay.start(BluetoothTransport.choose);
byId('serial').onclick = () => relay.start(() => SerialTransport.choose(RELAY_BAUD));
byId('test-sound').onclick = () => sounder.play(SEIZURE_NOTES);
byId('test-alarm').onclick = () => command('test');
byId('mute').onclick = () => command('mute', { seconds: feed.status.mutedSeconds > 0 ? 0 : MUTE_SECONDS });
byId('acknowledge').onclick = () => {
  // With the hub lost, the button answers that. It must not silence an alarm that this page has not shown.
  if (feed.isLost) feed.hush();
  else command('acknowledge');
  draw();
};
onSubmit('token-form', () => showOutcome('token-result', async () => {
  api.token = byId('token').value.trim();
  const failure = await checkToken();
  if (failure) throw failure;
  feed.restart();
}));

addEventListener('click', allowSound);
addEventListener('hashchange', openScreen);
addEventListener('beforeunload', leaving => relay.isOn && leaving.preventDefault());
document.addEventListener('visibilitychange', allowSound);
setInterval(() => {
  if (isSignedIn) feed.keepOpen();
  if (isSignedIn && feed.isLost) checkToken();
  relay.keepOpen();
  draw();
}, 1000);

if (isSignedIn) {
  feed.restart();
  checkToken();
}
openScreen();
allowSound();
