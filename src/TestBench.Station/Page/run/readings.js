import { h } from '../kit/dom.js';
import { amount, number, span } from '../kit/format.js';
import { badge } from '../kit/marks.js';
import { t } from '../kit/words.js';

export function tiles(now) {
  const tile = (label, value, digits, unit, note) => h('div.card.tile.live',
    h('div.muted', label),
    h('div.value', number(value, digits), h('small', unit)),
    h('div.muted', value === null ? t('No reading') : note || '\u00a0'));
  const setTo = (value, digits, unit) => value !== null && t('Set to {0}', amount(value, digits, unit));
  return [
    tile(t('Voltage'), now.voltage, 2, 'V', now.source_on === 1 && setTo(now.set_voltage, 2, 'V')),
    tile(t('Current'), now.current, 2, 'A',
      now.set_current === 0 ? t('None asked for') : setTo(now.set_current, 2, 'A')),
    tile(t('Temperature'), now.temperature, 1, '°C',
      now.ambient !== null && t('Air {0}', amount(now.ambient, 1, '°C'))),
    tile(t('State of charge'), now.soc ?? now['bms.soc'], 0, '%',
      now.soc === null ? t('As the BMS says') : t('Counted by the bench')),
  ];
}

export function bmsPanel({ readings: now, bms }) {
  const compare = (label, reported, reference, digits, unit) => h('tr',
    h('th', { scope: 'row' }, label, h('span.muted', ` ${unit}`)),
    h('td.value', number(reported, digits)),
    h('td.reference', number(reference, digits)),
    h('td.value', number(reported === null || reference === null ? null : reported - reference, digits)));
  const unknown = () => badge('quiet', 'query', t('Not known'));
  const contactor = bms.contactor === 'closed' ? badge('busy', 'play', t('Closed'))
    : bms.contactor === 'open' ? badge('warn', 'pause', t('Opened'))
    : unknown();
  const alarms = bms.alarms === null ? unknown()
    : bms.alarms.length === 0 ? badge('quiet', 'tick', t('None'))
    : bms.alarms.map(alarm => badge('bad', 'warning', alarm));
  return h(`section.card.stack.live.${bms.stale ? 'stale' : ''}`,
    h('div.spread', h('h2', 'BMS'), bms.stale && silence(now)),
    h('table.plain.numbers',
      h('thead',
        h('tr', h('td'), h('th', 'BMS'), h('th', t('Reference')), h('th', { 'aria-label': t('Difference') }, 'Δ'))),
      h('tbody',
        compare(t('Voltage'), now['bms.voltage'], now.voltage, 2, 'V'),
        compare(t('Current'), now['bms.current'], now.current, 2, 'A'),
        compare(t('Hottest'), now['bms.max_temperature'], now.temperature, 1, '°C'),
        compare('SOC', now['bms.soc'], now.soc, 1, '%'))),
    h('div.spread', t('Contactor'), h('span.value', contactor)),
    h('div.spread', t('Alarms'), h('span.marks.value', alarms)));
}

export function cellsPanel({ readings: now, bms }, limits) {
  const [highest, lowest] = [now['bms.max_cell'], now['bms.min_cell']];
  const [top, bottom] =
    [highest, lowest].map(value => value === null || highest === lowest ? -1 : bms.cells.indexOf(value));
  const fact = (label, value) => h('div', h('dt', label), h('dd.value', value));
  const cell = (volts, index) => {
    const isBeyond = volts !== null
      && (volts > (limits.cell.max ?? Infinity) || volts < (limits.cell.min ?? -Infinity));
    const isBalancing = bms.balancing.includes(index + 1);
    const tone = isBeyond ? 'beyond' : index === top ? 'highest' : index === bottom ? 'lowest' : '';
    return h(`li.${tone}.${isBalancing ? 'balancing' : ''}`,
      h('span.spread', index + 1,
        h('span', isBeyond && '!', index === top && '▲', index === bottom && '▼', isBalancing && ' B')),
      h('span.value', number(volts, 3)));
  };
  return bms.cells.length > 0 && h(`section.card.stack.live.${bms.stale ? 'stale' : ''}`,
    h('div.spread', h('h2', t('Cells')), bms.stale && silence(now)),
    h('dl.facts',
      fact(`▲ ${t('Highest')}`, amount(highest, 3, 'V')),
      fact(`▼ ${t('Lowest')}`, amount(lowest, 3, 'V')),
      fact(t('Mean'), amount(now['bms.mean_cell'], 3, 'V')),
      fact(t('Spread'), amount((now['bms.spread'] ?? NaN) * 1000, 0, 'mV')),
      fact(`B ${t('Balancing')}`, number(now['bms.balancing_cells'], 0))),
    h('ol.cell-grid', bms.cells.map(cell)));
}

function silence(now) {
  return badge('warn', 'warning', now['bms.age'] === null ? t('Stale') : t('Stale for {0}', span(now['bms.age'])));
}
