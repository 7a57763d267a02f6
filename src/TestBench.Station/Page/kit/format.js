import { language, t } from './words.js';

const unknown = '—';

export function number(value, digits) {
  if (!Number.isFinite(value)) {
    return unknown;
  }
  const text = value.toFixed(digits).replace(/^-(?=[0.]*$)/, '').replace('-', '−');
  return language() === 'id' ? text.replace('.', ',') : text;
}

export function amount(value, digits, unit) {
  return Number.isFinite(value) ? `${number(value, digits)}\u00a0${unit}`.trim() : unknown;
}

/** Run time, as hours:minutes:seconds. */
export function clock(seconds) {
  const two = value => String(Math.floor(value)).padStart(2, '0');
  return `${Math.floor(seconds / 3600)}:${two(seconds / 60 % 60)}:${two(seconds % 60)}`;
}

/** A length of time, no finer than an estimate deserves. */
export function span(seconds) {
  const minutes = Math.round(seconds / 60);
  const hours = Math.round(seconds / 3600);
  if (seconds < 59.5) {
    return t('{0} s', Math.round(seconds));
  }
  if (minutes < 60) {
    return t('{0} min', minutes);
  }
  if (hours < 48) {
    return t('{0} h', Math.floor(minutes / 60)) + (minutes % 60 ? ` ${t('{0} min', minutes % 60)}` : '');
  }
  return t('{0} d', Math.floor(hours / 24)) + (hours % 24 ? ` ${t('{0} h', hours % 24)}` : '');
}

export function date(time) {
  return formatted(time, { day: 'numeric', month: 'short', year: 'numeric' });
}

/** When something that many seconds away will be, by this browser's calendar. */
export function fromNow(seconds) {
  return formatted(Date.now() + Math.min(seconds, 1e10) * 1000, { weekday: 'short', day: 'numeric', month: 'short' });
}

function formatted(time, parts) {
  const locale = language() === 'id' ? 'id-ID' : 'en-GB';
  return new Date(time).toLocaleString(locale, { ...parts, hour: '2-digit', minute: '2-digit' });
}
