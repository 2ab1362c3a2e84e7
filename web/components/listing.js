import { html, nothing } from 'lit';
import { localized } from './text.js';

/** @import { Line } from '../pictures/listings/lines.js' */

/**
 * @param {Line} line
 * @param {boolean} isLit
 */
const lineView = ({ depth, text, comment }, isLit) =>
  html`<li
    class=${isLit ? 'lit' : ''}
    aria-current=${isLit ? 'step' : nothing}
    .style=${`--depth:${depth}`}
  >
    ${text} ${comment ? localized(comment) : nothing}
  </li>`;

/**
 * @param {Line[]} lines
 * @param {string} [litTag] the tag of the line to light
 */
export const listingView = (lines, litTag) =>
  html`<ol class="listing">
    ${lines.map((line) => lineView(line, litTag !== undefined && line.tag === litTag))}
  </ol>`;

/** @param {Record<string, number>} variables */
export const variablesView = (variables) =>
  html`<code class="variables"
    >${Object.entries(variables).map(([name, value]) => html`<span>${name} = ${value}</span> `)}</code
  >`;
