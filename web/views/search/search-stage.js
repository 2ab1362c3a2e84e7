import { html, nothing } from 'lit';
import { arrowButton, select } from '../../components/controls.js';
import '../../components/picture/picture-view.js';
import { SMALL } from '../../components/picture/fitting.js';
import { localized, t } from '../../components/text.js';
import { STOPS } from '../../engine/names.js';
import { SEARCH_METHODS, methodName, stopName } from '../../pictures/search/names.js';
import { longestSlide } from '../../pictures/search/sentences.js';
import { chosenMatch, stepOf } from '../../state/animation.js';
import { motionOf } from '../../state/playback.js';
import { stageView } from '../shared/stage.js';
import { matchOf, showsOptions } from './model/index.js';

/** @import { WorkedSearch } from '../../pictures/search/worked.js' */
/** @import { Scene } from '../../state/animation.js' */
/** @import { State } from '../../state/state.js' */
/** @import { Host } from '../shared/view-element.js' */

/** @type {(tone: string, words: unknown) => unknown} */
const swatch = (tone, words) => html`<span><i class="swatch ${tone}"></i>${words}</span>`;

const legend = () =>
  html`<p class="row legend note" aria-hidden="true">
    ${swatch('prefix', t('trail.legend.compared'))} ${swatch('bad', t('trail.legend.failed'))}
    ${swatch('known', t('trail.legend.known'))}
  </p>`;

/** @type {(state: State, scene: Scene) => unknown} */
function pictures(state, { frame }) {
  const { embed } = state.settings;
  const text = html`<kmp-lab-picture
    .picture=${frame.picture}
    .motionMs=${motionOf(state)}
    .isSteppedTo=${state.playback.move === 'step'}
    .fit=${embed || frame.diagram ? 'centred' : 'grows'}
    .largest=${embed ? 34 : 44}
    .staysLarge=${!embed}
  ></kmp-lab-picture>`;
  if (!frame.diagram) return text;
  const largest = embed ? 24 : 42;
  return html`${text}
    <div class="automaton">
      <kmp-lab-picture .picture=${frame.diagram} .largest=${largest}></kmp-lab-picture>
      <kmp-lab-picture
        .picture=${frame.table}
        .largest=${Math.min(largest, SMALL)}
      ></kmp-lab-picture>
    </div>`;
}

/** @type {(state: State, worked: WorkedSearch) => unknown} */
function counts(state, worked) {
  const [step, match, total] = [stepOf(state), matchOf(state), worked.matches.length];
  const { comparisons } = step ?? worked;
  // The automaton compares nothing, and the count at a chosen match is not known.
  if (worked.moves || (total && !step && chosenMatch(state)))
    return total ? t('ui.counts.matches', { match, total }) : nothing;
  return total
    ? t('ui.counts.found', { comparisons, match, total })
    : t('ui.counts', { comparisons });
}

/** @param {Host} host */
function matchButtons(host) {
  /** @type {(sign: string, name: unknown, by: number) => unknown} */
  const leap = (sign, name, by) => arrowButton(sign, name, () => host.request('leap', by), 'quiet');
  return html`<span
    >${leap('‹', t('ui.previous-match'), -1)}${leap('›', t('ui.next-match'), 1)}</span
  >`;
}

/** @type {(state: State, host: Host, worked: WorkedSearch, scene: Scene) => unknown} */
export function searchStage(state, host, worked, scene) {
  const { method, moves, stop, matches } = worked;
  const methods = select({
    label: t('ui.method'),
    hidesLabel: true,
    values: SEARCH_METHODS,
    nameOf: methodName,
    value: moves ? 'automaton' : method,
    onChange: (chosen) => host.request('changeSettings', { method: chosen }),
  });
  const stops = select({
    label: t('ui.stop'),
    values: STOPS,
    nameOf: stopName,
    value: stop,
    onChange: (chosen) => host.request('changeSettings', { stop: chosen }),
  });
  const slides = html`<kmp-lab-picture .picture=${scene.frame.table}></kmp-lab-picture>
    <p class="note">${localized(longestSlide(worked))}</p>`;
  const options = html`<div class="options flow tight">
    <div class="row">${methods} ${stops}</div>
    ${moves ? nothing : slides}
  </div>`;
  const { length } = scene;
  const shown = html`${pictures(state, scene)}
    <div class="row status">
      ${moves || state.settings.embed ? nothing : legend()}
      <span class="counts note">${counts(state, worked)}</span>
      ${matches.length ? matchButtons(host) : nothing}
    </div>
    ${worked.trace().truncated ? html`<p class="note">${t('ui.search.truncated', { length })}</p>` : nothing}`;
  return stageView(state, shown, options, showsOptions(state));
}
