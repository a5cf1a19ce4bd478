'use strict';
// The device's words and numbers, as a person reads them.

const LEVELS = ['Normal', 'Low', 'Medium', 'High', 'VeryHigh'];

const REASONS = new Map(Object.entries({
  'no-chip': 'The ADS1299 does not answer.',
  'registers': 'The ADS1299 does not keep its settings.',
  'no-data': 'The ADS1299 has stopped converting.',
  'bad-frames': 'The data from the ADS1299 is damaged.',
  'chip-reset': 'The ADS1299 was reset, and is being restarted.',
  'self-test': 'The self-test failed.',
  'no-model': 'The device has no usable model.',
  'signal': 'Too few channels have a usable signal. Check the electrodes.',
  'overload': 'The processor cannot keep up.',
  'risk': 'The risk is raised.',
  'channel': 'An electrode needs attention. Monitoring goes on with the others.',
  'frames-lost': 'Some samples were lost.',
  'model-damaged': 'The stored model is damaged. Upload it again.',
  'storage': 'The device cannot write its log.',
  'battery-low': 'The battery is low.',
  'battery-empty': 'The battery is nearly empty.',
}));

const inWords = name => name.replace(/(?<=[a-z])[A-Z]/g, capital => ` ${capital.toLowerCase()}`);
const minutes = seconds => `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
const explain = reason => REASONS.get(reason) ?? (reason === 'none' ? '' : `The device says: ${reason}.`);

/** The time of day, and the day too unless it is today. */
function timeOf(moment) {
  const date = new Date(moment);
  const isToday = date.toDateString() === new Date().toDateString();
  const time = date.toLocaleTimeString([], { hour: '2-digit', minute: '2-digit' });
  return isToday ? time : `${time} on ${date.toLocaleDateString([], { day: 'numeric', month: 'short' })}`;
}
