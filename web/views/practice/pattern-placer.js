// <kmp-lab-pattern-placer>: the student slides the pattern under the text, and leaves a copy at each
// shift that the search tries.
import { html } from 'lit';
import { readList } from '../../answers/list.js';
import { arrowButton, button } from '../../components/controls.js';
import {
  LightElement,
  SET_BY_PARENT,
  defineElement,
  properties,
} from '../../components/light-element.js';
import '../../components/picture/picture-view.js';
import { t } from '../../components/text.js';
import { KmpError } from '../../engine/errors.js';
import { clamp } from '../../pictures/numbers.js';
import { placingPicture } from '../../questions/shown-pictures.js';

/** @import { PreparedQuestion } from '../../questions/prepare.js' */

/**
 * What is half typed draws nothing. Check says what is wrong with it.
 * @param {string} typed
 */
function shiftsIn(typed) {
  try {
    return readList(typed);
  } catch (error) {
    if (error instanceof KmpError) return [];
    throw error;
  }
}

class PatternPlacer extends LightElement {
  static properties = properties('question', 'typed', 'onEdit', 'shift');

  constructor() {
    super();
    /** @type {PreparedQuestion} */
    this.question = SET_BY_PARENT;
    /** The shifts so far. */
    this.typed = '';
    /** @type {(typed: string) => void} */
    this.onEdit = SET_BY_PARENT;
    this.shift = 0;
  }

  /** @param {import('lit').PropertyValues} changed */
  willUpdate(changed) {
    if (changed.has('question')) this.shift = 0;
  }

  render() {
    const { question, shift, typed } = this;
    const most = question.t.length - 1;
    const onSlide = (/** @type {number} */ to) => (this.shift = clamp(to, 0, most));
    /** @type {(sign: string, name: unknown, by: number) => unknown} */
    const nudge = (sign, name, by) => arrowButton(sign, name, () => onSlide(shift + by));
    return html`
      <kmp-lab-picture
        .picture=${placingPicture(question, shiftsIn(typed), shift)}
        .movable=${{ shift, least: 0, most, onSlide }}
      ></kmp-lab-picture>
      <div class="row">
        ${nudge('←', t('learn.ui.left'), -1)} ${nudge('→', t('learn.ui.right'), 1)}
        ${button(t('ui.place-here'), () => this.onEdit(`${typed.trim()} ${shift}`.trim()))}
      </div>
    `;
  }
}

defineElement('kmp-lab-pattern-placer', PatternPlacer);
