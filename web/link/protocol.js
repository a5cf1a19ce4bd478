'use strict';
// The link protocol, version 1: lines in, commands out.

const PROTOCOL = '1';
const LONGEST_LINE = 512;
const REPLY_MS = 2000;
const ATTEMPTS = 3;

const hex = (value, digits) => value.toString(16).toUpperCase().padStart(digits, '0');
const listOf = text => (text ? text.split(',') : []);

function checksum(text) {
  let crc = 0xFFFF;
  for (const character of text) {
    crc ^= character.charCodeAt(0) << 8;
    for (let bit = 0; bit < 8; bit++) crc = (crc & 0x8000 ? (crc << 1) ^ 0x1021 : crc << 1) & 0xFFFF;
  }
  return hex(crc, 4);
}

/** Null for a damaged line, and for whatever else a console prints. */
function parseLine(line) {
  const match = /^((\S+) ([0-9A-F]{8})(.*?)(?: message=(.*))?)\*([0-9A-F]{4})\r?$/i.exec(line);
  if (!match || checksum(match[1]) !== match[6].toUpperCase()) return null;
  const fields = Object.fromEntries(match[4].split(' ').map(field => field.split('=')));
  return { ...fields, type: match[2], sequence: match[3], message: match[5] };
}

class Conversation {
  #line = '';
  #sequence = Math.floor(Math.random() * 2 ** 30);
  #queue = Promise.resolve();
  #awaited = null;

  constructor(transport, onReport) {
    this.transport = transport;
    this.onReport = onReport;
  }

  accept(bytes) {
    for (const byte of bytes) {
      if (byte !== 10) {
        if (this.#line.length < LONGEST_LINE) this.#line += String.fromCharCode(byte);
        continue;
      }
      const message = parseLine(this.#line);
      this.#line = '';
      if (message?.type === 'ok' || message?.type === 'error') {
        if (message.sequence === this.#awaited?.sequence) this.#awaited.resolve(message);
      } else if (message) {
        this.onReport(message);
      }
    }
  }

  /** Sends a command after those before it, and says whether the device accepted it. */
  ask(verb, ...values) {
    this.#queue = this.#queue.then(() => this.#exchange(verb, values));
    return this.#queue;
  }

  async #exchange(verb, values) {
    const sequence = hex(++this.#sequence, 8);
    const text = [verb, sequence, ...values].join(' ');
    const reply = new Promise(resolve => { this.#awaited = { sequence, resolve }; });
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      // A failed write is a lost line: no reply comes, and it is sent again.
      this.transport.write(new TextEncoder().encode(`\n${text}*${checksum(text)}\n`)).catch(() => {});
      const verdict = await Promise.race([reply, pause(REPLY_MS)]);
      if (verdict) return verdict.type === 'ok';
    }
    return false;
  }
}
