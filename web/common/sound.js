'use strict';
// Being heard: the tones, and keeping the screen on so that the page stays awake to play them.

const SEIZURE_NOTES = [988, 988, 1319];
const FAULT_NOTES = [587, 440];

class Sounder {
  #audio = null;
  #wakeLock = null;
  #playedAt = 0;

  /** False until a tap has allowed sound, and again after a call or a locked screen has taken it away. */
  get isReady() { return this.#audio?.state === 'running'; }

  get keepsScreenOn() { return this.#wakeLock?.released === false; }

  /** A browser allows sound only once a tap has asked for it. */
  wake() {
    // Otherwise an iPhone's ring switch silences the page.
    if (navigator.audioSession) navigator.audioSession.type = 'playback';
    this.#audio ??= new AudioContext();
    return this.#audio.resume().catch(() => {});
  }

  play(notes) {
    this.wake();
    const audio = this.#audio;
    notes.forEach((frequency, index) => {
      const start = audio.currentTime + index * 0.22;
      const tone = new OscillatorNode(audio, { type: 'square', frequency });
      tone.connect(new GainNode(audio, { gain: 0.9 })).connect(audio.destination);
      tone.start(start);
      tone.stop(start + 0.16);
    });
    navigator.vibrate?.(notes.flatMap(() => [160, 60]));
  }

  /** Call as often as is convenient: it sounds about once a second while the status asks for it. */
  follow(status) {
    // Tones that were scheduled while sound was not allowed would all play together once it is.
    const isAllowed = this.isReady || navigator.userActivation?.hasBeenActive;
    if (!status.sounding || isWithin(this.#playedAt, 900)) return;
    this.#playedAt = Date.now();
    const isSeizure = status.state === 'ALARM' || status.alarm || status.urgent || status.testing;
    if (isAllowed) this.play(isSeizure ? SEIZURE_NOTES : FAULT_NOTES);
    else this.wake();
  }

  async keepScreenOn() {
    if (!document.hidden && !this.keepsScreenOn) this.#wakeLock = await navigator.wakeLock?.request('screen').catch(() => null);
  }

  letScreenSleep() { this.#wakeLock?.release(); }
}
