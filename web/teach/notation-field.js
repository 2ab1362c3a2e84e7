// <kmp-lab-notation-field>: the instructor's notation, and the app's own picker to change it.
import { html, nothing } from 'lit';
import {
  LightElement,
  SET_BY_PARENT,
  defineElement,
  properties,
} from '../components/light-element.js';
import { t } from '../components/text.js';
import { conventionSource, conventionTitle } from '../pictures/conventions.js';
import { SAMPLE_PATTERN } from '../views/shared/notation-picker.js';

/** @import { Engine } from '../engine/engine.js' */
/** @import { Notation } from '../pictures/table-names.js' */

class NotationField extends LightElement {
  static properties = properties('kmp', 'notation', 'onChoose', 'isOpen');

  constructor() {
    super();
    /** @type {Engine} */
    this.kmp = SET_BY_PARENT;
    /** @type {Notation} */
    this.notation = SET_BY_PARENT;
    /** @type {(notation: Notation) => void} */
    this.onChoose = SET_BY_PARENT;
    this.isOpen = false;
  }

  #close() {
    this.isOpen = false;
    /** @type {HTMLElement} */ (this.querySelector('#open-notation')).focus();
  }

  #handleChoose = (/** @type {Notation} */ notation) => {
    this.onChoose(notation);
    this.#close();
  };

  /** @param {KeyboardEvent} event */
  #handleKeydown({ key, isComposing }) {
    if (key === 'Escape' && !isComposing) this.#close();
  }

  render() {
    const { convention, name } = this.notation;
    const chosen = t('teach.notation', {
      values: this.kmp.table(SAMPLE_PATTERN, { convention }).join(' '),
      title: conventionTitle(convention, name),
      source: conventionSource(convention),
    });
    const picker = html`<kmp-lab-notation-picker
      class="flow"
      .kmp=${this.kmp}
      .convention=${convention}
      .name=${name}
      .onChoose=${this.#handleChoose}
    ></kmp-lab-notation-picker>`;
    return html`<div class="flow tight" @keydown=${this.#handleKeydown}>
      <p id="notation-label"><b>${t('teach.your-table', { pattern: SAMPLE_PATTERN })}</b></p>
      <button
        type="button"
        id="open-notation"
        aria-labelledby="notation-label open-notation"
        aria-expanded=${this.isOpen}
        @click=${() => (this.isOpen = !this.isOpen)}
      >
        ${chosen}
      </button>
      ${this.isOpen ? picker : nothing}
    </div>`;
  }
}

defineElement('kmp-lab-notation-field', NotationField);
