import { post } from '../kit/api.js';
import { h } from '../kit/dom.js';
import { icon } from '../kit/marks.js';
import { t } from '../kit/words.js';

const beingWritten = new Set();

export function downloads({ id, files, verdict }, shell) {
  const others = {
    csv: 'CSV', parquet: 'Parquet', junit: 'JUnit', trc: 'CAN (TRC)', candump: 'CAN (candump)', record: t('Record'),
    log: t('Log'),
  };
  return files && h('div.actions',
    files.report && h('a.button.primary', { href: files.report, download: true }, icon('download'), t('Report (PDF)')),
    verdict && reportButton(t('New report in English'), () => [id], shell),
    h('span.exports', Object.entries(others)
      .map(([name, text]) => files[name] && h('a', { href: files[name], download: true }, text))));
}

/** Has the station write one PDF of some runs, in the page's language, and downloads it. */
export function reportButton(text, chosen, shell) {
  const onclick = ({ currentTarget: button }) => shell.attempt(async () => {
    const runs = chosen();
    if (beingWritten.has(String(runs))) {
      return;
    }
    beingWritten.add(String(runs));
    button.textContent = t('Writing the PDF…');
    try {
      h('a', { href: (await post('dossiers', { runs })).url, download: true }).click();
    } finally {
      beingWritten.delete(String(runs));
      button.textContent = text;
    }
  });
  return h('button', { onclick }, beingWritten.has(String(chosen())) ? t('Writing the PDF…') : text);
}
