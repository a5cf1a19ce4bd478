'use strict';
// The list of what has happened while this page has been open.

const EVENTS = new Map(Object.entries({
  'alarm': () => 'Seizure alarm',
  'alarm-end': value => `Alarm ended after ${minutes(value)}`,
  'prolonged': value => `Seizure has lasted ${minutes(value)}`,
  'ack': () => 'Acknowledged',
  'mute': value => (value === '0' ? 'Mute ended' : `Muted for ${minutes(value)}`),
  'fault': value => `Fault. ${explain(value)}`,
  'recovered': () => 'Monitoring again',
  'marker': () => 'Marker',
  'battery': value => `Battery at ${value}%`,
  'watchdog': () => 'The device had stopped, and restarted itself',
  'boot': () => 'Device started',
}));

function addEvent(text) {
  const MOST_EVENTS = 6;
  const item = document.createElement('li');
  item.append(Object.assign(document.createElement('time'), { textContent: new Date().toLocaleTimeString() }), text);
  byId('events').prepend(item);
  byId('events').children[MOST_EVENTS]?.remove();
  byId('no-events').hidden = true;
}
