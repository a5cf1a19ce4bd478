'use strict';
// The form that reports a seizure which the device missed.

byId('seizure-details').ontoggle = () => {
  if (!byId('seizure-details').open) return;
  byId('seizure-form').reset();
  byId('seizure-start').value = fieldValueOf(new Date());
  setText('seizure-result', '');
};

onSubmit('seizure-form', () => showOutcome('seizure-result', async () => {
  const seizure = {
    start: new Date(byId('seizure-start').value).toISOString(),
    seconds: byId('seizure-seconds').valueAsNumber || null,
    note: byId('seizure-note').value,
  };
  const { kind } = await (await api.post('events', seizure)).json();
  byId('seizure-details').open = false;
  return kind === 'alarm' ? 'The device raised an alarm then, which is now marked as a seizure.' : 'The seizure is in the diary.';
}));
