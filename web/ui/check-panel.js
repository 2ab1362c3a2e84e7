// "Check my table": any pattern and a homework answer, diagnosed.
import { html, nothing } from 'lit-html';
import { conventions } from '../lesson/conventions.js';
import { otherConventionSentence, wrongCellBlocks } from '../lesson/diagnosis.js';
import { tablePicture } from '../lesson/picture.js';
import { bold, say } from '../lesson/sentence.js';
import { patternField, switchButton } from './inputs.js';
import { blocksView, button, orRefusal, valueOf } from './parts.js';
import { live } from './live.js';

/** @import { Block } from '../lesson/column.js' */
/** @import { Lab } from './lab.js' */

export class CheckPanel {
  #lab;
  /** What was last checked. A result shows only while it is still what is typed. */
  #checked = '';

  /** @param {Lab} lab */
  constructor(lab) {
    this.#lab = lab;
  }

  #result() {
    const lab = this.#lab;
    const { kmp, settings } = lab;
    const convention = conventions[settings.convention];
    const p = kmp.characters(settings.pattern);
    const diagnosis = kmp.diagnose(p, settings.answer, { convention: convention.id });
    const { verdict, values, firstWrong, proof } = diagnosis;
    if (verdict === 'other-convention') {
      return html`${blocksView([otherConventionSentence(convention, diagnosis), ...(proof ? [say`In “${convention.title}” it would first differ at ${bold(`${convention.name}[${(firstWrong ?? 0) + convention.first}] = ${proof.actual + convention.add}`)}.`] : [])])}${switchButton(lab, diagnosis.conventions[0], '#check .run')}`;
    }
    const picture = tablePicture(p, convention, values, (column) => ({
      tone: column === firstWrong ? 'bad' : column < (firstWrong ?? Infinity) ? 'good' : '',
    }));
    /** @type {Block[]} */
    const blocks = [
      proof
        ? say`${bold('Not right yet.', 'bad')} Your table:`
        : say`${bold('Right.', 'good')} That is the table in ${convention.title}.`,
      { ...picture, caption: 'Your table', focus: firstWrong ?? 0 },
      ...wrongCellBlocks(p, convention, diagnosis),
    ];
    const watch = () =>
      lab.detour.begin({ pattern: settings.pattern, length: proof?.prefix }, convention.id);
    return html`${blocksView(blocks)}${proof ? button('Watch this column', watch, 'watch') : nothing}`;
  }

  render() {
    const lab = this.#lab;
    const { pattern, answer, convention } = lab.settings;
    const typed = () => JSON.stringify([lab.settings.pattern, lab.settings.answer]);
    const check = () => {
      this.#checked = typed();
      lab.requestUpdate();
    };
    /** @param {KeyboardEvent} event */
    const enter = (event) => {
      if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
      event.preventDefault();
      check();
    };
    const example = lab.kmp.table('abaab', { convention }).join(' ');
    return html`<div class="inputs two">
        ${patternField(lab)}
        <label class="field"
          ><b>Your table</b
          ><textarea
            rows="1"
            spellcheck="false"
            autocapitalize="none"
            placeholder=${pattern && `like ${example}`}
            .value=${live(answer)}
            @input=${(/** @type {Event} */ event) => lab.change({ answer: valueOf(event) })}
            @keydown=${enter}
          ></textarea>
        </label>
      </div>
      <p>${button('Check my table', check, 'run')}</p>
      <div class="result" aria-live="polite">
        ${this.#checked === typed() ? orRefusal(() => this.#result()) : nothing}
      </div>`;
  }
}
