// The Table view: the table being built, with the code beside it and the explanations beneath.
import { html } from 'lit';
import { alertView } from '../../components/alert.js';
import { t } from '../../components/text.js';
import { message } from '../../messages/message.js';
import { panelsOf } from '../../state/panels.js';
import { inputsView } from '../shared/inputs.js';
import { emptyStage, isPlaying } from '../shared/stage.js';
import './table-panels.js';
import './table-stage.js';
import './why-panels.js';

/** @import { View } from '../index.js' */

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

/** @type {View} */
export const tableView = {
  inputs: (state) => inputsView(state, EXAMPLES),

  body(state) {
    const { settings, playback, deferPanels, page } = state;
    const worked = state.lesson.value?.table;
    const scene = state.scene.value;
    if (!worked) return alertView(state.lesson.error);
    const panels = panelsOf(state);
    const beneath = html`<kmp-lab-why-panels
      .panels=${panels}
      .asking=${playback.asking}
      .deferred=${deferPanels}
      .worked=${worked}
      .scene=${scene}
      .canPrint=${Boolean(page)}
      .isOpenChosen=${Boolean(settings.open ?? settings.panels)}
    ></kmp-lab-why-panels>`;
    if (!scene) return [emptyStage(t('ui.table.empty')), beneath];

    return html`<div class="with-side">
      <kmp-lab-table-stage
        .worked=${worked}
        .scene=${scene}
        .playing=${isPlaying(state)}
        .speed=${settings.speed}
        .asks=${settings.ask}
        .embed=${settings.embed}
        .invites=${panels.offered.includes('tabs')}
      ></kmp-lab-table-stage>
      <kmp-lab-table-panels
        class="side flow"
        .panels=${panels}
        .asking=${playback.asking}
        .deferred=${deferPanels}
        .worked=${worked}
        .position=${scene.position}
        .language=${settings.code}
        .form=${settings.form}
      ></kmp-lab-table-panels>
      ${beneath}
    </div>`;
  },
};
