'use strict';
// The diary: the events, newest first, with their verdicts and notes.

const DIARY_STEP = 50;

const TITLES = {
  alarm: ({ verdict }) => ({ seizure: 'Seizure', false: 'False alarm' }[verdict] ?? 'Alarm, not yet judged'),
  reported: ({ verdict }) => ({ seizure: 'Reported seizure', false: 'Reported by mistake' }[verdict] ?? 'Button pressed'),
  fault: () => 'Could not judge',
  lost: () => 'Link lost',
  restart: ({ detail }) => (detail === 'watchdog' ? 'The device stopped, and restarted itself' : 'Device started'),
  battery: ({ detail }) => `Battery at ${detail}%`,
  marker: ({ detail }) => `Marker ${detail}`,
  model: () => 'New model',
};

function describeEvent({ kind, detail, start, end, dated, prolonged, unanswered }) {
  return [
    end && `Lasted ${minutes(Math.round((new Date(end) - new Date(start)) / 1000))}.`,
    !end && ['alarm', 'fault', 'lost'].includes(kind) && 'No end is recorded.',
    kind === 'fault' && explain(detail),
    prolonged && 'It was prolonged.',
    unanswered && 'Nobody has answered it.',
    !dated && 'The device did not know the time, so it may have been earlier.',
  ].filter(Boolean).join(' ');
}

class Diary {
  #limit = DIARY_STEP;
  #revision = null;
  #items = new Map();

  constructor() {
    byId('diary-filter').onchange = () => this.#load();
    byId('diary-csv').onclick = () => showOutcome('diary-result', () => api.download('events.csv', 'diary.csv'));
    byId('diary-more').onclick = () => {
      this.#limit += DIARY_STEP;
      this.#load();
    };
  }

  follow(revision) {
    if (revision === this.#revision) return;
    this.#revision = revision;
    this.#load();
  }

  #load() {
    return showOutcome('diary-result', async () => {
      const events = await api.get(`events?last=${this.#limit}&kinds=${byId('diary-filter').value}`);
      this.#draw(events.reverse());
      byId('diary-more').hidden = events.length < this.#limit;
      return events.length ? '' : 'Nothing has happened yet.';
    });
  }

  /** Items stay in place and are only updated, so that news from the hub never takes away a note that is being typed. */
  #draw(events) {
    const list = byId('diary-events');
    const items = new Map(events.map(event => [event.id, this.#items.get(event.id) ?? new DiaryItem(event)]));
    for (const [id, item] of this.#items) if (!items.has(id)) item.node.remove();
    events.forEach((event, index) => {
      const item = items.get(event.id);
      item.show(event);
      if (list.children[index] !== item.node) list.insertBefore(item.node, list.children[index] ?? null);
    });
    this.#items = items;
  }
}

class DiaryItem {
  #event;
  #title = element('span');
  #time = element('time');
  #description = element('p', { className: 'small' });
  #seizure = element('button', { textContent: 'Seizure', onclick: () => this.#judge('seizure') });
  #false = element('button', { textContent: 'False', onclick: () => this.#judge('false') });
  #eeg = element('button', { textContent: 'Save EEG', onclick: () => this.#saveEeg() });
  #note = element('input', { placeholder: 'Note', maxLength: 2000, onchange: () => this.#change({ note: this.#note.value }) });

  constructor({ kind }) {
    // A seizure that pulls the electrodes off leaves only a fault, so any event can be marked as one.
    this.#false.hidden = !['alarm', 'reported'].includes(kind);
    const buttons = element('div', { className: 'buttons' }, this.#seizure, this.#false, this.#eeg);
    this.#note.setAttribute('aria-label', 'Note');
    this.node = element('li', {}, element('h3', {}, this.#title, this.#time), this.#description, buttons, this.#note);
  }

  show(event) {
    this.#event = event;
    this.#title.textContent = TITLES[event.kind]?.(event) ?? event.kind;
    this.#time.textContent = new Date(event.start).toLocaleString([], { dateStyle: 'medium', timeStyle: 'medium' });
    this.#description.textContent = describeEvent(event);
    this.#seizure.setAttribute('aria-pressed', event.verdict === 'seizure');
    this.#false.setAttribute('aria-pressed', event.verdict === 'false');
    this.#eeg.hidden = !event.hasEeg;
    if (document.activeElement !== this.#note) this.#note.value = event.note;
  }

  /** Pressing a verdict again takes it back. */
  #judge(verdict) { this.#change({ verdict: this.#event.verdict === verdict ? null : verdict }); }

  #change(change) { showOutcome('diary-result', async () => this.show(await (await api.post(`events/${this.#event.id}`, change)).json())); }

  #saveEeg() { showOutcome('diary-result', () => api.download(`events/${this.#event.id}/eeg`, `event-${this.#event.id}.bdf`)); }
}
