import { get, repeat } from '../kit/api.js';
import { h, update } from '../kit/dom.js';
import { amount, date } from '../kit/format.js';
import { liveWarning, notice, progressBar, simulatedTag, standing, stateBadge } from '../kit/marks.js';
import { t } from '../kit/words.js';

const mostOffered = 5;

export function showOverview({ main, shell, signal }) {
  const rigs = h('div.rigs');
  const interrupted = h('div');
  main.append(
    h('div.heading', h('h1', t('Rigs')), h('a.button.primary', { href: '#/start' }, t('Start a run'))),
    rigs,
    interrupted);
  shell.onOverview = overview => update(rigs, overview.rigs.map(rig => card(rig, shell)), trainingCard());
  if (shell.overview) {
    shell.onOverview(shell.overview);
  }
  repeat(async () =>
    update(interrupted, offers(await get('runs', { resumable: true, count: mostOffered }))), 5000, signal);
}

function card(rig, shell) {
  const { run } = rig;
  const isActive = run && run.state !== 'ended';
  return h(`article.card.rig.is-${rig.state}`, { 'data-key': `${rig.name} ${rig.bench}` },
    h('div.spread', h('h2', rig.title), stateBadge(rig.state)),
    run ? [
      h('div',
        h('div.subject', !isActive && `${t('Last run:')} `, run.title),
        h('div.muted', h('span.serial', run.serial), ` · ${run.pack_title}`)),
      run.progress ? progress(run.progress) : standing(run),
    ] : h('p.muted', rig.problem ?? t('Ready for a pack.')),
    h('div.actions',
      run && h(`a.button.${rig.state === 'waiting' ? 'primary' : ''}`, { href: `#/runs/${run.id}` },
        rig.state === 'waiting' ? t('Answer') : t('Open')),
      rig.state === 'free' && h('a.button', { href: `#/start?rig=${encodeURIComponent(rig.name)}` }, t('Start a run')),
      rig.simulated && (!run || run.progress) && simulatedTag(run?.progress.speed),
      isActive && h('button.stop-one', { 'aria-label': `${t('STOP')} ${rig.title}`, onclick: () => shell.stop(run) },
        t('STOP'))));
}

function progress(now) {
  const test = now.tests > 1 && `${now.test + 1}/${now.tests} ${now.test_title} · `;
  return [
    h('p.step', test, now.hold ?? now.needs_person ?? now.step),
    liveWarning(now) && notice('bad', liveWarning(now)),
    h(`div.figures.live.${now.stale ? 'stale' : ''}`,
      h('span.value', amount(now.voltage, 2, 'V')),
      h('span.value', amount(now.current, 2, 'A')),
      h('span.value', amount(now.temperature, 1, '°C')),
      now.stale && h('span.tag', t('Stale'))),
    progressBar(now),
  ];
}

function trainingCard() {
  return h('article.card.rig.spare', { 'data-key': 'spare' },
    h('h2', t('Training bench')),
    h('p.muted', t('Practise on a simulated pack, at the speed you choose. Nothing real is switched on.')),
    h('div.actions', h('a.button', { href: '#/start?rig=sim' }, t('Start a training run'))));
}

function offers({ runs, total }) {
  return runs.length > 0 && [
    h('div.heading', h('h2', t('Interrupted runs')),
      total > runs.length && h('a', { href: '#/history' }, t('All {0} are in the history', total))),
    h('div.card.flush', h('table.offers', h('tbody', runs.map(run => h('tr', { 'data-key': run.id },
      h('td.serial', run.serial),
      h('td', run.title, ' ', run.simulated && simulatedTag(), h('div.muted', run.ending)),
      h('td.muted.nowrap', date(run.started_utc)),
      h('td.end', h('a.button', { href: `#/runs/${run.id}` }, t('Resume…')))))))),
  ];
}
