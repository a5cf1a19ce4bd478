'use strict';
// Learning from the verdicts: the new model beside the present one, and the way back.

const ADAPT_MS = 1800000;
const UPLOAD_MS = 300000;

const COMPARED = {
  'Seizures found': ({ seizures, seizuresFound }) => (seizures ? `${seizuresFound} of ${seizures}` : 'none to find'),
  'Median delay': ({ medianDelaySeconds }) => (medianDelaySeconds === null ? '–' : `${Math.round(medianDelaySeconds)} s`),
  'False alarms': ({ falseAlarms, backgroundHours }) => `${falseAlarms} in ${Math.round(backgroundHours * 60)} min`,
};

function drawComparison({ fittedEvents, testedEvents, present, adapted, cautions }) {
  const count = events => `${events} ${events === 1 ? 'event' : 'events'}`;
  setText('comparison-caption', `Fitted on ${count(fittedEvents)}, and tried on ${count(testedEvents)} that it has not seen`);
  byId('comparison-rows').replaceChildren(...Object.entries(COMPARED).map(([name, figureOf]) => element('tr', {},
    element('th', { scope: 'row' }, name), element('td', {}, figureOf(present)), element('td', {}, figureOf(adapted)))));
  byId('comparison-cautions').replaceChildren(...cautions.map(caution => element('li', {}, caution)));
}

async function loadModel() {
  const { active, candidate, canRestore } = await api.get('model');
  setText(
    'model-active', active ? `The device runs its ${active.source} model, ${active.checksum}.` : 'The device has not named its model.');
  byId('comparison').hidden = !candidate;
  byId('upload').hidden = !candidate || candidate.checksum === candidate.replaces;
  byId('restore').hidden = !canRestore;
  if (candidate) drawComparison(candidate);
  byId('upload').onclick = () =>
    changeModel('upload', { checksum: candidate.checksum }, UPLOAD_MS, 'Uploading…', 'The device runs the new model.');
}

async function changeModel(action, body, limitMs, meanwhile, outcome) {
  const buttons = ['adapt', 'upload', 'restore'].map(byId);
  for (const button of buttons) button.disabled = true;
  await showOutcome('model-result', async () => {
    await api.post(`model/${action}`, body, limitMs);
    await loadModel();
    return outcome;
  }, meanwhile);
  for (const button of buttons) button.disabled = false;
}

byId('adapt').onclick = () =>
  changeModel('adapt', undefined, ADAPT_MS, 'Learning. The watch goes on meanwhile…', 'Nothing has been uploaded yet.');
byId('restore').onclick = () => changeModel('restore', undefined, UPLOAD_MS, 'Uploading…', 'The device runs the previous model again.');
