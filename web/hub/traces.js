'use strict';
// Live EEG, for fitting the electrodes. Only the offset is taken out, since mains hum is the sign of a poor contact.

const TRACE_SECONDS = 5;
const LANE_MICROVOLTS = 200;
const LANE_PIXELS = 52;
const LABEL_PIXELS = 46;
const OFFSET_SECONDS = 0.3;

class Traces {
  #labels = [];
  #rate = 1;
  #end = 0;
  #lanes = [];
  #heardAt = 0;

  add({ labels, rate, position, microvolts }) {
    const missing = Math.round((position - this.#end) * rate);
    if (labels.join() !== this.#labels.join() || rate !== this.#rate || missing < 0 || missing > TRACE_SECONDS * rate) {
      [this.#labels, this.#rate] = [labels, rate];
      this.#lanes = microvolts.map(([first]) => ({ offset: first, samples: [] }));
    } else {
      for (const lane of this.#lanes) lane.samples.push(...Array(missing).fill(NaN));
    }

    this.#lanes.forEach((lane, index) => {
      for (const sample of microvolts[index]) {
        lane.offset += (sample - lane.offset) / (OFFSET_SECONDS * rate);
        lane.samples.push(sample - lane.offset);
      }
      lane.samples = lane.samples.slice(-TRACE_SECONDS * rate);
    });
    [this.#end, this.#heardAt] = [position + microvolts[0].length / rate, Date.now()];
  }

  draw() {
    const canvas = byId('traces');
    const lanes = isWithin(this.#heardAt, 3000) ? this.#lanes : [];
    setText('traces-scale', lanes.length
      ? `${TRACE_SECONDS} s across and ${LANE_MICROVOLTS} µV a lane. A thick or flat trace means a poor contact.`
      : 'No EEG is arriving.');
    canvas.hidden = lanes.length === 0;
    if (!canvas.clientWidth) return;

    const width = canvas.clientWidth;
    canvas.style.height = `${lanes.length * LANE_PIXELS}px`;
    [canvas.width, canvas.height] = [width * devicePixelRatio, lanes.length * LANE_PIXELS * devicePixelRatio];
    const pen = canvas.getContext('2d');
    const colours = getComputedStyle(canvas);
    pen.scale(devicePixelRatio, devicePixelRatio);
    Object.assign(pen, { strokeStyle: colours.getPropertyValue('--accent'), fillStyle: colours.color, font: '600 11px system-ui' });
    lanes.forEach(({ samples }, index) => {
      this.#drawLane(pen, samples, width, (index + 0.5) * LANE_PIXELS);
      pen.fillText(this.#labels[index], 0, (index + 0.5) * LANE_PIXELS + 4);
    });
  }

  /** Negative is up, as EEG is read. */
  #drawLane(pen, samples, width, middle) {
    const step = (width - LABEL_PIXELS) / (TRACE_SECONDS * this.#rate);
    pen.beginPath();
    samples.forEach((sample, index) => {
      const x = width - (samples.length - index) * step;
      const y = middle + Math.max(-0.75, Math.min(0.75, sample / LANE_MICROVOLTS)) * LANE_PIXELS;
      if (Number.isNaN(samples[index - 1])) pen.moveTo(x, y);
      else pen.lineTo(x, y);
    });
    pen.stroke();
  }
}
