// The Search view: the pattern slides along a text, and races the naive method.
import { html, nothing } from 'lit';
import { alertView } from '../../components/alert.js';
import { t } from '../../components/text.js';
import { message } from '../../messages/message.js';
import { awaitsText, stepOf } from '../../state/animation.js';
import { panelsOf } from '../../state/panels.js';
import { matchOf } from '../../state/playback.js';
import { inputsView } from '../shared/inputs.js';
import { emptyStage, isPlaying } from '../shared/stage.js';
import './search-panels.js';
import './search-side.js';
import './search-stage.js';

/** @import { View } from '../index.js' */

const EXAMPLES = [
  { label: message('example.long-shift'), pattern: 'ababaca', text: 'bacbababaabcbab' },
  { label: message('example.overlapping-matches'), pattern: 'aba', text: 'ababababa' },
  { label: message('example.worst-case'), pattern: 'aaaaaab', text: `${'a'.repeat(24)}b` },
  { label: message('example.dna'), pattern: 'GCAGAGAG', text: 'GCATCGCAGAGAGTATACAGTACG' },
  {
    label: message('example.english'),
    pattern: 'the theme',
    text: 'then the thesis met the theme',
  },
];

/** @type {View} */
export const searchView = {
  inputs: (state) => inputsView(state, EXAMPLES, true),

  body(state) {
    const { settings, playback, deferPanels } = state;
    if (!settings.pattern) return emptyStage(t('ui.search.no-pattern'));
    if (!settings.text) return emptyStage(t('ui.search.no-text'));
    if (awaitsText(state)) return emptyStage(t('ui.search.reading'));
    const worked = state.lesson.value?.search;
    const scene = state.scene.value;
    if (!worked || !scene) return alertView(state.text.error ?? state.lesson.error);

    const panels = panelsOf(state);
    const hasSide = panels.offered.includes('code');
    const side = html`<kmp-lab-search-side
      class="side"
      .panels=${panels}
      .asking=${playback.asking}
      .worked=${worked}
      .scene=${scene}
      .language=${settings.code}
      .form=${settings.form}
    ></kmp-lab-search-side>`;
    return html`
      <div class="with-side">
        <kmp-lab-search-stage
          .worked=${worked}
          .scene=${scene}
          .playing=${isPlaying(state)}
          .speed=${settings.speed}
          .asks=${settings.ask}
          .embed=${settings.embed}
          .showsTable=${!hasSide}
          .comparisons=${stepOf(state)?.comparisons ?? worked.comparisons}
          .match=${matchOf(state)}
        ></kmp-lab-search-stage>
        ${hasSide ? side : nothing}
      </div>
      <kmp-lab-search-panels
        class="pair flow"
        .panels=${panels}
        .asking=${playback.asking}
        .deferred=${deferPanels}
        .worked=${worked}
        .scene=${scene}
        .match=${matchOf(state)}
        .canPrint=${Boolean(state.page)}
      ></kmp-lab-search-panels>
    `;
  },
};
