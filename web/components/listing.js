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
 * @param {(string | undefined)[]} litTags the tags of the lines to light
 */
export const listingView = (lines, ...litTags) =>
  html`<ol class="listing">
    ${lines.map((line) => lineView(line, line.tag !== undefined && litTags.includes(line.tag)))}
  </ol>`;

/** @param {Record<string, number>} variables */
export const variablesView = (variables) =>
  html`<code class="variables"
    >${Object.entries(variables).map(([name, value]) => html`<span>${name} = ${value}</span> `)}</code
  >`;
