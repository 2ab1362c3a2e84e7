// The student's code and choices, kept in this browser. Each language has a draft for each starter.

/** @import { CodeLanguage } from '../check-code/languages.js' */

/** @typedef {'language' | 'convention' | 'task' | CodeLanguage | `${CodeLanguage}-search`} Key */

/** @type {(choices: { language: CodeLanguage, task: string }) => Key} */
export const draftKey = ({ language, task }) =>
  task === 'search' ? `${language}-search` : language;

/** What was typed in this visit, which outlasts a change of language even if storage is blocked. */
const typed = new Map();

/**
 * @param {Key} key
 * @returns {string | null}
 */
export function readDraft(key) {
  try {
    return typed.has(key) ? typed.get(key) : localStorage.getItem(`kmp-lab:code:${key}`);
  } catch {
    return null;
  }
}

/**
 * False if it could not be saved.
 * @param {Key} key
 * @param {string | null} text
 */
export function writeDraft(key, text) {
  typed.set(key, text);
  try {
    if (text === null) localStorage.removeItem(`kmp-lab:code:${key}`);
    else localStorage.setItem(`kmp-lab:code:${key}`, text);
    return true;
  } catch {
    return false;
  }
}
