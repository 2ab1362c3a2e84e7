import { html, nothing } from 'lit';
import { arrowButton, select } from '../../components/controls.js';
import '../../components/picture/picture-view.js';
import { t } from '../../components/text.js';
import { STOPS } from '../../engine/names.js';
import { SEARCH_METHODS, methodName, stopName } from '../../pictures/search/names.js';
import { chosenMatch, stepOf } from '../../state/animation.js';
import { panelsOf } from '../../state/panels.js';
import { stageView } from '../shared/stage.js';
import { matchOf } from './model/index.js';
import { tableView } from './search-side.js';

/** @import { WorkedSearch } from '../../pictures/search/worked.js' */
/** @import { Scene } from '../../state/animation.js' */
/** @import { State } from '../../state/state.js' */
/** @import { Host } from '../shared/view-element.js' */

/** @type {(tone: string, words: unknown) => unknown} */
const swatch = (tone, words) => html`<span><i class="swatch ${tone}"></i>${words}</span>`;

const legend = () =>
  html`<p class="legend note" aria-hidden="true">
    ${swatch('prefix', t('trail.legend.compared'))} ${swatch('bad', t('trail.legend.failed'))}
    ${swatch('known', t('trail.legend.known'))}
  </p>`;

/** @type {(state: State, worked: WorkedSearch, scene: Scene) => unknown} */
function picture(state, worked, scene) {
  const { frame, length } = scene;
  const { embed } = state.settings;
  const diagram = html`<kmp-lab-picture
    .picture=${frame.diagram}
    .largest=${embed ? 26 : 42}
  ></kmp-lab-picture>`;
  const hasSide = panelsOf(state).offered.includes('code');
  return html`
    <div class="beside flow">
      <div class="flow tight">
        <kmp-lab-picture
          .picture=${(hasSide && !embed && frame.withTable) || frame.picture}
          .largest=${embed ? 34 : 50}
          .staysLarge=${!embed}
        ></kmp-lab-picture>
        ${frame.diagram ? diagram : embed ? nothing : legend()}
      </div>
      ${hasSide ? nothing : tableView(worked, scene, embed)}
    </div>
    ${worked.trace().truncated ? html`<p class="note">${t('ui.search.truncated', { length })}</p>` : nothing}
  `;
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
  const leap = (sign, name, by) => arrowButton(sign, name, () => host.request('leap', by));
  return html`<span class="row"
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
  const options = html`<div class="row options">
    ${methods} ${stops} <span class="counts note">${counts(state, worked)}</span>
    ${matches.length ? matchButtons(host) : nothing}
  </div>`;
  return stageView(state, picture(state, worked, scene), options);
}
