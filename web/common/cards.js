'use strict';
// The markup of the cards that both pages show. Each takes the place of a <template data-card="NAME">.

const CARDS = {
  now: `
    <section id="now" aria-labelledby="now-title">
      <div>
        <h2 id="now-title">Seizure risk now</h2>
        <p id="headline" role="status"></p>
        <p id="detail"></p>
      </div>
      <ul id="meter" aria-hidden="true"><li>Normal</li><li>Low</li><li>Medium</li><li>High</li><li>Very high</li></ul>
      <dl id="facts" hidden>
        <div><dt class="small">Began</dt><dd id="began"></dd></div>
        <div><dt class="small">Lasted</dt><dd id="seizure"></dd></div>
        <div><dt class="small">Device</dt><dd id="state"></dd></div>
        <div><dt class="small">Battery</dt><dd id="battery"></dd></div>
        <div><dt class="small">Alarm, 5 min</dt><dd id="burden"></dd></div>
      </dl>
      <div id="connect" class="buttons" hidden>
        <button id="bluetooth" class="primary">Connect by Bluetooth</button>
        <button id="serial">Connect by cable</button>
      </div>
      <div id="controls" class="buttons" hidden>
        <button id="acknowledge" class="primary">Acknowledge</button>
        <button id="mute">Mute 5 min</button>
      </div>
      <p id="notice" role="alert" hidden></p>
    </section>`,
  electrodes: `
    <section aria-labelledby="electrodes-title">
      <h2 id="electrodes-title">Electrodes</h2>
      <svg id="head" viewBox="-112 -116 224 222" aria-hidden="true">
        <circle class="outline" r="100"/>
        <path class="outline" d="M-13-99 0-113 13-99M-99-17c-13-3-13 37 0 34M99-17c13-3 13 37 0 34"/>
        <g id="montage"></g>
      </svg>
      <ul id="channels"></ul>
    </section>`,
  trend: `
    <section aria-labelledby="trend-title">
      <h2 id="trend-title">Trend</h2>
      <div class="chart">
        <ul aria-hidden="true"><li>Very high</li><li>High</li><li>Medium</li><li>Low</li><li>Normal</li></ul>
        <svg id="trend" preserveAspectRatio="none" role="img" aria-label="No readings yet"></svg>
        <p aria-hidden="true"><span id="trend-start"></span><span>grey: not judged</span><span>now</span></p>
      </div>
    </section>`,
};

for (const place of document.querySelectorAll('template[data-card]')) place.outerHTML = CARDS[place.dataset.card];
