// The language that a visitor or a host page asks for.
import { spokenLanguage } from '../messages/languages.js';
import { readStored, writeStored } from './storage.js';

/** @import { LanguageId } from '../messages/languages.js' */

const KEY = 'kmp-lab:language';

/** What the switch was last set to, in any of the pages. */
export const switchedLanguage = () => spokenLanguage([readStored(KEY) ?? '']);

/** @param {LanguageId} id */
export const rememberLanguage = (id) => writeStored(KEY, id);

export const LINKED_LANGUAGE = /(?<=(?:^|[#&;])lang=)[^&]*/i;

/**
 * The language that a URL fragment names, for a page that has no settings to ask.
 * @param {string} fragment
 */
export function linkedLanguage(fragment) {
  const tag = LINKED_LANGUAGE.exec(fragment)?.[0];
  return tag ? (spokenLanguage([tag]) ?? 'en') : undefined;
}

export const visitorLanguage = () =>
  switchedLanguage() ?? spokenLanguage(navigator.languages) ?? 'en';

/**
 * The nearest `lang` around an element, through any shadow roots.
 * @param {Element} element
 * @returns {LanguageId}
 */
export function surroundingLanguage(element) {
  const around = element.parentElement?.closest('[lang]');
  if (around) return spokenLanguage([around.getAttribute('lang') ?? '']) ?? 'en';
  const root = element.getRootNode();
  if (!(root instanceof ShadowRoot)) return 'en';
  const own = root.host.getAttribute('lang');
  return own === null ? surroundingLanguage(root.host) : (spokenLanguage([own]) ?? 'en');
}
