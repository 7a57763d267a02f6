import { indonesian } from './indonesian.js';

export function language() {
  return localStorage.language ?? (navigator.language.startsWith('id') ? 'id' : 'en');
}

/** A text in the chosen language, with {0}, {1} filled in. The English is the key. */
export function t(english, ...values) {
  const text = language() === 'id' ? indonesian[english] ?? english : english;
  return text.replace(/\{(\d)\}/g, (_, index) => values[index]);
}
