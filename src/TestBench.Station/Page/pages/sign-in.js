import { post } from '../kit/api.js';
import { h } from '../kit/dom.js';
import { errorLine, field, onSubmit } from '../kit/fields.js';
import { t } from '../kit/words.js';

export function showSignIn({ main }) {
  const token = h('input', { name: 'token', type: 'password', required: true });
  const form = h('form.card.stack.narrow',
    h('h1', t('Sign in')),
    field(t('Token'), token, t('Ask whoever looks after this station. This browser remembers it.')),
    errorLine(),
    h('button.primary', t('Sign in')));
  main.append(onSubmit(form, async () => {
    await post('sign-in', { token: token.value });
    location.reload();
  }));
  token.focus();
}
