// The ways to read a paste, as buttons.
import { html, nothing } from 'lit';
import { localized } from '../../components/text.js';
import { firstValues } from '../shared/first-values.js';

/** @import { Offer } from '../../questions/diagnosis/reading.js' */

const MOST_VALUES_SHOWN = 24;

/**
 * @param {Offer | undefined} offer
 * @param {(values: number[]) => void} onChoose
 * @param {number[]} [chosen] the values that are marked now
 */
export function offerView(offer, onChoose, chosen) {
  if (!offer) return nothing;
  const { prompt, options, note, isQuestion } = offer;
  /** @param {Offer['options'][number]} option */
  function optionView({ values, name }) {
    return html`<button
      type="button"
      aria-pressed=${chosen ? `${values}` === `${chosen}` : nothing}
      @click=${() => onChoose(values)}
    >
      ${name ? html`<b>${localized(name)}</b>` : nothing} ${firstValues(values, MOST_VALUES_SHOWN)}
    </button>`;
  }
  const asking = html`<p class=${isQuestion ? '' : 'note'}>${localized(prompt)}</p>`;
  return html`<div class="readings flow tight">
    ${isQuestion ? asking : nothing}
    <div class="row">${isQuestion ? nothing : asking} ${options.map(optionView)}</div>
    ${note.length ? html`<p class="note">${localized(note)}</p>` : nothing}
  </div>`;
}
