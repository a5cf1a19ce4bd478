'use strict';
// The hub's running account of the wearer. The hub speaks every second, so silence means that it is lost.

const HUB_SILENCE_MS = 4000;

class Feed {
  latest = null;
  #socket = null;
  #heardAt = Date.now();
  #triedAt = 0;
  #isHushed = false;

  constructor(onNews) {
    this.onNews = onNews;
  }

  get isLost() { return !isWithin(this.#heardAt, HUB_SILENCE_MS); }

  /** While the hub is lost, nothing that it said still stands but an alarm that nobody has answered. */
  get status() {
    if (!this.isLost) return this.latest?.status ?? { link: 'connecting', channels: [] };
    const { alarm, channels = [] } = this.latest?.status ?? {};
    const sounding = !this.#isHushed;
    return { alarm, sounding, answerable: sounding, channels: channels.map(({ name }) => ({ name, quality: null })) };
  }

  hush() { this.#isHushed = this.isLost; }

  restart() {
    [this.#heardAt, this.#triedAt] = [Date.now(), 0];
    this.#open();
  }

  /** Call every second. A socket that a sleeping phone left behind can look open for minutes, so a silent one is replaced. */
  keepOpen() {
    const isClosed = !this.#socket || this.#socket.readyState === WebSocket.CLOSED;
    if (isClosed || (this.isLost && !isWithin(this.#triedAt, HUB_SILENCE_MS))) this.#open();
  }

  #open() {
    this.#socket?.close();
    this.#triedAt = Date.now();
    this.#socket = api.openSocket('live');
    this.#socket.onmessage = ({ data }) => {
      const news = JSON.parse(data);
      [this.#heardAt, this.#isHushed] = [Date.now(), false];
      if (news.status) this.latest = { ...news, heardAt: this.#heardAt };
      this.onNews(news);
    };
  }
}
