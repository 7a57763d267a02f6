import { h } from '../kit/dom.js';
import { span } from '../kit/format.js';
import { notice, standing, verdictBadge } from '../kit/marks.js';
import { t } from '../kit/words.js';
import { downloads } from './files.js';

/** How the checks of the present test stand. */
export function checksPanel({ criteria, conditions }) {
  const broken = conditions.filter(check => check.verdict && check.verdict !== 'PASS');
  return h('section.card.stack.criteria',
    h('h2', t('Criteria so far')),
    criteria.length > 0 ? checkList(criteria) : h('p.muted', t('None yet.')),
    broken.length > 0 && [h('h3', t('Test conditions not held')), checkList(broken)]);
}

export function verdictPanel(run, shell) {
  const tests = run.result?.tests ?? [];
  const isCompleted = run.status === 'completed';
  const reason = tests.length === 1 && (isCompleted || run.verdict === 'FAIL') && tests[0].reason;
  return h(`section.card.stack.outcome.${run.verdict?.toLowerCase() ?? ''}`,
    h('div.spread.wrap', standing(run), h('span.muted', t('Report {0}', run.report_number), ` · ${span(run.time_s)}`)),
    reason && h('p', reason),
    !(reason && isCompleted) && run.ending && run.ending !== run.danger && h('p', run.ending),
    run.danger && notice('bad', run.danger),
    run.problem && notice('bad', run.problem),
    run.deviations.length > 0 && notice('warn', t('Deviations from the standard'), run.deviations),
    downloads(run, shell));
}

export function resultPanels(result) {
  return result?.tests.map(test => {
    const broken = test.conditions.filter(check => check.verdict !== 'PASS');
    const measurements = Object.entries(test.measurements);
    const heading =
      h('span.spread', h('h2', test.title), test.was_run ? verdictBadge(test.verdict) : h('span.tag', t('Not run')));
    const body = test.was_run && h('div.stack',
      (result.tests.length > 1 || result.status !== 'completed') && h('p', test.reason),
      checkList(test.criteria),
      broken.length > 0 && [h('h3', t('Test conditions not held')), checkList(broken)],
      measurements.length > 0 && [
        h('h3', t('Measurements')),
        h('table.plain',
          h('tbody', measurements.map(([id, one]) => h('tr', h('td', one.title ?? id), h('td.end.nowrap', one.text))))),
      ]);
    return result.tests.length > 1
      ? h('details.card', h('summary', heading), body)
      : h('section.card.stack', heading, body);
  });
}

function checkList(checks) {
  return h('ul.checks', checks.map(check => h('li',
    h('div', check.title,
      check.measured_text
        && h('div.muted', t('{0} (limit {1} {2})', check.measured_text, check.relation ?? '', check.limit_text)),
      check.verdict && (check.verdict !== 'PASS' || check.margin?.value < 0) && h('div.muted', check.reason)),
    verdictBadge(check.verdict))));
}
