'use strict';
// Keeps an alarm standing until a person answers it. A device says so itself; for an older one this page remembers.

class Latch {
  #own = null;
  #reported = null;

  /** When the unanswered alarm began and how long it lasted; null if there is none. */
  get alarm() { return this.#reported ?? this.#own; }

  /** @param earlier The state before this one, or null if the link was lost in between. */
  follow(state, earlier, identity) {
    const isAlarm = state.state === 'ALARM';
    const isNew = isAlarm && (earlier?.state !== 'ALARM' || earlier.prolonged !== state.prolonged);
    const isReleased = this.#reported !== null && state.latched === '0';

    // A latch that is gone after a reboot or an absence is no answer: the power may have failed before the device had stored it.
    const isUnbroken = Number(state.uptime) >= Number(earlier?.uptime);
    const wasAnsweredAtDevice = (isAlarm && state.acked === '1') || (isReleased && isUnbroken);
    if (isReleased) this.#own = this.#reported;
    if (isNew || (isAlarm && this.#own)) this.#own = Latch.seizureIn(state);
    if (wasAnsweredAtDevice || (!isAlarm && identity?.latch === '0')) this.#own = null;
    this.#reported = state.latched === '1' ? { began: Latch.#onsetIn(state), seconds: Number(state.lasted) } : null;
  }

  /** The device's own latch stands until the device has been told. */
  answer(canTellDevice) {
    this.#own = null;
    if (!canTellDevice) this.#reported = null;
  }

  static seizureIn(state) {
    return { began: Date.now() - state.seizure * 1000, seconds: Number(state.seizure) };
  }

  static #onsetIn({ ago, began }) {
    if (ago >= 0) return Date.now() - ago * 1000;
    return began > 0 ? began * 1000 : null;
  }
}
