// What becomes of the code when its language is changed, and what the page says about that.
import { html, nothing } from 'lit';
import { button } from '../components/controls.js';
import { t } from '../components/text.js';
import { message } from '../messages/message.js';
import { draftFor } from './draft.js';
import { languagesOf, plainlyOther } from './likely-language.js';

/** @import { CodeLanguage } from '../check-code/languages.js' */

/** @param {CodeLanguage} language */
const named = (language) => ({ language: message(`language.${language}`) });

/**
 * Code that is in the new language comes along, if it was under the wrong one or nothing is there yet.
 * @param {CodeLanguage} old
 * @param {CodeLanguage} language
 * @returns {boolean} whether some code stays behind, out of sight
 */
export function carryDraft(old, language) {
  const [from, to] = [draftFor({ language: old }), draftFor({ language })];
  const { text } = from;
  if (!text?.trim()) return false;
  const isMisplaced = plainlyOther(text, old);
  if (!languagesOf(text).includes(language) || !(isMisplaced || to.text === null)) return true;
  to.replace(text);
  if (isMisplaced && to.isSaved) from.write(null);
  return false;
}

/**
 * @param {string} text
 * @param {CodeLanguage} chosen
 * @param {CodeLanguage | undefined} left the language just left, if its code stayed behind
 * @param {(language: CodeLanguage) => void} [onSwitch] unless a link has locked the language
 */
export function languageAdvice(text, chosen, left, onSwitch) {
  const other = plainlyOther(text, chosen);
  const advice = other
    ? html`<b>${t('code.ui.looks-like', named(other))}</b>
        ${onSwitch ? button(t('code.ui.switch', named(other)), () => onSwitch(other)) : nothing}`
    : left
      ? html`<span class="note">${t('code.ui.left', named(left))}</span>`
      : nothing;
  return html`<p class="row advice" role="status">${advice}</p>`;
}
