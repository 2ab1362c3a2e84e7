// <kmp-lab-inputs>: the pattern, the text where there is one, and examples to try.
import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { button } from '../../components/controls.js';
import { areaField, likelyButton, lineField } from '../../components/fields.js';
import { defineElement, properties } from '../../components/light-element.js';
import { handlePlayerKey } from '../../components/player/player-keys.js';
import { localized, t } from '../../components/text.js';
import { panelsOf } from '../../state/panels.js';
import { playerRequests } from './stage.js';
import { ViewElement } from './view-element.js';

/** @import { Message } from '../../messages/message.js' */
/** @import { State } from '../../state/state.js' */

/**
 * @typedef {object} Example
 * @property {Message} [label] in place of the pattern
 * @property {string} pattern
 * @property {string} [text]
 */

/** Browsers take seconds to lay out a huge text area, so a longer text enters one only on request. */
const LONGEST_EDITED = 20000;
const EXCERPT_LENGTH = 200;

/**
 * The pattern's input, with an offer of what was probably meant.
 * @param {ViewElement} view
 * @param {string} pattern
 * @param {boolean} isLocked
 * @param {() => void} onEnter
 */
export function patternField(view, pattern, isLocked, onEnter) {
  /** @type {(typed: string, event: InputEvent) => void} */
  const onInput = (typed, { inputType = 'insert' }) =>
    view.request('type', { pattern: typed, inserts: inputType.startsWith('insert') });
  const use = (/** @type {string} */ likely) => {
    view.request('changeInput', { pattern: likely });
    view.requestFocus('#pattern');
  };
  return [
    lineField({
      id: 'pattern',
      label: t('ui.pattern'),
      value: pattern,
      readOnly: isLocked,
      onInput,
      onEnter,
    }),
    isLocked ? nothing : likelyButton(pattern, use),
  ];
}

class Inputs extends ViewElement {
  static properties = properties('pattern', 'text', 'locked', 'examples', 'editsLongText');

  constructor() {
    super();
    this.pattern = '';
    /** @type {string | undefined} */
    this.text = undefined;
    this.locked = false;
    /** @type {Example[] | undefined} */
    this.examples = undefined;
    this.editsLongText = false;
    // Page Up and Page Down step the animation from here too.
    this.addEventListener('keydown', (event) => {
      if (event.key.startsWith('Page')) handlePlayerKey(event, playerRequests(this.request));
    });
  }

  /**
   * @param {string} text
   * @param {string} focus
   */
  #replaceText(text, focus) {
    this.editsLongText = false;
    this.request('changeInput', { text });
    this.requestFocus(focus);
  }

  /** @param {ClipboardEvent} event */
  #handlePaste(event) {
    const pasted = event.clipboardData?.getData('text') ?? '';
    if (pasted.length <= LONGEST_EDITED || this.locked) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = /** @type {HTMLTextAreaElement} */ (
      event.target
    );
    // A text area would have made every line break a line feed.
    this.#replaceText(
      value.slice(0, selectionStart) + pasted.replace(/\r\n?/g, '\n') + value.slice(selectionEnd),
      '.edit',
    );
  }

  /** @param {string} text */
  #excerpt(text) {
    const edit = () => {
      this.editsLongText = true;
      this.requestFocus('#text');
    };
    const buttons = [
      button(t('ui.edit'), edit, 'edit'),
      button(t('ui.clear'), () => this.#replaceText('', '#text')),
    ];
    return html`<div class="field">
      <b>${t('ui.text')}</b>
      <code class="excerpt">${text.slice(0, EXCERPT_LENGTH)}…</code>
      ${this.locked ? nothing : buttons}
    </div>`;
  }

  /** @param {string} text */
  #textField(text) {
    if (text.length > LONGEST_EDITED && !this.editsLongText) return this.#excerpt(text);
    const onInput = (/** @type {string} */ typed) => {
      this.editsLongText = true;
      this.request('type', { text: typed });
    };
    return [
      areaField({
        id: 'text',
        label: t('ui.text'),
        value: text,
        readOnly: this.locked,
        onInput,
        onPaste: this.#handlePaste,
      }),
      this.locked ? nothing : likelyButton(text, (likely) => this.#replaceText(likely, '#text')),
    ];
  }

  /** @param {Example[]} examples */
  #exampleButtons(examples) {
    const choose = (/** @type {Example} */ { pattern, text }) =>
      this.request('chooseExample', text === undefined ? { pattern } : { pattern, text });
    const labelOf = (/** @type {Example} */ { label, pattern }) =>
      label ? localized(label) : html`<code>${pattern}</code>`;
    return html`<div class="examples" role="group" aria-label=${t('ui.examples')}>
      <span>${t('ui.try')}</span>
      ${examples.map((example) => button(labelOf(example), () => choose(example), 'chip example'))}
    </div>`;
  }

  render() {
    const { pattern, text, locked, examples } = this;
    return [
      patternField(this, pattern, locked, () => this.request('playRange', { from: 0 })),
      guard([text, locked, this.editsLongText, this.translator], () =>
        text === undefined ? nothing : this.#textField(text),
      ),
      guard([examples, this.translator], () =>
        examples ? this.#exampleButtons(examples) : nothing,
      ),
    ];
  }
}

defineElement('kmp-lab-inputs', Inputs);

/**
 * @param {State} state
 * @param {Example[]} examples
 * @param {boolean} [hasText]
 */
export function inputsView(state, examples, hasText = false) {
  const { pattern, text, lock } = state.settings;
  const showsExamples = !lock && panelsOf(state).offered.includes('examples');
  return html`<kmp-lab-inputs
    class="inputs ${hasText ? 'two' : ''}"
    .pattern=${pattern}
    .text=${hasText ? text : undefined}
    .locked=${lock}
    .examples=${showsExamples ? examples : undefined}
  ></kmp-lab-inputs>`;
}
