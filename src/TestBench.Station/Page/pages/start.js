import { get, post } from '../kit/api.js';
import { h, update } from '../kit/dom.js';
import { errorLine, field, nameInput, onSubmit, select, serialInput, speedField, tickBox } from '../kit/fields.js';
import { notice } from '../kit/marks.js';
import { t } from '../kit/words.js';
import { planOf } from './start-plan.js';

export async function showStart({ main, query, signal }) {
  main.append(h('div.heading', h('h1', t('Start a run'))));
  try {
    const [catalog, { rigs }] = await Promise.all([get('catalog'), get('rigs')]);
    if (!signal.aborted) {
      main.append(startForm(catalog, rigs.filter(rig => rig.bench === null), query.get('rig'), signal));
    }
  } catch (error) {
    main.append(signal.aborted ? '' : notice('bad', error.message));
  }
}

function startForm(catalog, rigs, chosenRig, signal) {
  const plan = h('div.stack', { 'aria-live': 'polite' });
  const training = trainingFields(catalog);
  const confirmation = tickBox(t('I have read the check, and this pack is connected to this rig.'), { required: true });
  const start = h('button.primary.large', { disabled: true }, t('Start the run'));
  const form = h('form.start',
    h('div.card.stack', h('h2', t('1. What to test')), choices(catalog, rigs, chosenRig), training,
      furtherChoices(catalog)),
    h('div.stack',
      h('div.card.stack', h('h2', t('2. Check before the run')), plan),
      h('div.card.stack', h('h2', t('3. Confirm')), confirmation, errorLine(), start,
        h('p.muted.while-busy', t('Connecting to the rig and looking at the pack…')))));

  let latest = 0;
  async function check() {
    const [request, turn] = [requestOf(new FormData(form)), ++latest];
    training.hidden = request.rig !== 'sim';
    start.disabled = true;
    confirmation.control.checked = false;
    if (!request.rig || !request.pack || !request.procedure) {
      update(plan, h('p.muted', t('Choose a rig, a pack and a test.')));
      return;
    }
    update(plan, h('p.muted', t('Checking…')));
    const result = await post('checks', request).catch(error => ({ ok: false, errors: [error.message], warnings: [] }));
    if (turn === latest) {
      update(plan, planOf(result, request));
      start.disabled = !result.ok;
    }
  }

  form.onchange = ({ target }) => target.matches('select, [name=simulated_operator]') && check();
  check();
  return onSubmit(form, async data => {
    const { id } =
      await post('runs', { ...requestOf(data), serial: data.get('serial'), operator: data.get('operator') });
    if (!signal.aborted) {
      location.hash = `#/runs/${id}`;
    }
  });
}

function choices(catalog, rigs, chosenRig) {
  const list = (name, options, chosen) => select({ name, required: true }, [['', t('Choose…')], ...options], chosen);
  const rigTitle = rig => rig.title + (rig.state === 'free' ? '' : ` (${rig.problem ? t('Not set up') : t('In use')})`);
  const rigOptions = [...rigs.map(rig => [rig.name, rigTitle(rig)]), ['sim', t('Training bench (simulated)')]];
  return [
    field(t('Rig'), list('rig', rigOptions, chosenRig ?? (rigs.length ? '' : 'sim'))),
    field(t('Pack'), list('pack', optionsOf(catalog.packs))),
    field(t('Test or campaign'), list('procedure', optionsOf(catalog.procedures))),
    field(t('Serial number'), serialInput(), t('Type it, or scan the label.')),
    field(t('Your name'), nameInput({ name: 'operator', required: true })),
  ];
}

function trainingFields(catalog) {
  const faults = catalog.faults.map(fault => [fault.name, fault.name]);
  return h('div.stack',
    h('div.pair', speedField(),
      field(t('Fault to practise on'), select({ name: 'fault' }, [['', t('None')], ...faults]))),
    tickBox(t('Let the simulator answer the prompts'), { name: 'simulated_operator' }));
}

function furtherChoices(catalog) {
  const standards = [['', t('SNI, by the type of vehicle')], ...optionsOf(catalog.standards)];
  const rules = [['simple-acceptance', t('Simple acceptance')], ['guard-band', t('Guard band')]];
  return h('details', h('summary', t('Standard and decision rule')), h('div.stack',
    field(t('Standard'), select({ name: 'standard' }, standards)),
    field(t('Decision rule'), select({ name: 'decision_rule' }, rules))));
}

/** Two files may have one title, so the name is added where that happens. */
function optionsOf(items) {
  const isShared = item => items.some(other => other !== item && other.title === item.title);
  return items
    .map(item => [item.name, item.title && isShared(item) ? `${item.title} (${item.name})` : item.title || item.name])
    .sort(([, first], [, second]) => first.localeCompare(second));
}

function requestOf(data) {
  const training = {
    speed: Number(data.get('speed')),
    faults: data.getAll('fault').filter(Boolean),
    simulated_operator: data.has('simulated_operator'),
  };
  return {
    rig: data.get('rig'),
    pack: data.get('pack'),
    procedure: data.get('procedure'),
    standard: data.get('standard') || null,
    decision_rule: data.get('decision_rule'),
    ...(data.get('rig') === 'sim' ? training : {}),
  };
}
