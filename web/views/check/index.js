// The Check view: any pattern and a homework answer, diagnosed.
import { html, nothing } from 'lit';
import { t } from '../../components/text.js';
import { writeFragment } from '../../platform/fragment.js';
import { DEFAULTS } from '../../state/settings.js';
import { checkForm } from './check-form.js';
import styles from './check.css';
import { model } from './model/index.js';

/**
 * code.html lies beside the app's own page, but not beside an export or an element's page.
 * @param {import('../../state/state.js').State} state
 */
function codeLink({ page, settings: { convention, code, embed, lang } }) {
  if (!page || page.isExport || embed) return nothing;
  const fragment = writeFragment({
    ...(convention !== DEFAULTS.convention && { convention }),
    code,
    lang,
  });
  return html`<p><a class="to-code" href="code.html#${fragment}">${t('ui.check.code')}</a></p>`;
}

/** @type {import('../index.js').View} */
export const view = {
  ...model,
  styles: [styles],
  wayBack: 'ui.back-to-check',

  body: (state) =>
    html`<section class="column card flow">
      <h2>${t('ui.check-table')}</h2>
      <p>${t('ui.check.intro')}</p>
      ${checkForm(state)} ${codeLink(state)}
    </section>`,
};
