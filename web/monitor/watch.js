'use strict';
// What can be said of the wearer now, from the device's reports and their age.

const SILENCE_MS = 3800; // Two heartbeats, and a little for their delivery.
const STATE_LIFE_MS = 6000;
const EPOCH_LIFE_MS = 5000;

class Watch {
  identity = null;
  state = null;
  trend = [];
  #channels = [];
  #epoch = null;
  #lineTime = 0;
  #stateTime = 0;
  #latch = new Latch();
  #hushed = [];

  accept(report) {
    // Only a new state ends a loss, and what was heard before the loss stays dead.
    const wasLost = this.isLost;
    if (wasLost) [this.#stateTime, this.#epoch] = [0, null];
    this.#lineTime = Date.now();
    if (report.type === 'device') this.identity = report;
    if (report.type === 'model') this.#channels = listOf(report.channels);
    if (report.type === 'event' && report.kind === 'ack') this.#latch.answer(true);
    if (report.type === 'event' && report.kind === 'alarm') this.#hushed = [];
    if (report.type === 'state') this.#acceptState(report, wasLost);
    if (report.type === 'epoch') {
      this.#epoch = { ...report, time: Date.now() };
      this.trend = [...this.trend.filter(epoch => isWithin(epoch.time, TREND_MS)), this.#epoch];
    }
  }

  get isLive() { return this.state !== null && isWithin(this.#lineTime, SILENCE_MS) && isWithin(this.#stateTime, STATE_LIFE_MS); }

  get isLost() { return this.state !== null && !this.isLive; }

  /** In the shape that the cards draw. Whatever is too old to speak for the present is left out. */
  get status() {
    const state = this.isLive ? this.state : {};
    const causes = this.#causes;
    return {
      link: this.isLive ? 'live' : this.isLost ? 'lost' : 'connecting',
      name: this.identity?.name,
      state: state.state,
      lastState: this.state?.state,
      reason: state.reason,
      level: this.#canJudge && LEVELS.includes(this.#freshEpoch?.level) ? this.#freshEpoch.level : null,
      foreign: this.#isForeign,
      acknowledged: state.acked === '1',
      prolonged: state.prolonged === '1',
      urgent: state.urgent === '1',
      mutedSeconds: Number(state.muted ?? 0),
      burdenPercent: Number(state.burden),
      batteryPercent: Number(state.battery),
      seizure: state.state === 'ALARM' ? Latch.seizureIn(state) : null,
      alarm: this.#latch.alarm,
      sounding: causes.some(cause => !this.#hushed.includes(cause)),
      answerable: this.#latch.alarm !== null || causes.some(cause => this.isLive || !this.#hushed.includes(cause)),
      channels: this.#signals,
    };
  }

  /** Silences this page until something else is wrong, even if the device cannot be told. */
  hush() {
    this.#latch.answer(this.isLive);
    this.#hushed = this.#causes;
  }

  #acceptState(state, wasLost) {
    this.#latch.follow(state, wasLost ? null : this.state, this.identity);
    this.state = state;
    this.#stateTime = Date.now();
    if (!this.#canJudge) this.#epoch = null;
    this.#hushed = wasLost ? [] : this.#hushed.filter(cause => this.#causes.includes(cause));
  }

  get #isForeign() { return this.identity !== null && this.identity.protocol !== PROTOCOL; }

  get #canJudge() { return this.isLive && !this.#isForeign && ['OK', 'WARNING', 'ALARM'].includes(this.state.state); }

  get #freshEpoch() { return this.#epoch && this.isLive && isWithin(this.#epoch.time, EPOCH_LIFE_MS) ? this.#epoch : null; }

  /** Each channel's name and quality; null where nothing recent is known. */
  get #signals() {
    const qualities = listOf(this.#freshEpoch?.signals);
    const names = this.#channels.length ? this.#channels : qualities.map((_, index) => `Channel ${index + 1}`);
    const bad = new Map(this.isLive ? listOf(this.state.bad).map(entry => entry.split(':')) : []);
    return names.map((name, index) => ({ name, quality: bad.get(name) ?? (this.#canJudge ? qualities[index] : null) ?? null }));
  }

  /** Everything that there is to sound for. */
  get #causes() {
    if (!this.isLive) return this.isLost ? ['lost'] : [];
    const { state, reason, sound, muted, prolonged } = this.state;
    const causes = [];
    if (this.#latch.alarm && muted === '0') causes.push('alarm');
    if (sound === '1' && state === 'ALARM') causes.push(prolonged === '1' ? 'prolonged' : 'alarm');
    if (sound === '1' && (state === 'FAULT' || reason === 'battery-empty' || causes.length === 0)) causes.push(`${state} ${reason}`);
    return causes;
  }
}
