// Every language's translator. The app loads this only for a language other than English.
import { Translator, english } from './translator.js';
import chinese from './zh-Hans.json' with { type: 'json' };

/** @import { LanguageId } from './languages.js' */

/** @type {Record<LanguageId, Translator>} */
export const TRANSLATORS = { en: english, 'zh-Hans': new Translator('zh-Hans', chinese) };

/** @param {LanguageId | null} [id] */
export const translatorFor = (id) => TRANSLATORS[id ?? 'en'];
