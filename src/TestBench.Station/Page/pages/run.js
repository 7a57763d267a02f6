import { get, repeat } from '../kit/api.js';
import { h, update } from '../kit/dom.js';
import { notice } from '../kit/marks.js';
import { t } from '../kit/words.js';
import { bmsPanel, cellsPanel, tiles } from '../run/readings.js';
import { EventLog } from '../run/events.js';
import { Heading } from '../run/heading.js';
import { Plots } from '../run/plots.js';
import { Prompts } from '../run/prompts.js';
import { checksPanel, resultPanels, verdictPanel } from '../run/results.js';
import { resumeForm } from '../run/resume.js';
import { StepList } from '../run/steps.js';

/** A second press on STOP, just after this run has ended, must not stop every other rig. */
const stopLingers = 5000;

export function showRun({ main, shell, id, signal }) {
  const path = `runs/${encodeURIComponent(id)}`;
  const refresh = () => hurry();
  const heading = new Heading(path, shell, refresh);
  const prompts = new Prompts(path, shell, refresh);
  const [steps, plots, log] = [new StepList(), new Plots(path, signal), new EventLog(path, signal)];
  const slot = name => h(`div.slot.${name}`);
  const [verdict, resume, figures, cells, side] = ['verdict', 'resume', 'tiles', 'cells', 'side'].map(slot);
  const layout = h('div.run', { hidden: true },
    heading.element, verdict, resume, prompts.element,
    h('div.columns', steps.element, h('div.middle', figures, plots.element, cells), side, log.element));
  main.append(layout);
  let lastActive = -Infinity;

  function show(run) {
    const isStale = run.progress?.stale ?? false;
    lastActive = run.live ? performance.now() : lastActive;
    shell.aim(performance.now() - lastActive < stopLingers ? run : null);
    layout.hidden = false;
    layout.classList.toggle('past', !run.live);
    layout.classList.toggle('stale', isStale);
    heading.show(run);
    prompts.show(run.live?.prompts ?? []);
    steps.show(run);
    update(verdict, run.state === 'ended' && verdictPanel(run, shell));
    update(figures, run.live?.readings && tiles(run.live.readings));
    update(cells, run.live?.bms && cellsPanel(run.live, run.limits));
    update(side, run.live ? [run.live.bms && bmsPanel(run.live), checksPanel(run.live)] : resultPanels(run.result));
    if (run.resumable !== resume.hasChildNodes()) {
      resume.replaceChildren(...run.resumable ? [resumeForm(run, path, refresh)] : []);
    }
    plots.show(run);
    log.show(`${run.state} ${run.live?.event_count ?? run.time_s}`);
  }

  const hurry = repeat(async () => {
    const run = await get(path, {}, 120_000).catch(error => {
      if (error.status === 404 && !signal.aborted) {
        main.replaceChildren(notice('warn', t('This run is not in the report folder.')));
      }
      throw error;
    });
    if (!signal.aborted) {
      show(run);
    }
  }, 500, signal);
}
