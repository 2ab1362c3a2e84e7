// A question with a few answers, as radio buttons that look like buttons.
import { html, unsafeCSS } from 'lit';
import { checkbox } from './controls.js';
import styles from './radio-buttons.css';

export const radioButtonStyles = unsafeCSS(styles);

/**
 * @template {string} T
 * @param {object} options
 * @param {string} options.name of the group
 * @param {unknown} options.question
 * @param {readonly T[]} options.values
 * @param {(value: T) => unknown} options.labelOf
 * @param {T} options.value
 * @param {(value: T) => void} options.onChange
 */
export function radioButtons({ name, question, values, labelOf, value, onChange }) {
  const option = (/** @type {T} */ one) =>
    checkbox(labelOf(one), one === value, () => onChange(one), name);
  return html`<fieldset class="answers pills">
    <legend>${question}</legend>
    <div class="row">${values.map(option)}</div>
  </fieldset>`;
}
