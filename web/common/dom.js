'use strict';
// Small helpers. What a device or a person wrote only ever becomes textContent.

const byId = id => document.getElementById(id);
const pause = ms => new Promise(resolve => setTimeout(resolve, ms));

// The wall clock runs on while a phone sleeps. If it is set back, what came before counts as old.
const isWithin = (time, span) => Date.now() >= time && Date.now() - time < span;

function element(name, properties = {}, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

/** Rewriting the same text would make a screen reader say it again. */
function setText(id, text) {
  if (byId(id).textContent !== text) byId(id).textContent = text;
}

function shape(name, attributes, textContent = '') {
  const element = Object.assign(document.createElementNS('http://www.w3.org/2000/svg', name), { textContent });
  for (const [attribute, value] of Object.entries(attributes)) element.setAttribute(attribute, value);
  return element;
}

function showNotice(text) {
  setText('notice', text);
  byId('notice').hidden = !text;
}
