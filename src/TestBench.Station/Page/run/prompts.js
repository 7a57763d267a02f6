import { post } from '../kit/api.js';
import { h } from '../kit/dom.js';
import { errorLine, field, nameInput, onSubmit, select } from '../kit/fields.js';
import { badge } from '../kit/marks.js';
import { t } from '../kit/words.js';

const largestPhoto = 20 * 1024 * 1024;

/** The open prompts. Each form is made once, so that nothing disturbs what a person is typing. */
export class Prompts {
  element = h('div.slot.prompts', { 'aria-live': 'assertive' });

  #forms = new Map();
  #answered = new Set();

  constructor(path, shell, refresh) {
    Object.assign(this, { path, shell, refresh });
  }

  show(prompts) {
    for (const id of this.#forms.keys()) {
      if (!prompts.some(prompt => prompt.id === id)) {
        this.#remove(id);
      }
    }
    for (const prompt of prompts.filter(one => !this.#forms.has(one.id) && !this.#answered.has(one.id))) {
      const form = this.#form(prompt);
      this.#forms.set(prompt.id, form);
      this.element.append(form);
      // The text takes the focus and not the button, so that a second Enter cannot confirm what was never read.
      if (!document.activeElement.matches('input, textarea, select, #stop')) {
        form.querySelector('h2').focus();
      }
    }
  }

  #remove(id) {
    this.#forms.get(id)?.remove();
    this.#forms.delete(id);
    sessionStorage.removeItem(`draft ${id}`);
  }

  #form(prompt) {
    const form = h('form.card.prompt.stack',
      h('div', badge('call', 'person', t('Needs a person'))),
      h('h2', { tabindex: -1 }, prompt.text),
      prompt.questions.length > 0 && h('div.questions', prompt.questions.map(questionField)),
      errorLine(),
      h('div.signature',
        field(t('Your name'), nameInput({ name: 'by', required: true })),
        h('button.primary.large', prompt.questions.length ? t('Record the answers') : t('Done'))));
    keepDraft(form, `draft ${prompt.id}`);
    return onSubmit(form, async data => {
      try {
        await post(`${this.path}/prompts/${prompt.id}`, await replyOf(prompt, data));
      } catch (error) {
        if (error.status !== 409) {
          throw error;
        }
        this.shell.say(error.message);
      }
      this.#answered.add(prompt.id);
      this.#remove(prompt.id);
      this.refresh();
    });
  }
}

function questionField(question) {
  const label = question.text + (question.optional ? ` (${t('optional')})` : '');
  const common = { name: `answer ${question.id}`, 'data-field': question.id, required: !question.optional };
  const choice = (value, text) => h('label', h('input', { ...common, type: 'radio', value }), text);
  switch (question.kind) {
    case 'yes_no':
      return h('fieldset.field', h('legend.label', label),
        h('div.choices', choice('yes', t('Yes')), choice('no', t('No'))));
    case 'number':
      return field(label, h('span.measure',
        h('input', { ...common, inputmode: 'decimal', autocomplete: 'off' }), unitChoice(question)));
    case 'photo':
      return field(label, h('input', { ...common, type: 'file', accept: 'image/png,image/jpeg' }));
    default:
      return field(label, h('textarea', { ...common, rows: 2, maxlength: 4000 }));
  }
}

/** No unit is chosen beforehand: kΩ taken for MΩ would pass a bad pack. */
function unitChoice({ id, units, optional }) {
  const options = units.map(unit => [unit, unit]);
  const attributes =
    { name: `unit ${id}`, 'aria-label': t('Unit'), required: !optional && units.length > 1, hidden: !units[0] };
  return select(attributes, units.length > 1 ? [['', t('Unit')], ...options] : options);
}

async function replyOf(prompt, data) {
  const reply = { by: data.get('by'), answers: {}, photos: {} };
  for (const { id, kind } of prompt.questions) {
    const given = data.get(`answer ${id}`);
    if (kind !== 'photo') {
      reply.answers[id] = given?.trim() ? `${given} ${data.get(`unit ${id}`) ?? ''}` : '';
    } else if (given.size > largestPhoto) {
      throw Object.assign(new Error(t('The photo is larger than 20 MiB.')), { field: id });
    } else if (given.name) {
      reply.photos[id] = { name: given.name, content: await base64(given) };
    }
  }
  return reply;
}

function base64(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(',')[1] ?? '');
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

/** What was typed, apart from a photo, survives a reload. */
function keepDraft(form, key) {
  for (const [name, value] of JSON.parse(sessionStorage.getItem(key) ?? '[]')) {
    form.elements[name].value = value;
  }
  form.oninput = () => sessionStorage.setItem(
    key, JSON.stringify([...new FormData(form)].filter(([name, value]) => name !== 'by' && typeof value === 'string')));
}
