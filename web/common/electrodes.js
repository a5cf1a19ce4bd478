'use strict';
// The card that shows which electrodes make contact.

// The 10-20 sites from above, nose up: the left side and the midline. An even number mirrors the odd one before it.
const SITES = new Map(Object.entries({
  FP1: [-26, -78], F7: [-66, -48], T7: [-82, 0], P7: [-66, 48], O1: [-26, 78],
  F3: [-33, -41], C3: [-41, 0], P3: [-33, 41], FZ: [0, -40], CZ: [0, 0], PZ: [0, 40],
}));

function siteOf(name) {
  const left = name.replace(/[248]$/, even => even - 1);
  const site = SITES.get(left);
  return site && { name, x: left === name ? site[0] : -site[0], y: site[1] };
}

function drawElectrodes(signals) {
  const lookOf = quality => (quality === null || quality === 'Unknown' ? '' : quality === 'Good' ? 'good' : 'bad');
  const lines = [];
  const sites = new Map();
  for (const { name, quality } of signals) {
    const [from, to] = name.toUpperCase().split('-').map(siteOf);
    if (from && to) lines.push(shape('line', { x1: from.x, y1: from.y, x2: to.x, y2: to.y, class: lookOf(quality) }));
    for (const site of [from, to].filter(Boolean)) sites.set(site.name, site);
  }
  byId('montage').replaceChildren(...lines, ...[...sites.values()].flatMap(({ name, x, y }) =>
    [shape('circle', { class: 'site', cx: x, cy: y, r: 12.5 }), shape('text', { x, y }, name)]));
  byId('channels').replaceChildren(...signals.map(({ name, quality }) => Object.assign(document.createElement('li'), {
    className: lookOf(quality),
    textContent: `${name} ${inWords(quality ?? 'unknown').toLowerCase()}`,
  })));
}
