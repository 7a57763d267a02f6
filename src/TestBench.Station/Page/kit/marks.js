import { h } from './dom.js';
import { fromNow, span } from './format.js';
import { t } from './words.js';

const shapes = {
  tick: 'M3 8.5l3.5 3.5L13 4.5',
  cross: 'M4 4l8 8M12 4l-8 8',
  query: 'M5 5.5a3 3 0 1 1 4.2 2.75C8.4 8.6 8 9.2 8 10M8 13v.1',
  play: 'M5 3.5v9l7.5-4.5z',
  pause: 'M5.5 4v8M10.5 4v8',
  person: 'M8 7.5a2.5 2.5 0 1 0 0-5 2.5 2.5 0 0 0 0 5zM3 14c0-5 10-5 10 0',
  ring: 'M8 12a4 4 0 1 0 0-8 4 4 0 0 0 0 8z',
  dots: 'M3.5 8h.1M8 8h.1M12.5 8h.1',
  warning: 'M8 2l6.5 12h-13zM8 6.5v3M8 11.8v.1',
  download: 'M8 2.5v8M4.5 7.5L8 11l3.5-3.5M3 14h10',
};

export function icon(name) {
  return h('svg.icon', { viewBox: '0 0 16 16', 'aria-hidden': 'true' }, h('path', { d: shapes[name] }));
}

/** Every state and verdict has a word and a shape, and never only a colour. */
export function badge(tone, shape, text) {
  return h(`span.badge.${tone}`, icon(shape), text);
}

export function verdictBadge(verdict) {
  switch (verdict) {
    case 'PASS': return badge('good', 'tick', t('PASS'));
    case 'FAIL': return badge('bad', 'cross', t('FAIL'));
    case 'INCONCLUSIVE': return badge('warn', 'query', t('INCONCLUSIVE'));
    default: return badge('quiet', 'dots', t('Not decided'));
  }
}

export function stateBadge(state) {
  switch (state) {
    case 'free': return badge('quiet', 'ring', t('Free'));
    case 'unusable': return badge('quiet', 'warning', t('Not set up'));
    case 'starting': return badge('busy', 'dots', t('Starting'));
    case 'running': return badge('busy', 'play', t('Running'));
    case 'waiting': return badge('call', 'person', t('Needs a person'));
    case 'paused': return badge('warn', 'pause', t('Paused'));
    case 'stopping': return badge('warn', 'dots', t('Stopping'));
    case 'elsewhere': return badge('busy', 'play', t('Running in another program'));
    default: return badge('busy', 'dots', t('Judging'));
  }
}

/** How a run stands: its state while it goes on, and then its verdict, with what qualifies that. */
export function standing(run) {
  const outcome = run.state !== 'ended' ? stateBadge(run.state)
    : run.verdict ? verdictBadge(run.verdict)
    : run.problem ? badge('bad', 'warning', t('No verdict'))
    : stateBadge('judging');
  return h('span.marks', outcome,
    run.status === 'interrupted' && h('span.tag', t('Interrupted')),
    run.status === 'aborted' && h('span.tag', t('Aborted')),
    run.deviations.length > 0 && h('span.tag', { title: run.deviations.join('\n') }, t('With deviations')),
    run.simulated && simulatedTag(run.progress?.speed));
}

export function simulatedTag(speed) {
  return h('span.tag.simulated', t('SIMULATED'), speed > 1 && ` ×${speed}`);
}

export function progressBar(progress) {
  const left = progress.left_s / (progress.speed ?? 1);
  return h('div.progress',
    h('progress', { value: progress.fraction, 'aria-label': t('Progress') }),
    h('div.spread.muted',
      h('span', t('About {0} left', span(progress.left_s))),
      h('span', { title: t('Expected end') }, fromNow(left))));
}

export function liveWarning({ may_be_live }) {
  return may_be_live.length > 0 && t('Not read back as off, and may be LIVE: {0}', may_be_live.join(', '));
}

export function notice(tone, title, lines = []) {
  return h(`div.notice.${tone}`, icon('warning'),
    h('div', h('strong', title), lines.length > 0 && h('ul', lines.map(line => h('li', line)))));
}
