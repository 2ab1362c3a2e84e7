// The code and the explanations beside the Table view's stage, and what to take away beneath it.
import { html, nothing } from 'lit';
import { button } from '../../components/controls.js';
import { variablesView } from '../../components/listing.js';
import { Part, whenLoaded } from '../../components/part.js';
import { t } from '../../components/text.js';
import { isOneLoopStrong, tableListing } from '../../pictures/listings/table.js';
import { listingState, litLine } from '../../pictures/table/listing-state.js';
import { positionOf } from '../../state/animation.js';
import { panelsOf } from '../../state/panels.js';
import { codeView } from '../shared/code-view.js';
import { panelsFor } from '../shared/panels.js';
import { whyPanels } from './why-panels.js';

/** @import { WorkedTable } from '../../pictures/table/worked.js' */
/** @import { Scene } from '../../state/animation.js' */
/** @import { State } from '../../state/state.js' */
/** @import { Host } from '../shared/view-element.js' */

const tableExports = new Part(() => import('./table-exports.js'));

/** @type {(state: State, host: Host, worked: WorkedTable) => unknown} */
function code(state, host, worked) {
  const { code: language, form } = state.settings;
  const { convention, isZ } = worked;
  const position = positionOf(state);
  const listing = {
    lines: tableListing(convention, { language, form }),
    litTag: litLine(worked, position, form, state.playback.asking),
    language,
    form: isZ ? undefined : form,
  };
  return codeView(host, listing, [
    html`<p>${variablesView(listingState(worked, position, form).variables)}</p>`,
    isOneLoopStrong(convention, form)
      ? html`<p class="note">${t('listing.one-loop')}</p>`
      : nothing,
  ]);
}

/** @type {(state: State, host: Host, worked: WorkedTable, scene: Scene) => unknown} */
export function sideView(state, host, worked, scene) {
  const { code: language, form } = state.settings;
  const listing = () => code(state, host, worked);
  return [
    panelsFor(state, host).panel('code', t('panel.code'), [scene, language, form], listing),
    whyPanels(state, host, worked, scene.told),
  ];
}

/** @type {(state: State, host: Host, worked: WorkedTable, scene: Scene) => unknown} */
export function beneathView(state, host, worked, scene) {
  const { panel } = panelsFor(state, host);
  /** @param {'dryRunView' | 'filesView'} name */
  const exported = (name) => () =>
    whenLoaded(
      tableExports,
      (views) =>
        html`<div class="flow tight">
          ${views[name](worked, scene, host.translator, Boolean(state.page))}
        </div>`,
    );
  const check = () => {
    host.request('changeSettings', { view: 'check' });
    host.requestFocus('.inputs textarea', '.main');
  };
  return [
    panel('dry-run', t('panel.dry-run'), [scene], exported('dryRunView')),
    panel('export', t('panel.export.table'), [scene], exported('filesView')),
    panelsOf(state).offered.includes('tabs')
      ? html`<p class="panel">${button(t('ui.check-table'), check, 'link')}</p>`
      : nothing,
  ];
}
