// <kmp-lab-round-summary>: the marks of a finished round, and the way to another.
import { html, nothing } from 'lit';
import { button } from '../../components/controls.js';
import { SET_BY_PARENT, defineElement, properties } from '../../components/light-element.js';
import { localized, t } from '../../components/text.js';
import { mistakeCure, wrongRule } from '../../questions/diagnosis/mistakes.js';
import { kindName } from '../../questions/prepare.js';
import { resultFor } from './model/score.js';
import { message } from '../../messages/message.js';
import { pointsOf } from '../../questions/rounds.js';
import { cureLinks } from '../check/cure-links.js';
import { BASIC_KIND } from '../../questions/selections.js';
import { ViewElement } from '../shared/view-element.js';
import { ROUND_START } from '../shared/focus-targets.js';

/** @import { Mistake } from '../../engine/names.js' */
/** @import { QuestionSpec } from '../../engine/questions.js' */
/** @import { Message } from '../../messages/message.js' */
/** @import { Round } from '../../questions/rounds.js' */

/** @param {Mistake} id */
const mistakeNote = (id) =>
  html`<p class="hint">
    ${localized([message('ui.summary.mistake', { rule: wrongRule(id) }), mistakeCure(id)])}
  </p>`;

class RoundSummary extends ViewElement {
  static properties = properties('round', 'specs', 'isFixed', 'retryNote');

  constructor() {
    super();
    /** @type {Round} */
    this.round = SET_BY_PARENT;
    /** @type {QuestionSpec[]} */
    this.specs = [];
    this.isFixed = false;
    /** @type {Message | undefined} whether another try can count in the course */
    this.retryNote = undefined;
  }

  #handleAgain = () => {
    this.request('startRound', { place: this.round });
    this.requestFocus(ROUND_START, '.column');
  };

  #handleChoose = () => {
    this.request('turnToRound', '');
    this.requestFocus(ROUND_START);
  };

  render() {
    const { round, specs, isFixed, retryNote } = this;
    const results = round.scores.map((score, n) =>
      t('ui.summary.result', {
        kind: kindName(specs[n].kind ?? BASIC_KIND),
        result: resultFor(score),
      }),
    );
    return html`<section class="card summary flow">
      <h2 tabindex="-1">
        ${t('ui.summary.score', { points: pointsOf(round), count: round.count })}
      </h2>
      <ol class="results">
        ${results.map((result) => html`<li>${result}</li>`)}
      </ol>
      ${round.mistakes.map(mistakeNote)}
      ${round.mistakes.length ? html`<div class="row">${cureLinks(this, round.mistakes)}</div>` : nothing}
      <div class="row">
        ${button(t(isFixed ? 'ui.summary.again' : 'ui.summary.another'), this.#handleAgain, 'primary')}
        ${isFixed ? nothing : button(t('ui.practice.choose'), this.#handleChoose)}
      </div>
      ${retryNote ? html`<p class="note">${localized(retryNote)}</p>` : nothing}
    </section>`;
  }
}

defineElement('kmp-lab-round-summary', RoundSummary);
