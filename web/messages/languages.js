// The languages that the app speaks, and which of them a language tag asks for.

/** @import { Translator } from './translator.js' */

/** Each with its own short name, for the switch. */
export const LANGUAGES = { en: 'EN', 'zh-Hans': '中文' };

/** @typedef {keyof typeof LANGUAGES} LanguageId */

export const LANGUAGE_IDS = /** @type {LanguageId[]} */ (Object.keys(LANGUAGES));

/** @param {string} text */
export const isLanguageTag = (text) => /^[a-z]{2,8}(?:[-_][a-z\d]{1,8})*$/i.test(text.trim());

/** @param {string} tag */
function scriptOf(tag) {
  try {
    return new Intl.Locale(tag).maximize().script;
  } catch {
    return undefined;
  }
}

/**
 * Whether a tag asks for a language, as zh-CN does for zh-Hans. Looking a script up is slow at
 * start-up, so it is done only where the script matters and the tag leaves it open.
 * @param {string} typed
 * @param {LanguageId} id
 */
function asksFor(typed, id) {
  const tag = typed.trim().replaceAll('_', '-').toLowerCase();
  const [language, script] = id.split('-');
  if (tag.split('-')[0] !== language) return false;
  return !script || tag === id.toLowerCase() || scriptOf(tag) === script;
}

/**
 * The first of some tags that the app speaks.
 * @param {readonly string[]} tags
 */
export const spokenLanguage = (tags) =>
  tags.map((tag) => LANGUAGE_IDS.find((id) => asksFor(tag, id))).find(Boolean);

/**
 * The language that a link or an export keeps. One made in English that nobody chose follows its
 * reader.
 * @param {LanguageId | null | undefined} chosen
 * @param {Translator} translator the one in use
 */
export const keptLanguage = (chosen, { locale }) =>
  chosen ?? LANGUAGE_IDS.find((id) => id === locale && id !== 'en') ?? null;
