import { html, nothing } from 'lit';
import { button, select } from '../../components/controls.js';
import { SET_BY_PARENT, defineElement, properties } from '../../components/light-element.js';
import '../../components/picture/picture-view.js';
import { t } from '../../components/text.js';
import { STOPS } from '../../engine/names.js';
import { SEARCH_METHODS, methodName, stopName } from '../../pictures/search/names.js';
import { Stage } from '../shared/stage.js';

/** @import { WorkedSearch } from '../../pictures/search/worked.js' */

/** @type {(tone: string, words: unknown) => unknown} */
const swatch = (tone, words) => html`<span><i class="swatch ${tone}"></i>${words}</span>`;

const legend = () =>
  html`<p class="legend note" aria-hidden="true">
    ${swatch('prefix', t('trail.legend.compared'))} ${swatch('bad', t('trail.legend.failed'))}
    ${swatch('known', t('trail.legend.known'))}
  </p>`;

class SearchStage extends Stage {
  static properties = {
    ...Stage.properties,
    ...properties('worked', 'comparisons', 'match', 'showsTable'),
  };

  constructor() {
    super();
    /** @type {WorkedSearch} */
    this.worked = SET_BY_PARENT;
    this.comparisons = 0;
    /** The number of the match last found or, on the finished frame, of the one on show. */
    this.match = 0;
    /** There is no side to put the pattern's table in. */
    this.showsTable = false;
  }

  picture() {
    const { frame, length } = this.scene;
    const diagram = html`<kmp-lab-picture
      .picture=${frame.diagram}
      .largest=${this.embed ? 26 : 42}
    ></kmp-lab-picture>`;
    const table = html`<kmp-lab-picture .picture=${frame.table}></kmp-lab-picture>`;
    return html`
      <div class="beside flow">
        <div class="flow tight">
          <kmp-lab-picture
            .picture=${frame.picture}
            .largest=${this.embed ? 34 : 50}
          ></kmp-lab-picture>
          ${frame.diagram ? diagram : this.embed ? nothing : legend()}
        </div>
        ${this.showsTable ? table : nothing}
      </div>
      ${this.worked.trace().truncated ? html`<p class="note">${t('ui.search.truncated', { length })}</p>` : nothing}
    `;
  }

  #counts() {
    const { comparisons, match } = this;
    const { matches, moves, toFirstMatch } = this.worked;
    const total = matches.length;
    const isOver = this.scene.position === this.scene.length;
    if (moves) return total ? t('ui.counts.matches', { isOver, match, total }) : nothing;
    if (!total) return t('ui.counts', { comparisons });
    if (!isOver) return t('ui.counts.found', { comparisons, match, total });
    const first = toFirstMatch();
    return t(first < comparisons ? 'ui.counts.first' : 'ui.counts.match', {
      comparisons,
      first,
      match,
      total,
    });
  }

  #matchButtons() {
    /** @type {(sign: string, name: unknown, by: number) => unknown} */
    const leap = (sign, name, by) =>
      button(html`${sign}<span class="visually-hidden">${name}</span>`, () =>
        this.request('leap', by),
      );
    return html`<span class="row"
      >${leap('‹', t('ui.previous-match'), -1)}${leap('›', t('ui.next-match'), 1)}</span
    >`;
  }

  options() {
    const { method, moves, stop, matches } = this.worked;
    const methods = select({
      label: t('ui.method'),
      hidesLabel: true,
      values: SEARCH_METHODS,
      nameOf: methodName,
      value: moves ? 'automaton' : method,
      onChange: (chosen) => this.request('changeSettings', { method: chosen }),
    });
    const stops = select({
      label: t('ui.stop'),
      values: STOPS,
      nameOf: stopName,
      value: stop,
      onChange: (chosen) => this.request('changeSettings', { stop: chosen }),
    });
    return html`<div class="row options">
      ${methods} ${stops}
      <span class="counts note">${this.#counts()}</span>
      ${matches.length ? this.#matchButtons() : nothing}
    </div>`;
  }
}

defineElement('kmp-lab-search-stage', SearchStage);
