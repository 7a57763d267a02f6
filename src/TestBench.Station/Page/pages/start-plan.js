import { h } from '../kit/dom.js';
import { fromNow, span } from '../kit/format.js';
import { badge, notice, simulatedTag } from '../kit/marks.js';
import { t } from '../kit/words.js';

/** Prompts closer together than this are one visit to the bench. */
const oneVisit = 15 * 60;

/** The reply of POST /checks, for a person to confirm. */
export function planOf({ ok, errors, warnings, plan }, request) {
  const warned = warnings.length > 0 && notice('warn', t('Warnings'), warnings);
  if (!ok) {
    return [notice('bad', t('This run cannot start'), errors), warned];
  }
  const speed = request.speed ?? 1;
  const visits = request.simulated_operator ? [] : together(plan.visits);
  const fact = (label, value) => h('div', h('dt', label), h('dd', value));
  return [
    h('div.marks', badge('good', 'tick', t('The test suits this pack and this rig')), plan.simulated && simulatedTag()),
    h('dl.facts',
      fact(t('Expected duration'), span(plan.duration_s)),
      speed > 1 && fact(t('At this speed'), span(plan.duration_s / speed)),
      fact(t('Expected end'), fromNow(plan.duration_s / speed))),
    h('p.muted', plan.standard_title),
    plan.deviations.length > 0 && notice('warn', t('Deviations from the standard'), plan.deviations),
    plan.widenings.length > 0 && notice('warn', t('Safety limits that this test widens'), plan.widenings),
    warned,
    h('h3', t('When a person is needed')),
    visits.length === 0
      ? h('p.muted', t('Not at all.'))
      : scrolling(t('When a person is needed'), visits.map(visit => h('tr',
      h('td.nowrap', t('after {0}', span(visit.at_s)), h('div.muted', fromNow(visit.at_s / speed))),
      h('td', [...new Set(visit.tasks)].join(' · '))))),
    plan.tests.length > 1 && h('details',
      h('summary', `${t('Tests')} (${plan.tests.length})`),
      h('table.plain', h('tbody', plan.tests.map(test =>
        h('tr', h('td', test.title), h('td.end.nowrap', span(test.duration_s))))))),
  ];
}

function scrolling(label, rows) {
  return h('div.scroll', { tabindex: 0, role: 'group', 'aria-label': label }, h('table.plain', h('tbody', rows)));
}

function together(prompts) {
  const visits = [];
  prompts.forEach((prompt, index) => {
    if (index === 0 || prompt.at_s - prompts[index - 1].at_s > oneVisit) {
      visits.push({ at_s: prompt.at_s, tasks: [] });
    }
    visits.at(-1).tasks.push(prompt.what);
  });
  return visits;
}
