// Buttons, checkboxes and selects.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { REPEATS } from './double-tap.js';
import { localized } from './text.js';

/** @import { Text } from '../messages/message.js' */

/** @param {Event} event */
export const inputOf = ({ target }) => /** @type {HTMLInputElement} */ (target);

/**
 * @param {unknown} label
 * @param {(event: MouseEvent) => void} onClick
 * @param {string} [className]
 */
export const button = (label, onClick, className = '') =>
  html`<button type="button" class=${className} @click=${onClick}>${label}</button>`;

/**
 * An arrow, which people press again and again.
 * @param {unknown} sign
 * @param {unknown} name for a screen reader
 * @param {() => void} onClick
 * @param {string} [className]
 */
export const arrowButton = (sign, name, onClick, className = '') =>
  button(
    html`${sign}<span class="visually-hidden">${name}</span>`,
    onClick,
    `${className} ${REPEATS}`,
  );

/**
 * @param {unknown} label
 * @param {boolean} checked
 * @param {(checked: boolean) => void} onChange
 * @param {string} [group] makes it one of a group of radio buttons
 */
export function checkbox(label, checked, onChange, group) {
  const handleChange = (/** @type {Event} */ event) => onChange(inputOf(event).checked);
  return html`<label class="checkbox">
    <input
      type=${group ? 'radio' : 'checkbox'}
      name=${group ?? nothing}
      .checked=${live(checked)}
      @change=${handleChange}
    />
    ${label}
  </label>`;
}

/**
 * @template {string | number} T
 * @param {object} options
 * @param {unknown} options.label
 * @param {readonly T[]} options.values
 * @param {(value: T) => Text} options.nameOf
 * @param {T} options.value
 * @param {(value: T) => void} options.onChange
 * @param {boolean} [options.hidesLabel] where the names speak for themselves
 */
export function select({ label, values, nameOf, value, onChange, hidesLabel }) {
  const handleChange = (/** @type {Event} */ { target }) =>
    onChange(values[/** @type {HTMLSelectElement} */ (target).selectedIndex]);
  const option = (/** @type {T} */ one) =>
    html`<option value=${one} .selected=${live(one === value)}>${localized(nameOf(one))}</option>`;
  return html`<label class="select">
    <span class=${hidesLabel ? 'visually-hidden' : ''}>${label}</span>
    <select @change=${handleChange}>
      ${values.map(option)}
    </select>
  </label>`;
}
