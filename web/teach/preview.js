// What the student will get, by the way in which it is given.
import { html } from 'lit';
import { t } from '../components/text.js';
import { BANKS } from '../export/formats.js';
import './previews/app-preview.js';
import './previews/bank-preview.js';
import './previews/sheet-preview.js';
import { ROUTES } from './routes.js';

/** @import { Choices, Outcome } from './choices.js' */

/** @type {(choices: Choices, outcome: Outcome) => unknown} */
function contentOf({ give, where, versions }, { quiz, handout }) {
  const { way } = ROUTES[give][where];
  if (!handout) return html`<p class="note">${t('teach.no-preview')}</p>`;
  if (way === 'moodle' || way === 'qti')
    return html`<kmp-lab-bank-preview
      class="flow"
      .quiz=${quiz}
      .bank=${BANKS[way]}
    ></kmp-lab-bank-preview>`;
  if (way === 'worksheet')
    return html`<kmp-lab-sheet-preview
      .quiz=${quiz}
      .versions=${versions}
    ></kmp-lab-sheet-preview>`;
  return html`<kmp-lab-app-preview
    .handout=${handout}
    .isEmbed=${way === 'frame'}
  ></kmp-lab-app-preview>`;
}

/** @type {(choices: Choices, outcome: Outcome) => unknown} */
export const previewView = (choices, outcome) =>
  html`<section class="flow tight preview" aria-labelledby="preview-title">
    <h2 id="preview-title" class="note">${t('teach.preview')}</h2>
    ${contentOf(choices, outcome)}
  </section>`;
