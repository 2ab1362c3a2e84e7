// The Practice view: a round of questions, with "Check my table" and the student's progress beneath.
import { html } from 'lit';
import { alertView } from '../../components/alert.js';
import { localized } from '../../components/text.js';
import { paragraph } from '../../messages/message.js';
import { panelsOf } from '../../state/panels.js';
import { roundOf, specsOf, unfinishedRound } from './model/selectors.js';
import { checkForm } from '../check/check-form.js';
import checkStyles from '../check/check.css';
import { activityOf, courseFor, restore } from './model/course-link.js';
import { model } from './model/index.js';
import './practice-panels.js';
import styles from './practice.css';
import './question-card.js';
import './round-start.js';
import './round-summary.js';
import { openStorage } from './storage.js';

/** @import { State } from '../../state/state.js' */
/** @import { View } from '../index.js' */

/** @param {State} state */
function roundCard(state) {
  const { kmp, settings, practice } = state;
  const round = roundOf(state);
  const isFixed = Boolean(practice.fixed.value);
  if (!round) {
    return html`<kmp-lab-round-start
      .kinds=${settings.kinds}
      .level=${settings.level}
      .count=${settings.count}
      .locked=${settings.lock}
      .unfinished=${unfinishedRound(state)}
    ></kmp-lab-round-start>`;
  }
  const specs = specsOf(state);
  if (round.at === round.count) {
    return html`<kmp-lab-round-summary
      .round=${round}
      .specs=${specs}
      .isFixed=${isFixed}
      .retryNote=${state.practice.course?.retryNote}
    ></kmp-lab-round-summary>`;
  }
  const { value: question, error } = practice.question;
  if (!question) return alertView(error);
  return html`<kmp-lab-question
    class="flow"
    .kmp=${kmp}
    .round=${round}
    .question=${question}
    .level=${specs[round.at].level}
    .setback=${practice.setback?.question === question ? practice.setback : undefined}
    .isFixed=${isFixed}
    .convention=${settings.convention}
    .locked=${settings.lock}
  ></kmp-lab-question>`;
}

/** @type {View} */
export const view = {
  ...model,
  openStorage,
  activityOf,
  courseFor,
  restore,
  styles: [checkStyles, styles],
  wayBack: 'ui.back-to-practice',

  body: (state) =>
    html`<div class="column flow">
      ${roundCard(state)}
      <p class="note saving" role="status">
        ${localized(paragraph(state.saved.problem, state.practice.course?.note))}
      </p>
      <kmp-lab-practice-panels
        .panels=${panelsOf(state)}
        .saved=${state.saved}
        .isInCourse=${state.practice.isInCourse}
        .checkForm=${checkForm(state)}
      ></kmp-lab-practice-panels>
    </div>`,
};
