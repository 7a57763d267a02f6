import { post } from '../kit/api.js';
import { h } from '../kit/dom.js';
import { operatorName } from '../kit/fields.js';
import { icon } from '../kit/marks.js';
import { t } from '../kit/words.js';

/** The warning of an output that may be live. A person who takes it away must give their name. */
export function hazardAlert(hazard, shell) {
  const clear = () => {
    if (operatorName().trim()) {
      shell.attempt(() => post(`runs/${hazard.run}/checked-safe`, {}, { by: operatorName() }));
    } else {
      shell.say(t('Type your name at the top first.'));
      document.querySelector('.who input').focus();
    }
  };
  return h('div.alert.danger', { 'data-key': hazard.run }, icon('warning'),
    h('p',
      h('strong', t('DANGER: outputs may be LIVE on {0} (pack {1})', hazard.rig, hazard.serial),
        hazard.simulated && ` · ${t('SIMULATED')}`),
      `${hazard.text} ${t('Switch them off by hand now, or press the emergency stop.')}`),
    h('button', { onclick: clear }, t('I have checked: all is off')));
}
