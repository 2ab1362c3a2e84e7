// The Explore view: the automaton, borders, periods, rotations and every notation.
import { html, nothing } from 'lit';
import { orAlert } from '../../components/alert.js';
import { blocksView } from '../../components/blocks.js';
import { REPEATS } from '../../components/double-tap.js';
import { button } from '../../components/controls.js';
import { SET_BY_PARENT, defineElement, properties } from '../../components/light-element.js';
import { t } from '../../components/text.js';
import { automatonBlocks, tellingState } from '../../pictures/automaton/columns.js';
import { conventionOf } from '../../pictures/conventions.js';
import { borderChain, everyConvention, periodBlocks, rotationRows } from '../../pictures/cards.js';
import { sentencesIn } from '../../pictures/in-words.js';
import { message } from '../../messages/message.js';
import { panelsOf } from '../../state/panels.js';
import { announced } from '../shared/announced.js';
import { inputsView } from '../shared/inputs.js';
import { panelsFor } from '../shared/panels.js';
import { emptyStage } from '../shared/stage.js';
import { ViewElement } from '../shared/view-element.js';

/** @import { Characters } from '../../engine/characters.js' */
/** @import { Engine } from '../../engine/engine.js' */
/** @import { State } from '../../state/state.js' */
/** @import { View } from '../index.js' */

const CARDS = /** @type {const} */ ([
  ['borders', borderChain],
  ['periods', periodBlocks],
  ['rotations', rotationRows],
  ['conventions', everyConvention],
]);

const EXAMPLES = [
  { pattern: 'abacabacaba', shows: message('example.three-borders') },
  { pattern: 'abcabcab', shows: message('example.period') },
  { pattern: 'ababab', shows: message('example.rotations') },
].map(({ pattern, shows }) => ({
  pattern,
  label: message('example.with-pattern', { pattern, shows }),
}));

/** The widest column of a picture, in pixels. */
const LARGEST = 48;

class ExploreCards extends ViewElement {
  static properties = properties('state', 'column');

  constructor() {
    super();
    /** @type {State} */
    this.state = SET_BY_PARENT;
    /** @type {number | undefined} the state whose column is explained, once one is chosen */
    this.column = undefined;
  }

  /** @param {import('lit').PropertyValues} changed */
  willUpdate(changed) {
    if (
      changed.has('state') &&
      changed.get('state')?.settings.pattern !== this.state.settings.pattern
    )
      this.column = undefined;
  }

  #handleRun = () => {
    this.request('changeSettings', { view: 'search', method: 'automaton', step: 0 });
    this.requestFocus('.play', '.main');
  };

  /**
   * @param {Engine} kmp
   * @param {Characters} p
   */
  #automaton(kmp, p) {
    const state = this.column ?? tellingState(kmp, p);
    const states = p.length + 1;
    const turn = (/** @type {number} */ by) => () => (this.column = (state + by + states) % states);
    const [diagram, ...blocks] = automatonBlocks(kmp, p, state);
    return html`<kmp-lab-picture
        .picture=${diagram}
        .largest=${76}
        .fit=${'centred'}
      ></kmp-lab-picture>
      <div class="flow tight">${blocksView(blocks, LARGEST)}</div>
      ${announced([this.column], () => this.column !== undefined && sentencesIn(blocks))}
      <div class="row">
        ${button(t('ui.column.earlier'), turn(-1), REPEATS)}
        ${button(t('ui.column.later'), turn(1), REPEATS)}
        ${panelsOf(this.state).offered.includes('tabs') ? button(t('ui.run-automaton'), this.#handleRun, 'link') : nothing}
      </div>`;
  }

  /** @param {Engine} kmp */
  #cards(kmp) {
    const { pattern, convention, name } = this.state.settings;
    const { panel } = panelsFor(this.state, this);
    const p = kmp.characters(pattern);
    if (!p.length) return emptyStage(t('ui.explore.empty'));
    const notation = conventionOf(kmp, convention, name);
    const cards = CARDS.map(([id, blocksOf]) =>
      panel(id, t(`panel.${id}`), [pattern, convention, name], () =>
        blocksView(blocksOf(kmp, p, notation), LARGEST),
      ),
    );
    return html`${panel('automaton', t('panel.automaton'), [pattern, this.column], () => this.#automaton(kmp, p))}
      <div class="pair">${cards.slice(0, 2)}</div>
      ${cards.slice(2)}
      ${announced([pattern, convention], () => sentencesIn(borderChain(kmp, p, notation)))}`;
  }

  render() {
    const { kmp } = this.state;
    return kmp && orAlert(() => this.#cards(kmp));
  }
}

defineElement('kmp-lab-explore', ExploreCards);

/** @type {View} */
export const view = {
  inputs: (state) => inputsView(state, EXAMPLES),

  body: (state) => html`<kmp-lab-explore .state=${state}></kmp-lab-explore>`,
};
