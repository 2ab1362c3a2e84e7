// The steps for running Java's test program, and the box for what it prints.
import { html, nothing } from 'lit';
import { alertView } from '../components/alert.js';
import { copyButton } from '../components/copy-box.js';
import { areaField } from '../components/fields.js';
import { t } from '../components/text.js';
import { message } from '../messages/message.js';
import { commandView } from './runtime-view.js';

/** @import { Paragraph } from '../messages/message.js' */
/** @import { Choices } from './choices.js' */
/** @import { Errand } from './elsewhere.js' */

/**
 * @param {Errand} errand
 * @param {{ choices: Choices, pasted: string, problem?: Paragraph }} page
 * @param {(pasted: string) => void} onInput
 */
export const errandView = ({ text, isFirst }, { choices, pasted, problem }, onInput) =>
  html`<section class="card flow elsewhere">
    <p aria-live="polite">
      ${isFirst ? nothing : html`${t('code.ui.step.again')}<br />`} ${t('code.ui.step.copy')}
    </p>
    ${copyButton(message('code.ui.program'), text)}
    ${areaField({ label: t('code.ui.step.paste'), value: pasted, rows: 3, id: 'output', onInput })}
    ${alertView(problem)}
    <p class="note">${t('code.ui.step.command')}</p>
    ${commandView(choices)}
  </section>`;
