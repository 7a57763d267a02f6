import { get, repeat } from '../kit/api.js';
import { h, update } from '../kit/dom.js';
import { date, span } from '../kit/format.js';
import { icon, standing } from '../kit/marks.js';
import { t } from '../kit/words.js';
import { reportButton } from '../run/files.js';

export function showHistory({ main, shell, query, signal }) {
  const list = h('div.stack');
  const leftOut = new Set();
  const search = h('input.serial.search', {
    type: 'search',
    value: query.get('serial'),
    placeholder: t('Type or scan a serial number'),
    'aria-label': t('Serial number'),
    oninput: () => {
      history.replaceState(null, '', `#/history?serial=${encodeURIComponent(search.value)}`);
      hurry();
    },
  });
  main.append(h('div.heading', h('h1', t('History')), search), list);

  const hurry = repeat(async () => {
    const { runs, total, dossiers } = await get('runs', { serial: search.value });
    update(list,
      [...new Set(runs.map(run => run.serial))].map(serial => pack(
        serial, runs.filter(run => run.serial === serial), dossiers.filter(one => one.serial === serial))),
      runs.length === 0
        && h('p.card.muted', search.value ? t('No run has this serial number.') : t('No run has been made yet.')),
      total > runs.length && h('p.muted',
        t('These are the latest {0} of {1} runs. Search for a serial number to find the others.', runs.length, total)));
  }, 3000, signal);

  function pack(serial, runs, dossiers) {
    const chosen = () => runs.filter(run => run.verdict && !leftOut.has(run.id)).map(run => run.id).reverse();
    return h('section.card.flush', { 'data-key': serial },
      h('div.spread.cap',
        h('div', h('h2.serial', serial), h('div.muted', runs[0].pack_title)),
        runs.some(run => run.verdict) && reportButton(t('Make a dossier of the ticked runs'), chosen, shell)),
      h('table.runs', h('tbody', runs.map(row))),
      dossiers.length > 0 && h('div.actions.cap', h('span.muted', t('Dossiers:')),
        dossiers.map(one => h('a', { href: one.url, download: true }, one.name))));
  }

  function row(run) {
    const box = h('input', {
      type: 'checkbox',
      checked: !leftOut.has(run.id),
      'aria-label': t('Put {0} in the dossier', run.title),
      onchange: ({ target }) => target.checked ? leftOut.delete(run.id) : leftOut.add(run.id),
    });
    return h('tr', { 'data-key': run.id },
      h('td', run.verdict && box),
      h('td', h('a.subject', { href: `#/runs/${run.id}` }, run.title),
        h('div.muted', [date(run.started_utc), span(run.time_s), run.rig, run.operator].filter(Boolean).join(' · '))),
      h('td', standing(run)),
      h('td', h('div.actions.end',
        run.resumable && h('a.button', { href: `#/runs/${run.id}` }, t('Resume…')),
        run.files?.report && h('a.button', { href: run.files.report, download: true }, icon('download'), 'PDF'))));
  }
}
