import { get, repeat } from '../kit/api.js';
import { h, update } from '../kit/dom.js';
import { clock, span } from '../kit/format.js';
import { t } from '../kit/words.js';
import { margin, plot } from './plot.js';

const ranges = [60, 600, 3600, 86_400, 604_800];

/** Voltage, current and temperature over a range that the person chooses. */
export class Plots {
  #bar = h('div.spread.wrap');
  #drawing = h('div.drawing.live');
  element = h('section.card.plots', this.#bar, this.#drawing);

  #run;
  #series;
  #fetched;
  #range = null;
  #pointer = null;
  #hurry;

  constructor(path, signal) {
    this.#hurry = repeat(() => this.#fetch(path), 1000, signal);
    this.#drawing.onpointermove = this.#drawing.onpointerdown = event => this.#point(event.clientX);
    this.#drawing.onpointerleave = () => this.#point(null);
    addEventListener('resize', () => this.#draw(), { signal });
  }

  show(run) {
    const isFirst = !this.#run || !this.#run.limits !== !run.limits;
    this.#run = run;
    if (isFirst) {
      this.#draw();
    }
  }

  async #fetch(path) {
    const wanted = `${this.#range} ${this.#run?.state} ${this.#run?.time_s}`;
    // The record is half a second behind a run that goes on.
    if (wanted !== this.#fetched || this.#run?.live) {
      this.#series = await get(`${path}/series`, this.#range ? { last_s: this.#range } : {});
      this.#fetched = wanted;
      this.#draw();
    }
  }

  #choose(range) {
    this.#range = range;
    this.#draw();
    this.#hurry();
  }

  #point(x) {
    const { left, width } = this.#drawing.getBoundingClientRect();
    const share = (x - left - margin.left) / (width - margin.left - margin.right);
    this.#pointer = x !== null && share >= 0 && share < 1 ? share : null;
    this.#draw();
  }

  #draw() {
    const series = this.#series;
    if (!this.#run || !series) {
      return;
    }
    const choice = (range, text) =>
      h('button', { 'aria-pressed': String(range === this.#range), onclick: () => this.#choose(range) }, text);
    const rangeName = range => range === 86_400 ? t('{0} d', 1) : span(range);
    const pointed = this.#pointer !== null && clock(series.from_s + this.#pointer * (series.to_s - series.from_s));
    update(this.#bar,
      h('h2', t('Plots'), pointed && h('span.muted', ` ${pointed}`)),
      h('div.segments', { role: 'group', 'aria-label': t('Time shown') },
        ranges.map(range => choice(range, rangeName(range))), choice(null, t('All'))));
    const common = { from: series.from_s, to: series.to_s, width: this.#drawing.clientWidth, pointer: this.#pointer };
    const of = (name, look) =>
      plot({ ...common, name, values: series.channels[name], limits: this.#run.limits?.[name] ?? {}, ...look });
    update(this.#drawing,
      of('voltage', { title: t('Voltage'), unit: 'V', digits: 2, leastSpan: 0.2 }),
      of('current', { title: t('Current'), unit: 'A', digits: 2, leastSpan: 1 }),
      of('temperature', { title: t('Temperature'), unit: '°C', digits: 1, leastSpan: 4, hasTimeAxis: true }));
  }
}
