// What stands beside and beneath the Table view's stage.
import { html, nothing } from 'lit';
import { panelsOf } from '../../state/panels.js';
import './table-panels.js';
import './why-panels.js';

/**
 * @param {import('../../state/state.js').State} state
 * @param {import('../../pictures/table/worked.js').WorkedTable} worked
 * @param {boolean} deferred
 * @returns {unknown}
 */
export function panelsView(state, worked, deferred) {
  const { settings, playback, page } = state;
  const scene = state.scene.value;
  const side =
    scene &&
    html`<kmp-lab-table-panels
      class="side flow"
      .panels=${panelsOf(state)}
      .asking=${playback.asking}
      .deferred=${deferred}
      .worked=${worked}
      .position=${scene.position}
      .language=${settings.code}
      .form=${settings.form}
    ></kmp-lab-table-panels>`;
  return html`${side ?? nothing}<kmp-lab-why-panels
      .panels=${panelsOf(state)}
      .asking=${playback.asking}
      .deferred=${deferred}
      .worked=${worked}
      .scene=${scene}
      .canPrint=${Boolean(page)}
      .isOpenChosen=${Boolean(settings.open ?? settings.panels)}
    ></kmp-lab-why-panels>`;
}
