// The Explore view: borders, periods, rotations, the automaton and every notation.
import { html, nothing } from 'lit';
import { orAlert } from '../../components/alert.js';
import { blocksView } from '../../components/blocks.js';
import { button } from '../../components/controls.js';
import { SET_BY_PARENT, defineElement, properties } from '../../components/light-element.js';
import { t } from '../../components/text.js';
import { automatonBlocks, tellingState } from '../../pictures/automaton/columns.js';
import { conventionOf } from '../../pictures/conventions.js';
import { borderChain, everyConvention, periodBlocks, rotationRows } from '../../pictures/cards.js';
import { message } from '../../messages/message.js';
import { panelsOf } from '../../state/panels.js';
import { inputsView } from '../shared/inputs.js';
import { PanelsElement, card } from '../shared/panels.js';
import { emptyStage } from '../shared/stage.js';

/** @import { Characters } from '../../engine/characters.js' */
/** @import { Engine } from '../../engine/engine.js' */
/** @import { ConventionId } from '../../engine/names.js' */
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

class ExploreCards extends PanelsElement {
  static properties = {
    ...PanelsElement.properties,
    ...properties('kmp', 'pattern', 'convention', 'name', 'column'),
  };

  constructor() {
    super();
    /** @type {Engine} */
    this.kmp = SET_BY_PARENT;
    this.pattern = '';
    /** @type {ConventionId} */
    this.convention = 'pi';
    /** @type {string | null} */
    this.name = null;
    /** @type {number | undefined} the state whose column is explained, once one is chosen */
    this.column = undefined;
  }

  /** @param {import('lit').PropertyValues} changed */
  willUpdate(changed) {
    if (changed.has('pattern')) this.column = undefined;
  }

  #handleRun = () => {
    this.request('changeSettings', { view: 'search', method: 'automaton', step: 0 });
    this.requestFocus('.play', '.main');
  };

  /** @param {Characters} p */
  #automaton(p) {
    const state = this.column ?? tellingState(this.kmp, p);
    const states = p.length + 1;
    const turn = (/** @type {number} */ by) => () => (this.column = (state + by + states) % states);
    return html`<div class="flow tight">${blocksView(automatonBlocks(this.kmp, p, state))}</div>
      <div class="row">
        ${button(t('ui.column.earlier'), turn(-1))} ${button(t('ui.column.later'), turn(1))}
        ${this.panels.offered.includes('tabs') ? button(t('ui.run-automaton'), this.#handleRun, 'link') : nothing}
      </div>`;
  }

  #cards() {
    const { kmp, pattern, convention, name } = this;
    const p = kmp.characters(pattern);
    if (!p.length) return emptyStage(t('ui.explore.empty'));
    const cards = CARDS.map(([id, blocksOf]) =>
      card(
        this.panel(id, t(`panel.${id}`), [pattern, convention, name], () =>
          blocksView(blocksOf(kmp, p, conventionOf(kmp, convention, name))),
        ),
      ),
    );
    return html`<div class="pair flow">${cards.slice(0, 2)}</div>
      ${cards[2]}
      ${card(this.panel('automaton', t('panel.automaton'), [pattern, this.column], () => this.#automaton(p)))}
      ${cards[3]}`;
  }

  render() {
    return orAlert(() => this.#cards());
  }
}

defineElement('kmp-lab-explore', ExploreCards);

/** @type {View} */
export const view = {
  inputs: (state) => inputsView(state, EXAMPLES),

  body: (state) =>
    html`<kmp-lab-explore
      class="flow"
      .panels=${panelsOf(state)}
      .kmp=${state.kmp}
      .pattern=${state.settings.pattern}
      .convention=${state.settings.convention}
      .name=${state.settings.name}
    ></kmp-lab-explore>`,
};
