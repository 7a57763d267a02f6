import { h } from '../kit/dom.js';
import { amount, clock, number } from '../kit/format.js';
import { t } from '../kit/words.js';

export const margin = { left: 46, right: 8, top: 6, bottom: 6 };

const height = 96;
const axisHeight = 18;
const timeSteps =
  [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, ...[1, 2, 3, 6, 12, 24, 48, 120, 240].map(hours => hours * 3600)];

/** One channel, as a band from the least to the greatest value in each bucket of time, so that no spike is lost. */
export function plot({ name, title, unit, digits, values, limits, leastSpan, from, to, width, pointer, hasTimeAxis }) {
  const bounds = [limits.min, limits.max].filter(Number.isFinite);
  const [low, high] = extent([...values.min, ...values.max].filter(Number.isFinite), bounds, leastSpan);
  const [right, floor] = [width - margin.right, height - margin.bottom];
  const x = share => (margin.left + share * (right - margin.left)).toFixed(1);
  const y = value => (floor - (value - low) / (high - low) * (floor - margin.top)).toFixed(1);
  const across = (kind, value) => h(`line.${kind}`, { x1: margin.left, x2: right, y1: y(value), y2: y(value) });
  const down = (kind, share) => h(`line.${kind}`, { x1: x(share), x2: x(share), y1: margin.top, y2: floor });
  const step = roundStep((high - low) / 4);
  const timeStep = timeSteps.find(one => (to - from) / one <= width / 90) ?? roundStep((to - from) / 18_000) * 3600;
  const times = multiples(timeStep, from, to).map(time => [time, (time - from) / (to - from)]);
  const pointed = pointer !== null && reading(values, Math.floor(pointer * values.min.length), digits, unit);
  return h(`figure.plot.${name}`,
    h('figcaption.spread',
      h('span', h('strong', title), pointed ? ` ${pointed}` : h('span.muted', ` ${unit}`)),
      bounds.length > 0 && h('span.muted.limit-key', limitText(limits, unit))),
    h('svg', { width, height: height + (hasTimeAxis ? axisHeight : 0), role: 'img', 'aria-label': title },
      multiples(step, low, high).map(value => [
        across('grid', value),
        h('text.level', { x: margin.left - 6, y: y(value) }, number(value, Math.max(0, -Math.floor(Math.log10(step))))),
      ]),
      times.map(([, share]) => down('grid', share)),
      hasTimeAxis && times.filter(([, share]) => x(share) < width - 20).map(([time, share]) =>
        h('text.time', { x: x(share), y: height + 10 }, timeStep >= 3600 ? t('{0} h', time / 3600) : clock(time))),
      bounds.filter(bound => bound >= low && bound <= high).map(bound => across('limit', bound)),
      h('path.band', { d: band(values, x, y) }),
      pointer !== null && down('pointer', pointer)));
}

/** A limit is drawn unless it is so far away that the readings would be a flat line. */
function extent(known, bounds, leastSpan) {
  const seen = known.length > 0 ? known : [0, ...bounds];
  const [least, most] = [Math.min(...seen), Math.max(...seen)];
  const spread = Math.max(most - least, leastSpan);
  const near = bounds.filter(bound => bound > least - 2 * spread && bound < most + 2 * spread);
  const middle = (least + most) / 2;
  const [low, high] = [Math.min(middle - spread / 2, ...near), Math.max(middle + spread / 2, ...near)];
  return [low - (high - low) * 0.06, high + (high - low) * 0.06];
}

/** A stretch with no reading is left empty. */
function band({ min, max }, x, y) {
  const point = (values, index) => `${x((index + 0.5) / min.length)} ${y(values[index])}`;
  const stretches = [];
  min.forEach((value, index) => {
    if (value !== null) {
      if (index === 0 || min[index - 1] === null) {
        stretches.push([]);
      }
      stretches.at(-1).push(index);
    }
  });
  return stretches
    .map(indexes => [...indexes.map(index => point(max, index)), ...indexes.map(index => point(min, index)).reverse()])
    .map(points => `M${points.join('L')}Z`)
    .join('');
}

function reading({ min, max }, index, digits, unit) {
  const [least, most] = [number(min[index], digits), number(max[index], digits)];
  return `${least === most ? '' : `${least} … `}${amount(max[index], digits, unit)}`;
}

function limitText({ min, max }, unit) {
  return min === null ? t('Limit ≤ {0}', amount(max, 1, unit))
    : max === null ? t('Limit ≥ {0}', amount(min, 1, unit))
    : t('Limits {0} to {1}', number(min, 1), amount(max, 1, unit));
}

function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return [1, 2, 5, 10].map(factor => factor * power).find(step => step >= least);
}

function multiples(step, from, to) {
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, index) => (first + index) * step);
}
