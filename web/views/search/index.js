// The Search view: the pattern slides along a text, and races the naive method.
import { html, noChange, nothing } from 'lit';
import { alertView } from '../../components/alert.js';
import { localized } from '../../components/text.js';
import { message } from '../../messages/message.js';
import { litSearchLine, searchListing } from '../../pictures/listings/search.js';
import { stepOf } from '../../state/animation.js';
import { panelsOf } from '../../state/panels.js';
import { inputsView } from '../shared/inputs.js';
import { presentView } from '../shared/present/present-stage.js';
import { emptyStage } from '../shared/stage.js';
import { awaitsText, model, searchOf } from './model/index.js';
import { searchPanels } from './search-panels.js';
import { searchSide } from './search-side.js';
import { searchStage } from './search-stage.js';
import styles from './search.css';
import { TextSplitter } from './text-splitter.js';

/** @import { State } from '../../state/state.js' */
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

/** @param {State} state */
function whyEmpty(state) {
  if (!state.settings.pattern) return message('ui.search.no-pattern');
  return message(awaitsText(state) ? 'ui.search.reading' : 'ui.search.no-text');
}

/** @param {State} state */
function presented(state) {
  const worked = searchOf(state);
  const { code: language, form } = state.settings;
  return presentView(
    state,
    ({ prediction }) =>
      worked && {
        lines: searchListing(worked, { language, form }),
        litTag: litSearchLine(worked, stepOf(state), form, Boolean(prediction)),
      },
    state.text.error ?? [whyEmpty(state)],
  );
}

/** @type {View} */
export const view = {
  ...model,
  styles: [styles],
  Effect: TextSplitter,
  hasSlowPanels: true,
  inputs: (state) => inputsView(state, EXAMPLES, true),
  presented,

  body(state, host, defers) {
    const { settings } = state;
    if (!settings.pattern || !settings.text || awaitsText(state))
      return emptyStage(localized(whyEmpty(state)));
    const worked = searchOf(state);
    const scene = state.scene.value;
    if (!worked || !scene) return alertView(state.text.error ?? state.animation.error);
    // The side keeps its room until it is drawn.
    const side = defers ? noChange : searchSide(state, host, worked, scene);
    const hasSide = panelsOf(state).offered.some((id) => id === 'code' || id === 'skipped');
    return html`
      ${searchStage(state, host, worked, scene)}
      ${hasSide ? html`<div class="side">${side}</div>` : nothing}
      <div class="beneath">${defers ? noChange : searchPanels(state, host, worked, scene)}</div>
    `;
  },
};
