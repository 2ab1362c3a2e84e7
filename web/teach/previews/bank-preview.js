// <kmp-lab-bank-preview>: a bank's own markup, one question at a time, with its key.
import { html } from 'lit';
import { orAlert } from '../../components/alert.js';
import { REPEATS } from '../../components/double-tap.js';
import {
  LightElement,
  SET_BY_PARENT,
  defineElement,
  properties,
} from '../../components/light-element.js';
import { localized, t } from '../../components/text.js';
import { bankItem } from '../../export/bank.js';
import { MOODLE } from '../../export/moodle.js';
import { escapeXml } from '../../export/xml.js';
import { message } from '../../messages/message.js';
import { canBankMark } from '../../questions/by-kind.js';
import { kindName } from '../../questions/prepare.js';

/** @import { BankFormat, MarkWriter } from '../../export/bank.js' */
/** @import { Quiz } from '../../export/quiz.js' */
/** @import { PreparedQuestion } from '../../questions/prepare.js' */

/** In px, as the platforms draw them. */
const BOX_WIDTHS = { canvas: 120, moodle: 104 };

const PLATFORM_STYLE = `<style>
  p { margin: 0 0 8px }
  code { font-size: 1em }
  label { display: block }
  input, select { box-sizing: border-box; max-width: 100%; margin: 1px 0; padding: 2px 8px; font: inherit }
</style>`;

/** Its own shadow root keeps this page's styles off the bank's markup. */
class BankMarkup extends HTMLElement {
  #root = this.attachShadow({ mode: 'open' });

  /** @param {string} markup in which the exporter has escaped all of the user's text */
  set markup(markup) {
    this.#root.innerHTML = PLATFORM_STYLE + markup;
  }
}

class BankPreview extends LightElement {
  static properties = properties('quiz', 'bank', 'at', 'showsKey');

  /** @type {PreparedQuestion[]} */
  #questions = [];

  constructor() {
    super();
    /** @type {Quiz} */
    this.quiz = SET_BY_PARENT;
    /** @type {BankFormat} */
    this.bank = SET_BY_PARENT;
    this.at = 0;
    this.showsKey = false;
  }

  /** @param {import('lit').PropertyValues} changed */
  willUpdate(changed) {
    if (changed.has('quiz')) this.#questions = this.quiz.questions();
    this.at = Math.min(this.at, this.#questions.length - 1);
  }

  /** @type {MarkWriter} What the platform draws for a blank, filled in while the key is open. */
  #box = ({ type, accepted, options = [] }, index) => {
    if (type === 'ticks') {
      const boxes = options.map((option) => {
        const state = this.showsKey && accepted.includes(option) ? ' checked' : '';
        return `<label><input type="checkbox" value="${option}"${state}> ${option}</label>`;
      });
      return boxes.join('');
    }
    const label = escapeXml(this.translator.plain(message('teach.box', { number: index + 1 })));
    const value = this.showsKey ? accepted[0] : '';
    if (this.bank === MOODLE && type === 'yes-no') {
      const words = ['', ...options].map(
        (word) => `<option${word === value ? ' selected' : ''}>${escapeXml(word)}</option>`,
      );
      return `<select aria-label="${label}">${words.join('')}</select>`;
    }
    const width = BOX_WIDTHS[this.bank === MOODLE ? 'moodle' : 'canvas'];
    return `<input aria-label="${label}" value="${escapeXml(value)}" style="width:${width}px">`;
  };

  /**
   * @param {string} sign
   * @param {unknown} name
   * @param {number} by
   */
  #turner(sign, name, by) {
    const count = this.#questions.length;
    const turn = () => (this.at = (this.at + by + count) % count);
    return html`<button type="button" class=${REPEATS} aria-label=${name} @click=${turn}>
      ${sign}
    </button>`;
  }

  #question() {
    const { quiz, bank, at } = this;
    const question = this.#questions[at];
    if (!canBankMark(question.kind))
      return html`<p>${localized(kindName(question.kind))} ${t('teach.not-in-banks')}</p>`;
    const { blanks, explanation, htmlWith } = bankItem(quiz, bank, question, at + 1);
    const answers = blanks
      .flatMap(({ type, accepted }) => (type === 'ticks' ? accepted : accepted[0]))
      .join(', ');
    const handleToggle = (/** @type {Event} */ { target }) =>
      (this.showsKey = /** @type {HTMLDetailsElement} */ (target).open);
    return html`
      <kmp-lab-bank-markup .markup=${htmlWith(this.#box)}></kmp-lab-bank-markup>
      <details ?open=${this.showsKey} @toggle=${handleToggle}>
        <summary>${t('teach.key')}</summary>
        <div class="flow tight">
          <p class="key">${t('teach.key.answers', { answers, count: blanks.length })}</p>
          <kmp-lab-bank-markup .markup=${explanation}></kmp-lab-bank-markup>
        </div>
      </details>
    `;
  }

  render() {
    return html`
      <div class="row spread">
        <h3 aria-live="polite">
          ${t('ui.question', { number: this.at + 1, count: this.#questions.length })}
        </h3>
        <div class="row">
          ${this.#turner('‹', t('teach.previous-question'), -1)}
          ${this.#turner('›', t('ui.next-question'), 1)}
        </div>
      </div>
      ${orAlert(() => this.#question())}
    `;
  }
}

defineElement('kmp-lab-bank-markup', BankMarkup);
defineElement('kmp-lab-bank-preview', BankPreview);
