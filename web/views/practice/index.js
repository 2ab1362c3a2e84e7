// The Practice view: a round of questions, with "Check my table" and the student's progress beneath.
import { html } from 'lit';
import { alertView } from '../../components/alert.js';
import { localized, t } from '../../components/text.js';
import { paragraph } from '../../messages/message.js';
import { roundOf, specsOf } from './model/selectors.js';
import { checkForm } from '../check/check-form.js';
import checkStyles from '../check/check.css';
import { card, panelsFor } from '../shared/panels.js';
import { activityOf, courseFor, restore } from './model/course-link.js';
import { model } from './model/index.js';
import './progress-panel.js';
import styles from './practice.css';
import './question-card.js';
import { roundStart } from './round-start.js';
import { roundSummary } from './round-summary.js';
import { openStorage } from './storage.js';

/** @import { State } from '../../state/state.js' */
/** @import { View } from '../index.js' */
/** @import { Host } from '../shared/view-element.js' */

/** @type {(state: State, host: Host) => unknown} */
function roundCard(state, host) {
  const { kmp, settings, practice } = state;
  const round = roundOf(state);
  const isFixed = Boolean(practice.fixed.value);
  if (!round) return roundStart(state, host);
  if (round.at === round.count) return roundSummary(state, host, round);
  const { value: question, error } = practice.question;
  if (!question) return alertView(error);
  return html`<kmp-lab-question
    class="flow"
    .kmp=${kmp}
    .round=${round}
    .question=${question}
    .level=${specsOf(state)[round.at].level}
    .setback=${practice.setback?.question === question ? practice.setback : undefined}
    .isFixed=${isFixed}
    .convention=${settings.convention}
    .locked=${settings.lock}
  ></kmp-lab-question>`;
}

/** @type {(state: State, host: Host) => unknown} */
function panelsView(state, host) {
  const { saved, practice } = state;
  const { panel } = panelsFor(state, host);
  const progress = () =>
    html`<kmp-lab-progress
      class="flow tight"
      .saved=${saved}
      .isInCourse=${practice.isInCourse}
    ></kmp-lab-progress>`;
  return card(
    panel('check', t('ui.check-table'), [state], () => checkForm(state)),
    panel('progress', t('panel.progress'), [saved, practice.isInCourse], progress),
  );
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

  body: (state, host) =>
    html`<div class="column flow">
      ${roundCard(state, host)}
      <p class="note saving" role="status">
        ${localized(paragraph(state.saved.problem, state.practice.course?.note))}
      </p>
      ${panelsView(state, host)}
    </div>`,
};
