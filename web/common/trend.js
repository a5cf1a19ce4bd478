'use strict';
// The card that shows the levels of the last five minutes.

const TREND_MS = 300000;

function drawTrend(trend) {
  const shown = trend.filter(epoch => isWithin(epoch.time, TREND_MS));
  const spanMinutes = Math.min(Math.floor((Date.now() - (shown[0]?.time ?? Date.now()) + 2000) / 60000) + 1, TREND_MS / 60000);
  byId('trend').setAttribute('viewBox', `0 0 ${spanMinutes * 60} ${LEVELS.length}`);
  setText('trend-start', `${spanMinutes} min ago`);
  const ranks = shown.map(epoch => LEVELS.indexOf(epoch.level));
  byId('trend').replaceChildren(...shown.map((epoch, index) => {
    const isJudged = ranks[index] >= 0;
    const height = isJudged ? ranks[index] + 1 : LEVELS.length;
    const x = spanMinutes * 60 - (Date.now() - epoch.time) / 1000 - 2;
    const fill = `var(--${isJudged ? epoch.level : 'Unknown'})`;
    return shape('rect', { x, y: LEVELS.length - height, width: 1.7, height, fill, class: isJudged ? '' : 'unjudged' });
  }));
  const highest = LEVELS[Math.max(...ranks)];
  byId('trend').ariaLabel = highest ? `The highest level in the last five minutes was ${inWords(highest)}` : 'No readings yet';
}
