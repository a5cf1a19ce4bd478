'use strict';
// Calls to the hub, and the token that they carry.

const TOKEN_KEY = 'eegedge-token';
const REQUEST_MS = 10000;

class HubApi {
  #token = null;

  /** A QR code carries the token in the fragment, which is sent to no server. It is taken out of the address at once. */
  constructor() {
    const given = /^#token=(.+)$/.exec(location.hash)?.[1];
    if (given) history.replaceState(null, '', location.pathname);
    try {
      this.#token = localStorage.getItem(TOKEN_KEY);
    } catch {
      // A browser may forbid storage. The token then lasts as long as the page.
    }
    if (given) this.token = decodeURIComponent(given);
  }

  get hasToken() { return this.#token !== null; }

  set token(token) {
    this.#token = token;
    try {
      localStorage.setItem(TOKEN_KEY, token);
    } catch {
      // As above.
    }
  }

  /** Throws an error whose message is a sentence for the user, and whose status is the hub's, if it answered. */
  async call(method, path, body, limitMs = REQUEST_MS) {
    const headers = { Authorization: `Bearer ${this.#token}`, ...(body && { 'Content-Type': 'application/json' }) };
    const request = { method, headers, body: body && JSON.stringify(body), signal: AbortSignal.timeout?.(limitMs) };
    const response = await fetch(`api/${path}`, request).catch(() => { throw new Error('The hub did not answer.'); });
    if (response.ok) return response;
    const { error } = await response.json().catch(() => ({ error: `The hub refused that (${response.status}).` }));
    throw Object.assign(new Error(error), { status: response.status });
  }

  async get(path) { return (await this.call('GET', path)).json(); }

  post(path, body, limitMs) { return this.call('POST', path, body, limitMs); }

  /** A browser lets a WebSocket set no header, so the token travels as a subprotocol, in hexadecimal. */
  openSocket(path) {
    const digits = [...new TextEncoder().encode(this.#token)].map(byte => byte.toString(16).padStart(2, '0')).join('');
    const address = new URL(`api/${path}`, location.href.split('#')[0].replace(/^http/, 'ws'));
    return new WebSocket(address, ['eegedge', `token.${digits}`]);
  }

  async download(path, name) { saveFile(await (await this.call('GET', path)).blob(), name); }
}

function saveFile(blob, name) {
  const href = URL.createObjectURL(blob);
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** Runs an action, and puts what it returns, or why it failed, in an element. */
async function showOutcome(id, action, meanwhile = '') {
  setText(id, meanwhile);
  setText(id, await action().then(sentence => sentence ?? '', failure => failure.message));
}

function onSubmit(id, action) {
  byId(id).onsubmit = submission => {
    submission.preventDefault();
    action();
  };
}

/** A moment as the value of a date or time field, which is in local time. */
const fieldValueOf = date => new Date(date - date.getTimezoneOffset() * 60000).toISOString().slice(0, 19);

const api = new HubApi();
