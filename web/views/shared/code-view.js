// The code beside a stage, with the choice of its language and shape.
import { html, nothing } from 'lit';
import { select } from '../../components/controls.js';
import { copyButton } from '../../components/copy-box.js';
import { listingView } from '../../components/listing.js';
import { t } from '../../components/text.js';
import { FORMS, LANGUAGES, listingText } from '../../pictures/listings/lines.js';
import { message } from '../../messages/message.js';

/** @import { Form, Language, Line } from '../../pictures/listings/lines.js' */
/** @import { Host } from './view-element.js' */

/**
 * @param {Host} host
 * @param {{ lines: Line[], litTag?: string, language: Language, form?: Form }} code `form` is left
 *   out where there is only one
 * @param {unknown} [beneath] the listing
 */
export function codeView(host, { lines, litTag, language, form }, beneath = nothing) {
  const languages = select({
    label: t('ui.language'),
    hidesLabel: true,
    values: LANGUAGES,
    nameOf: (id) => message(`language.${id}`),
    value: language,
    onChange: (code) => host.request('changeSettings', { code }),
  });
  const forms =
    form &&
    select({
      label: t('ui.loop-shape'),
      hidesLabel: true,
      values: FORMS,
      nameOf: (id) => message(`form.${id}`),
      value: form,
      onChange: (chosen) => host.request('changeSettings', { form: chosen }),
    });
  const copy = copyButton(
    message('ui.the-code'),
    `${listingText(lines, host.translator, language)}\n`,
  );
  return html`
    <div class="row quiet code-choices">${languages} ${forms ?? nothing} ${copy}</div>
    ${listingView(lines, litTag)} ${beneath}
  `;
}
