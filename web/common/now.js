'use strict';
// The card that says how the wearer is. It draws a status, in the shape that the hub's /api/state gives (docs/hub.md).

const MUTE_SECONDS = 300;

const ALARM_LOOK = 'urgent alarm';
const BLIND_LOOK = 'urgent blind';

function describeUnanswered({ began, seconds, count }) {
  const when = began ? `began at ${timeOf(began)}` : 'began before the device restarted';
  const length = seconds ? ` and lasted ${minutes(seconds)}` : '';
  const others = count > 1 ? ` It is the last of ${count}.` : '';
  return `A seizure alarm ${when}${length}, and nobody has answered it.${others}`;
}

function describeLoss({ alarm, lastState }) {
  const warning = lastState === 'ALARM' ? 'Its last report was a seizure alarm. ' : alarm ? `${describeUnanswered(alarm)} ` : '';
  return ['Link lost', `The device is silent. ${warning}Check on the wearer.`, alarm ? ALARM_LOOK : BLIND_LOOK];
}

/** The headline, the sentence under it and the look of their card. An alarm that nobody has answered comes before any level. */
function headlineOf(status) {
  const { link, state, reason, level, alarm } = status;
  if (link === 'lost') return describeLoss(status);
  if (state === 'ALARM') {
    return status.prolonged
      ? ['Long seizure', 'The seizure has not stopped. Call for emergency help.', ALARM_LOOK]
      : ['Seizure alarm', 'The EEG looks like a seizure. Check on the wearer.', ALARM_LOOK];
  }
  if (status.urgent) return ['Signal lost', 'The signal was lost while the risk was high. Check on the wearer.', ALARM_LOOK];
  if (alarm) {
    const present = state === 'FAULT' ? ' The device cannot judge now.' : '';
    return ['Unanswered alarm', `${describeUnanswered(alarm)}${present} Check on the wearer.`, ALARM_LOOK];
  }
  if (status.testing) return ['Test alarm', 'This is only a test. Acknowledge it to end it.', ALARM_LOOK];
  if (link === 'connecting') return ['Connecting', 'Waiting for the first report. A passkey is the one that flashing showed.'];
  if (status.foreign) return ['Cannot judge', 'The device speaks another version of the protocol than this page.', BLIND_LOOK];
  if (state === 'STARTING') return ['Starting', 'The device is testing itself, and cannot judge yet.'];
  if (state !== 'OK' && state !== 'WARNING') return ['Cannot judge', explain(reason), BLIND_LOOK];
  if (status.sounding && reason === 'battery-empty') return ['Battery empty', 'The device will soon stop. Charge it.', BLIND_LOOK];
  if (!level) return ['No reading', explain(reason) || 'Waiting for signal that can be judged.'];
  return [inWords(level), explain(reason) || 'Monitoring, with a new reading every two seconds.'];
}

/** A fact with no value is left out. */
function setFact(id, text) {
  setText(id, text ?? '');
  byId(id).parentElement.hidden = text === null;
}

function drawFacts(status) {
  const isLive = status.link === 'live';
  const seizure = status.seizure ?? status.alarm;
  setFact('began', seizure?.began ? timeOf(seizure.began) : null);
  setFact('seizure', seizure?.seconds ? minutes(seizure.seconds) : null);
  setFact('state', isLive ? status.state + (status.acknowledged ? ', acknowledged' : '') : null);
  setFact('battery', Number.isFinite(status.batteryPercent) ? `${status.batteryPercent}%` : null);
  setFact('burden', isLive && !status.alarm ? `${status.burdenPercent}%` : null);
}

/** @param words Given to say something other than the status does, such as that there is no connection. */
function drawNow(status, words = headlineOf(status)) {
  const [headline, detail, look = ''] = words;
  setText('headline', headline);
  setText('detail', detail);
  document.title = `${headline} · EegEdge`;
  byId('headline').ariaLive = look ? 'assertive' : 'polite';
  byId('detail').className = !look && status.state === 'WARNING' ? 'caution' : '';
  byId('now').className = `${look} ${status.sounding ? 'sounding' : ''}`;
  byId('now').style.setProperty('--tone', look ? '' : `var(--${status.level ?? 'Unknown'})`);

  // "Normal" must not show under an alarm that is over but unanswered.
  const rank = LEVELS.indexOf(status.level);
  byId('meter').hidden = Boolean(look) && status.state !== 'ALARM';
  [...byId('meter').children].forEach((step, index) => {
    step.classList.toggle('reached', index <= rank);
    step.classList.toggle('present', index === rank);
  });

  drawFacts(status);
  setText('mute', status.mutedSeconds > 0 ? `Unmute (${minutes(status.mutedSeconds)} left)` : 'Mute 5 min');
  byId('mute').disabled = status.link !== 'live';
  byId('acknowledge').disabled = !status.answerable;
}

function drawLink({ link, name }, otherwise) {
  setText('link', { live: `${name ?? 'Device'}: live`, lost: `${name ?? 'Device'}: silent`, connecting: 'Connecting' }[link] ?? otherwise);
  byId('link').className = { live: 'good', lost: 'bad' }[link] ?? '';
}
