import { h, update } from '../kit/dom.js';
import { icon } from '../kit/marks.js';
import { t } from '../kit/words.js';

const shapes = { ended: 'tick', running: 'play', pending: 'ring' };

/** The run's tests and the present test's steps. It scrolls to the present step when that changes. */
export class StepList {
  element = h('section.card.steps');

  #present;

  show({ live, progress }) {
    this.element.hidden = !live || !progress;
    if (this.element.hidden) {
      return;
    }
    const status = index => index < progress.test ? 'ended' : index > progress.test ? 'pending' : 'running';
    const rows = live.tests.length === 1 ? live.steps : live.tests.flatMap((title, index) => [
      { title, depth: 0, status: status(index) },
      ...index === progress.test ? live.steps.map(step => ({ ...step, depth: step.depth + 1 })) : [],
    ]);
    update(this.element, h('h2', t('Steps')), h('ol', { tabindex: 0, 'aria-label': t('Steps') }, rows.map(row)));
    const present = `${progress.test} ${live.steps.find(step => step.present)?.path}`;
    const [list, item] = [this.element.querySelector('ol'), this.element.querySelector('[aria-current]')];
    if (item && present !== this.#present) {
      list.scrollTop = item.offsetTop - list.clientHeight / 2;
    }
    this.#present = present;
  }
}

function row({ title, depth, status, present }) {
  return h(`li.${status}.depth-${Math.min(depth, 5)}`, { 'aria-current': present && 'step' }, icon(shapes[status]),
    title);
}
