import { ApiError, connection, get, post, repeat } from '../kit/api.js';
import { h, update } from '../kit/dom.js';
import { nameInput, operatorName } from '../kit/fields.js';
import { icon } from '../kit/marks.js';
import { language, t } from '../kit/words.js';
import { hazardAlert } from './hazard.js';

const patience = 4000;

/** What every page has: the bar with STOP, the warnings, and the calls for a person. */
export class Shell {
  /** The latest reply of GET /rigs. */
  overview = null;
  onOverview = () => {};

  #reopen;
  #stopButton = h('button.stop', { id: 'stop', accesskey: 'x', onclick: () => this.stop(this.#target) });
  #target = null;
  #openRun = null;
  #isOffline = false;
  #stopFailed = false;
  #message = null;
  #hurry;

  constructor(reopen) {
    this.#reopen = reopen;
  }

  enter(page, id, signal) {
    this.onOverview = () => {};
    this.#message = null;
    this.#openRun = page === 'runs' ? id : null;
    this.aim(null);
    document.getElementById('bar').replaceChildren(...this.#bar(page));
    this.#hurry = connection.needsToken ? () => {} : repeat(() => this.#refresh(), 1000, signal);
    this.#render();
  }

  /** Makes STOP stop one run or, with null, every run. */
  aim(run) {
    this.#target = run;
    update(this.#stopButton, h('strong', t('STOP')), h('span', run ? run.rig_title : t('all rigs')));
  }

  async stop(run) {
    try {
      await post(run ? `runs/${run.id}/stop` : 'stop', {}, { by: operatorName() }, AbortSignal.timeout(patience));
      this.#stopFailed = false;
    } catch (error) {
      // 409: the run has ended already.
      this.#stopFailed = error.status !== 409;
    }
    this.#render();
    this.#hurry();
  }

  /** Does what a button asks, and shows the refusal if there is one. */
  async attempt(action) {
    this.#message = null;
    try {
      await action();
    } catch (error) {
      this.say(error.message);
    }
    this.#hurry();
  }

  say(message) {
    this.#message = message;
    this.#render();
  }

  #bar(page) {
    const link = (name, text) => h('a', { href: `#/${name}`, 'aria-current': name === page && 'page' }, text);
    const choice = (code, name) => h('button', {
      lang: code,
      'aria-label': name,
      'aria-pressed': String(code === language()),
      onclick: () => {
        localStorage.language = code;
        this.#reopen();
      },
    }, code.toUpperCase());
    return [
      this.#stopButton,
      h('span.brand', h('img', { src: 'icon.svg', alt: '' }), h('span', 'TestBench')),
      h('nav', link('', t('Overview')), link('start', t('Start')), link('history', t('History'))),
      h('label.who', icon('person'), nameInput({ placeholder: t('Your name'), 'aria-label': t('Operator') })),
      h('div.languages', choice('en', 'English'), choice('id', 'Bahasa Indonesia')),
    ];
  }

  async #refresh() {
    try {
      this.overview = await get('rigs', {}, patience);
      this.#isOffline = false;
    } catch (error) {
      this.#isOffline = error instanceof ApiError && error.status !== 401;
    }
    this.#render();
    if (this.overview) {
      this.onOverview(this.overview);
    }
  }

  #render() {
    const hazards = this.overview?.hazards ?? [];
    const waiting = (this.overview?.rigs ?? []).filter(rig => rig.state === 'waiting');
    const elsewhere = waiting.filter(rig => rig.run && rig.run.id !== this.#openRun);
    const alert = (tone, text, dismiss) => h(`div.alert.${tone}`, { 'data-key': text }, icon('warning'), h('p', text),
      dismiss && h('button', { onclick: () => { dismiss(); this.#render(); } }, t('Close')));
    document.body.classList.toggle('offline', this.#isOffline);
    document.title = `${hazards.length ? `${t('DANGER')} · ` : waiting.length ? `(${waiting.length}) ` : ''}TestBench`;
    update(document.getElementById('alerts'),
      hazards.map(hazard => hazardAlert(hazard, this)),
      this.#stopFailed
        && alert('danger', t('STOP did not reach the station. Press the emergency stop on the rig.'), () =>
          this.#stopFailed = false),
      this.#isOffline
        && alert('caution', t('The station does not answer. The values shown are old, and STOP cannot reach it.')),
      this.#message && alert('caution', this.#message, () => this.#message = null));
    update(document.getElementById('calls'), elsewhere.length > 0 && [
      icon('person'),
      h('strong', t('Waiting for a person:')),
      elsewhere.map(rig => h('a', { href: `#/runs/${rig.run.id}` }, rig.title)),
    ]);
  }
}
