import { h } from './dom.js';
import { t } from './words.js';

export function operatorName() {
  return localStorage.operator ?? '';
}

/** Every name field on the page shows the same name, which this browser remembers. */
export function nameInput(attributes) {
  const share = ({ target }) => {
    localStorage.operator = target.value;
    [...document.querySelectorAll('.name')]
      .filter(input => input !== target)
      .forEach(input => input.value = target.value);
  };
  return h('input.name', { value: operatorName(), maxlength: 100, autocomplete: 'off', oninput: share, ...attributes });
}

export function field(label, control, hint) {
  return h('label.field', h('span.label', label), control, hint && h('span.hint', hint));
}

export function tickBox(label, attributes) {
  return h('label.tick', h('input', { type: 'checkbox', ...attributes }), h('span', label));
}

/** @param options Pairs of a value and its text. */
export function select(attributes, options, chosen) {
  return h('select', attributes,
    options.map(([value, text]) => h('option', { value, selected: value === chosen }, text)));
}

export function speedField() {
  const speeds =
    [1, 10, 60, 600, 3600, 36000].map(speed => [String(speed), speed === 1 ? t('Real time') : `×${speed}`]);
  return field(t('Speed'), select({ name: 'speed' }, speeds, '600'));
}

/** A scanner ends with Enter, which must not start a run. */
export function serialInput() {
  const onkeydown = event => {
    if (event.key === 'Enter') {
      event.preventDefault();
      const controls = [...event.target.form.elements];
      controls.slice(controls.indexOf(event.target) + 1).find(next => next.matches('input'))?.focus();
    }
  };
  return h('input.serial',
    { name: 'serial', required: true, maxlength: 100, autocomplete: 'off', spellcheck: 'false', onkeydown });
}

/** Sends a form once at a time, and shows a refusal in it, at the field at fault. */
export function onSubmit(form, send) {
  const message = form.querySelector('.error');
  let isSending = false;
  form.onsubmit = async event => {
    event.preventDefault();
    if (isSending) {
      return;
    }
    isSending = form.ariaBusy = true;
    message.textContent = '';
    try {
      await send(new FormData(form));
    } catch (error) {
      const control = [...form.elements].find(one => error.field && (one.dataset.field ?? one.name) === error.field);
      const label = control?.closest('.field')?.querySelector('.label')?.textContent;
      message.textContent = label ? `${label}: ${error.message}` : error.message;
      control?.focus();
    }
    isSending = form.ariaBusy = false;
  };
  return form;
}

export function errorLine() {
  return h('p.error', { role: 'alert' });
}
