// Depth that is folded away. Which panels are open is a setting, so each idea has a link.
import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { orAlert } from '../../components/alert.js';
import { t } from '../../components/text.js';
import { panelsOf } from '../../state/panels.js';

/** @import { Panel } from '../../state/settings.js' */
/** @import { State } from '../../state/state.js' */
/** @import { Host } from './view-element.js' */

/** @type {Panel[]} The others would give a prediction away. */
const SAFE_WHILE_ASKING = ['code', 'cost', 'about'];

/**
 * @param {State} state
 * @param {Host} host
 */
export function panelsFor(state, host) {
  const { offered, open } = panelsOf(state);

  /**
   * An open panel's content, which is worked out again only when its inputs change.
   * @type {(id: Panel, inputs: unknown[], draw: () => unknown) => unknown}
   */
  function content(id, inputs, draw) {
    const isWithheld = state.playback.asking && !SAFE_WHILE_ASKING.includes(id);
    const inside = guard([id, isWithheld, host.translator, ...inputs], () =>
      isWithheld ? t('ui.hidden-until-answer') : orAlert(draw),
    );
    return html`<div class="content flow tight">${inside}</div>`;
  }

  /**
   * A panel that folds. A folded one's content is not worked out at all.
   * @type {(id: Panel, title: unknown, inputs: unknown[], draw: () => unknown) => unknown}
   */
  function panel(id, title, inputs, draw) {
    if (!offered.includes(id)) return nothing;
    const isOpen = open.includes(id);
    const toggle = () => host.request('togglePanel', id);
    return html`<section class="panel" id=${id}>
      <h2>
        <button type="button" aria-expanded=${isOpen} @click=${toggle}>
          <span>${title}</span>
        </button>
      </h2>
      ${isOpen ? content(id, inputs, draw) : nothing}
    </section>`;
  }

  return { content, panel };
}
