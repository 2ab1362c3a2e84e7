// The Table view: the table being built, with the code and the explanations beside it.
import { html, noChange, nothing } from 'lit';
import { alertView } from '../../components/alert.js';
import { Part, whenLoaded } from '../../components/part.js';
import { t } from '../../components/text.js';
import { panelsOf } from '../../state/panels.js';
import { inputsView } from '../shared/inputs.js';
import { emptyStage } from '../shared/stage.js';
import { WHY_TABS, model, tableOf } from './model/index.js';
import { tableStage } from './table-stage.js';
import styles from './table.css';

/** @import { WorkedTable } from '../../pictures/table/worked.js' */
/** @import { Scene } from '../../state/animation.js' */
/** @import { State } from '../../state/state.js' */
/** @import { View } from '../index.js' */
/** @import { Host } from '../shared/view-element.js' */

/** The last column of each shows more than the one before: an overlap, one fallback, two, and all. */
const EXAMPLES = ['aaaa', 'abacabab', 'aabaabaaa', 'aaaaaaab'].map((pattern) => ({ pattern }));

const SIDE = ['code', ...WHY_TABS.flat()];

const panels = new Part(() => import('./panels.js'));
const projector = new Part(() => import('./presented.js'));

/** @type {(state: State, host: Host, worked: WorkedTable, scene: Scene, deferred: boolean) => unknown} */
function aroundStage(state, host, worked, scene, deferred) {
  const { offered } = panelsOf(state);
  const hasSide = offered.some((id) => SIDE.includes(id));
  if (!hasSide && !offered.includes('dry-run') && !offered.includes('export')) return nothing;
  // At start-up their code, too, waits for the stage. The side keeps its room, so nothing moves.
  /** @param {'sideView' | 'beneathView'} name */
  const drawn = (name) =>
    deferred ? noChange : whenLoaded(panels, (views) => views[name](state, host, worked, scene));
  return html`${hasSide ? html`<div class="side">${drawn('sideView')}</div>` : nothing}
    <div class="beneath">${drawn('beneathView')}</div>`;
}

/** @type {View} */
export const view = {
  ...model,
  styles: [styles],
  startsInPattern: true,
  inputs: (state) => inputsView(state, EXAMPLES),
  presented: (state) => whenLoaded(projector, ({ presented }) => presented(state)),

  body(state, host, deferred) {
    const [worked, scene] = [tableOf(state), state.scene.value];
    if (!worked) return alertView(state.animation.error);
    if (!scene) return emptyStage(t('ui.table.empty'));
    return [
      tableStage(state, host, worked, scene),
      aroundStage(state, host, worked, scene, deferred),
    ];
  },
};
