import { post } from '../kit/api.js';
import { h, update } from '../kit/dom.js';
import { operatorName } from '../kit/fields.js';
import { clock, date, span } from '../kit/format.js';
import { icon, liveWarning, notice, progressBar, standing } from '../kit/marks.js';
import { t } from '../kit/words.js';

/** What the run is and how far it has come, with pause, continue and abort. */
export class Heading {
  element = h('div.stack');

  #ask;
  #run;
  #isConfirming = false;

  constructor(path, shell, refresh) {
    this.#ask = action => shell.attempt(() => post(`${path}/${action}`, {}, { by: operatorName() })).then(refresh);
  }

  show(run) {
    const { progress } = this.#run = run;
    const isSteerable = progress && ['running', 'waiting', 'paused'].includes(run.state);
    const serial = h('a.serial', { href: `#/history?serial=${encodeURIComponent(run.serial)}` }, run.serial);
    const facts = [run.pack_title, run.rig_title, run.operator, progress ? clock(run.time_s) : date(run.started_utc)];
    update(this.element,
      h('div.run-heading',
        h('div',
          h('div.marks', h('h1', run.title), run.state !== 'ended' && standing(run)),
          h('div.muted', serial, facts.filter(Boolean).map(fact => ` · ${fact}`))),
        progress && progressBar(progress),
        isSteerable && h('div.actions',
          progress.pause_requested
            ? h('button.primary', { onclick: () => this.#ask('continue') }, icon('play'), t('Continue'))
            : h('button', { onclick: () => this.#ask('pause') }, icon('pause'), t('Pause')),
          h('button', { onclick: () => this.#confirm(true) }, icon('cross'), t('Abort…')))),
      run.state === 'elsewhere'
        && notice('warn', t('STOP on this page does not reach this run. Stop it where it was started.')),
      isSteerable && this.#isConfirming && this.#question(),
      isSteerable && progress.hold && holdNotice(progress),
      progress?.stale && isSteerable
        && notice('warn', t('These values are stale: the last scan was {0} ago.', span(progress.age_s))));
  }

  // Not a modal dialogue, which would put STOP out of reach.
  #question() {
    const abort = () => {
      this.#confirm(false);
      this.#ask('abort');
    };
    return h('div.notice.bad.question', { 'data-key': 'abort' },
      h('strong', t('End this run for good? It cannot be resumed afterwards.')),
      h('div.actions',
        h('button.keep', { onclick: () => this.#confirm(false) }, t('Keep it running')),
        h('button.stop-one', { onclick: abort }, t('Abort the run'))));
  }

  #confirm(isConfirming) {
    this.#isConfirming = isConfirming;
    this.show(this.#run);
    this.element.querySelector('.keep')?.focus();
  }
}

function holdNotice(progress) {
  const warning = liveWarning(progress);
  return warning
    ? notice('bad', warning, [progress.hold])
    : notice('warn', progress.hold, [t('The charger, the load and the shaker were read back as off.')]);
}
