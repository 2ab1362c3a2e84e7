// The Table view: the table being built, with the code beside it and the explanations beneath.
import { html, noChange, nothing } from 'lit';
import { alertView } from '../../components/alert.js';
import { Part, whenLoaded } from '../../components/part.js';
import { t } from '../../components/text.js';
import { message } from '../../messages/message.js';
import { panelsOf } from '../../state/panels.js';
import { inputsView } from '../shared/inputs.js';
import { emptyStage } from '../shared/stage.js';
import { EXPLANATIONS, model, tableOf } from './model/index.js';
import { tableStage } from './table-stage.js';
import styles from './table.css';

/** @import { WorkedTable } from '../../pictures/table/worked.js' */
/** @import { State } from '../../state/state.js' */
/** @import { Deferral, View } from '../index.js' */
/** @import { Host } from '../shared/view-element.js' */

/** In each, the last column shows what the label says. */
const EXAMPLES = [
  { pattern: 'aaaa', label: message('example.overlap') },
  { pattern: 'abacabab', label: message('example.one-fallback') },
  { pattern: 'aabaabaaa', label: message('example.two-fallbacks') },
  { pattern: 'aaaaaaab', label: message('example.falls-to-zero') },
].map(({ pattern, label }) => ({
  pattern,
  label: message('example.with-pattern', { pattern, shows: label }),
}));

const panels = new Part(() => import('./panels.js'));
const projector = new Part(() => import('./presented.js'));

/** @type {(state: State, host: Host, worked: WorkedTable, deferred?: Deferral) => unknown} */
function aroundStage(state, host, worked, deferred) {
  const { offered } = panelsOf(state);
  const hasSide = offered.includes('code') || offered.includes('cost');
  if (!hasSide && !EXPLANATIONS.some((id) => offered.includes(id))) return nothing;
  if (deferred && panels.value) return noChange;
  // At start-up their code, too, waits for the stage. The side keeps its room, so nothing moves.
  if (deferred) return hasSide ? html`<div class="side"></div>` : nothing;
  return whenLoaded(panels, ({ panelsView }) => panelsView(state, host, worked));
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
    const around = aroundStage(state, host, worked, deferred);
    if (!scene) return [emptyStage(t('ui.table.empty')), around];
    return html`<div class="with-side">${tableStage(state, host, worked, scene)} ${around}</div>`;
  },
};
