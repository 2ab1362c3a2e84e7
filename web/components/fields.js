// Inputs for exact text, which a phone must not correct or capitalise.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { likelyText } from '../answers/likely-text.js';
import { shortened } from '../engine/errors.js';
import { button, inputOf } from './controls.js';
import { t } from './text.js';

/**
 * @typedef {object} Field
 * @property {unknown} label
 * @property {string} value
 * @property {(value: string, event: InputEvent) => void} onInput
 * @property {() => void} [onEnter]
 * @property {string} [id]
 * @property {boolean} [readOnly]
 * @property {unknown} [placeholder]
 */

/**
 * Shift+Enter stays a line break, and an input method's Enter only picks its characters.
 * @param {Field} field
 */
const handlersOf = ({ onInput, onEnter }) => ({
  handleInput: (/** @type {InputEvent} */ event) => onInput(inputOf(event).value, event),
  handleKeydown(/** @type {KeyboardEvent} */ event) {
    if (!onEnter || event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    onEnter();
  },
});

/** @param {Field} field */
export function lineField(field) {
  const { handleInput, handleKeydown } = handlersOf(field);
  return html`<label class="field">
    <b>${field.label}</b>
    <input
      id=${field.id ?? nothing}
      type="text"
      autocomplete="off"
      autocorrect="off"
      autocapitalize="none"
      spellcheck="false"
      placeholder=${field.placeholder ?? nothing}
      ?readonly=${field.readOnly}
      .value=${live(field.value)}
      @input=${handleInput}
      @keydown=${handleKeydown}
    />
  </label>`;
}

/** @param {Field & { rows?: number, onPaste?: (event: ClipboardEvent) => void }} field */
export function areaField(field) {
  const { handleInput, handleKeydown } = handlersOf(field);
  return html`<label class="field">
    <b>${field.label}</b>
    <textarea
      id=${field.id ?? nothing}
      rows=${field.rows ?? 1}
      autocomplete="off"
      autocorrect="off"
      autocapitalize="none"
      spellcheck="false"
      placeholder=${field.placeholder ?? nothing}
      ?readonly=${field.readOnly}
      .value=${live(field.value)}
      @input=${handleInput}
      @keydown=${handleKeydown}
      @paste=${field.onPaste}
    ></textarea>
  </label>`;
}

/**
 * Offers what was probably meant by `a a b` or `P = "aab"`.
 * @param {string} typed
 * @param {(likely: string) => void} onUse
 */
export function likelyButton(typed, onUse) {
  const likely = likelyText(typed);
  return likely
    ? button(t('ui.use-likely', { likely: shortened(likely) }), () => onUse(likely), 'likely')
    : nothing;
}
