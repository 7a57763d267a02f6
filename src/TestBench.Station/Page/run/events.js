import { get, repeat } from '../kit/api.js';
import { h, update } from '../kit/dom.js';
import { clock } from '../kit/format.js';
import { icon } from '../kit/marks.js';
import { t } from '../kit/words.js';

const page = 200;
const trouble = ['limit_crossed', 'instrument', 'paused'];

/** The event log, newest first, a page at a time. */
export class EventLog {
  element = h('section.card.stack.log');

  #version;
  #before = null;
  #showsRoutine = false;
  #turnsLeft = 1;
  #hurry;

  constructor(path, signal) {
    this.#hurry = repeat(() => this.#fetch(path), 1000, signal);
  }

  /** @param version Anything that changes when there are new events. */
  show(version) {
    if (version !== this.#version) {
      this.#version = version;
      // Twice, since the record is half a second behind the run.
      this.#turnsLeft = 2;
    }
  }

  #turnTo(before) {
    this.#before = before;
    this.#turnsLeft = 2;
    this.#hurry();
  }

  async #fetch(path) {
    if (this.#turnsLeft === 0) {
      return;
    }
    const { events } = await get(`${path}/events`, { count: page, ...this.#before && { before: this.#before } });
    const first = events[0]?.number ?? 0;
    const shown = events.filter(event => event.text && (this.#showsRoutine || !event.routine)).filter(isNoRepeat);
    const toggle = () => {
      this.#showsRoutine = !this.#showsRoutine;
      this.#turnTo(this.#before);
    };
    this.#turnsLeft--;
    update(this.element,
      h('div.spread', h('h2', t('Event log')), h('div.segments',
        h('button', { 'aria-pressed': String(this.#showsRoutine), onclick: toggle }, t('Every detail')),
        h('button', { disabled: this.#before === null, onclick: () => this.#turnTo(null) }, t('Latest')),
        h('button', { disabled: first === 0, onclick: () => this.#turnTo(first) }, t('Older')))),
      h('div.scroll', { tabindex: 0, role: 'group', 'aria-label': t('Event log') },
        h('table.plain', h('tbody', shown.reverse().map(row)))));
  }
}

function isNoRepeat(event, index, events) {
  return event.text !== events[index - 1]?.text || event.time_s !== events[index - 1].time_s;
}

function row({ time_s, kind, text, by, routine }) {
  const isTrouble = trouble.includes(kind);
  return h(`tr.${isTrouble ? 'trouble' : routine ? 'muted' : ''}`,
    h('td.muted.nowrap', clock(time_s)),
    h('td', isTrouble && icon('warning'), text, by && !text.includes(by) && ` (${by})`));
}
