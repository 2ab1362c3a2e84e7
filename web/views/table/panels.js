// The code and the cost beside the Table view's stage, and the explanations beneath.
import { html, nothing } from 'lit';
import { variablesView } from '../../components/listing.js';
import { t } from '../../components/text.js';
import { isOneLoopStrong, tableListing } from '../../pictures/listings/table.js';
import { listingState, litLine } from '../../pictures/table/listing-state.js';
import { positionOf } from '../../state/animation.js';
import { codeView } from '../shared/code-view.js';
import { card, panelsFor } from '../shared/panels.js';
import { costView } from './cost-plot.js';
import { whyPanels } from './why-panels.js';

/** @import { WorkedTable } from '../../pictures/table/worked.js' */
/** @import { State } from '../../state/state.js' */
/** @import { Host } from '../shared/view-element.js' */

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

/** @type {(state: State, host: Host, worked: WorkedTable) => unknown} */
export function panelsView(state, host, worked) {
  const { settings, scene } = state;
  const { panel } = panelsFor(state, host);
  const cards = scene.value
    ? [
        card(
          panel('code', t('panel.code'), [scene, settings.code, settings.form], () =>
            code(state, host, worked),
          ),
        ),
        card(panel('cost', t('panel.cost'), [scene], () => costView(worked, positionOf(state)))),
      ]
    : [];
  const hasSide = cards.some((one) => one !== nothing);
  return html`${hasSide ? html`<div class="side flow">${cards}</div>` : nothing}
  ${whyPanels(state, host, worked)}`;
}
