// One button that moves on to the next language, and is labelled in it.
import { html } from 'lit';
import { FIRST_WORDS } from '../messages/first-words.js';
import { LANGUAGES, LANGUAGE_IDS } from '../messages/languages.js';
import { rememberLanguage } from '../platform/language.js';

/** @import { LanguageId } from '../messages/languages.js' */
/** @import { Translator } from '../messages/translator.js' */

/**
 * @param {Translator} current
 * @param {(id: LanguageId) => void} onChange
 */
export function languageSwitch({ locale }, onChange) {
  const id =
    LANGUAGE_IDS[(LANGUAGE_IDS.findIndex((one) => one === locale) + 1) % LANGUAGE_IDS.length];
  const choose = () => {
    rememberLanguage(id);
    onChange(id);
  };
  return html`<button
    type="button"
    id="language"
    class="quiet"
    lang=${id}
    title=${FIRST_WORDS[id]['ui.switch-language']}
    @click=${choose}
  >
    ${LANGUAGES[id]}
  </button>`;
}
