import { post } from '../kit/api.js';
import { h } from '../kit/dom.js';
import { errorLine, field, onSubmit, serialInput, speedField, tickBox } from '../kit/fields.js';
import { t } from '../kit/words.js';

export function resumeForm(run, path, refresh) {
  const isTraining = ['sim', 'sim-wire'].includes(run.rig);
  const form = h('form.card.stack',
    h('h2', t('Resume this run')),
    h('p.muted',
      t('The bench looks at the pack first. The step that was cut off may start again, and the report shows the gap.')),
    !isTraining && tickBox(t('Use the rig file as it is now, as when an address has changed'), { name: 'present_rig' }),
    errorLine(),
    h('div.signature',
      isTraining ? speedField() : field(t('Serial number on the pack that is on the rig'), serialInput()),
      h('button.primary', t('Resume'))),
    h('p.muted.while-busy', t('Connecting to the rig and looking at the pack…')));
  return onSubmit(form, async data => {
    await post(`${path}/resume`, isTraining
      ? { speed: Number(data.get('speed')) }
      : { serial: data.get('serial'), rig: data.has('present_rig') ? run.rig : null });
    refresh();
  });
}
