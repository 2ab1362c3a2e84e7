// The explanations under the stage, chosen from a row of buttons.
import { html, nothing } from 'lit';
import { blocksView } from '../../components/blocks.js';
import { button } from '../../components/controls.js';
import { Part, whenLoaded } from '../../components/part.js';
import { localized, t } from '../../components/text.js';
import { cellMeaning, conventionTitle } from '../../pictures/conventions.js';
import { piece } from '../../pictures/pieces.js';
import {
  byDefinition,
  equalBlocks,
  risesByOne,
  threeCases,
  tries,
} from '../../pictures/table/column.js';
import { message } from '../../messages/message.js';
import { panelsOf } from '../../state/panels.js';
import { panelsFor } from '../shared/panels.js';
import { EXPLANATIONS } from './model/index.js';

/** @import { WorkedTable } from '../../pictures/table/worked.js' */
/** @import { State } from '../../state/state.js' */
/** @import { Host } from '../shared/view-element.js' */
/** @typedef {typeof EXPLANATIONS[number]} Explanation */
/** @typedef {[title: unknown, inputs: unknown[], content: () => unknown]} Explained */

const tableExports = new Part(() => import('./table-exports.js'));

/** @param {WorkedTable} worked */
const aboutView = ({ convention }) => html`
  <p>${t('about.border')}</p>
  <p>${t('about.search')}</p>
  <p>${localized([message('about.notation'), cellMeaning(convention)])}</p>
  <p class="note">${t('about.keys')}</p>
`;

/**
 * A link may open an explanation of borders while z is chosen. It then offers the way to them.
 * @type {(state: State, host: Host) => Partial<Record<Explanation, Explained>>}
 */
function notForZ({ settings }, host) {
  const toLps = () => {
    host.request('chooseNotation', { convention: 'lps', name: null });
    host.requestFocus('.chip-button');
  };
  const offer = () =>
    html`<p>${t('z.no-borders')}</p>
      <p>${button(t('ui.switch-to', { title: conventionTitle('lps') }), toLps)}</p>`;
  const opened = EXPLANATIONS.filter((id) => (settings.open ?? settings.panels)?.includes(id));
  return Object.fromEntries(opened.map((id) => [id, [t(`why.${id}`), ['z'], offer]]));
}

/** @type {(state: State, host: Host, worked: WorkedTable) => Partial<Record<Explanation, Explained>>} */
function explanationsOf(state, host, worked) {
  const scene = state.scene.value;
  /** @type {Explained} */
  const about = [t('panel.about'), [worked], () => aboutView(worked)];
  if (!scene) return { about };
  const { position } = scene;
  const i = worked.columnAt(position);
  const ofColumn = [worked, i];
  const ofStep = [worked, position];
  const whole = piece(worked.p, 0, i + 1);
  const table = worked.plain.name;
  /** @param {'dryRunView' | 'filesView'} name */
  const exported = (name) => () =>
    whenLoaded(
      tableExports,
      (views) =>
        html`<div class="flow tight">
          ${views[name](worked, scene, host.translator, Boolean(state.page))}
        </div>`,
    );
  /** @type {Partial<Record<Explanation, Explained>>} */
  const always = {
    about,
    'dry-run': [t('panel.dry-run'), [scene], exported('dryRunView')],
    export: [t('panel.export.table'), [scene], exported('filesView')],
  };
  if (worked.isZ) return { ...notForZ(state, host), ...always };
  return {
    ...always,
    definition: [
      t('panel.definition', { whole }),
      ofColumn,
      () => blocksView(byDefinition(worked, i)),
    ],
    tries: [t('panel.tries'), ofStep, () => blocksView(tries(worked, i, position))],
    cases: [t('panel.cases'), ofColumn, () => blocksView(threeCases(worked, i))],
    blocks: [t('panel.blocks'), ofStep, () => blocksView(equalBlocks(worked, i, position))],
    rise: [t('panel.rise', { table }), ofColumn, () => blocksView(risesByOne(worked, i))],
  };
}

/** @type {(state: State, host: Host, worked: WorkedTable) => unknown} */
export function whyPanels(state, host, worked) {
  const { offered, open } = panelsOf(state);
  const explanations = explanationsOf(state, host, worked);
  const ids = EXPLANATIONS.filter((id) => offered.includes(id) && explanations[id]);
  if (!ids.length) return nothing;

  /** @param {Explanation} id */
  const chip = (id) =>
    html`<button
      type="button"
      class="chip-button"
      aria-expanded=${open.includes(id)}
      @click=${() => host.request('chooseExplanation', id)}
    >
      ${t(`why.${id}`)}
    </button>`;
  /** @param {Explanation} id */
  const section = (id) => {
    const [title, inputs, draw] = /** @type {Explained} */ (explanations[id]);
    return html`<section class="panel explanation" id=${id}>
      <h2>${title}</h2>
      ${panelsFor(state, host).content(id, inputs, draw)}
    </section>`;
  };
  const check = () => {
    host.request('changeSettings', { view: 'check' });
    host.requestFocus('.inputs textarea', '.main');
  };
  return html`<div class="card why flow">
    <div class="row spread">
      <div class="row chips" role="group" aria-label=${t('ui.why.label')}>
        <b>${t('ui.why')}</b> ${ids.map(chip)}
      </div>
      ${offered.includes('tabs') ? button(t('ui.check-table'), check, 'link') : nothing}
    </div>
    ${ids.filter((id) => open.includes(id)).map(section)}
  </div>`;
}
