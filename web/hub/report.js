'use strict';
// The neurologist's report. It opens inside this page, so that an alarm is still heard while it is read.

const REPORT_DAYS = 30;
const REPORT_MS = 300000;

byId('report-to').value = fieldValueOf(new Date()).slice(0, 10);
byId('report-from').value = fieldValueOf(new Date(Date.now() - (REPORT_DAYS - 1) * 86400000)).slice(0, 10);

onSubmit('report-form', () => showOutcome('report-result', async () => {
  const [from, to] = [byId('report-from').value, byId('report-to').value];
  const query = new URLSearchParams({ from, to, zone: Intl.DateTimeFormat().resolvedOptions().timeZone });
  const html = await (await api.call('GET', `report?${query}`, undefined, REPORT_MS)).text();
  byId('report-view').srcdoc = html;
  byId('report-print').onclick = () => byId('report-view').contentWindow.print();
  byId('report-save').onclick = () => saveFile(new Blob([html], { type: 'text/html' }), `seizure-report-${from}-to-${to}.html`);
  for (const id of ['report-view', 'report-print', 'report-save']) byId(id).hidden = false;
}, 'Making the report…'));
