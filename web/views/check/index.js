// The Check view: any pattern and a homework answer, diagnosed.
import { html } from 'lit';
import { t } from '../../components/text.js';
import { codeLink, codePageFor } from '../shared/code-page.js';
import { checkForm } from './check-form.js';
import styles from './check.css';
import { model } from './model/index.js';

/** @type {import('../index.js').View} */
export const view = {
  ...model,
  styles: [styles],
  wayBack: 'ui.back-to-check',

  body: (state) =>
    html`<section class="column flow">
      <h2>${t('ui.check-table')}</h2>
      <p>${t('ui.check.intro')}</p>
      ${checkForm(state)} ${codeLink(codePageFor(state), t('ui.check.code'))}
    </section>`,
};
