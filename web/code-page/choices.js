// What code.html opens with: what its link says, or else what was chosen last, here or in the app.
import { CODE_LANGUAGES } from '../check-code/languages.js';
import { TASKS } from '../check-code/starters.js';
import { CONVENTIONS } from '../engine/names.js';
import { readFragment } from '../platform/fragment.js';
import { rememberedNotation } from '../platform/notation.js';
import { readChoice } from './draft.js';

/**
 * An empty `convention` is worked out from the tables. An empty `name` finds the function.
 * @typedef {object} Choices
 * @property {import('../check-code/languages.js').CodeLanguage} language
 * @property {import('../engine/names.js').ConventionId | ''} convention
 * @property {typeof TASKS[number]} task what the starter leaves to write
 * @property {string} name
 */

const ownNotation = rememberedNotation();

/** @returns {Choices} */
export function firstChoices() {
  const { raw } = readFragment(location.hash);
  const language = raw.code ?? readChoice('language');
  const convention = raw.convention ?? readChoice('convention') ?? ownNotation?.convention;
  return {
    language: CODE_LANGUAGES.find((id) => id === language) ?? 'python',
    convention: CONVENTIONS.find((id) => id === convention) ?? '',
    task: TASKS.find((id) => id === readChoice('task')) ?? 'table',
    name: '',
  };
}

/**
 * What the student calls this table, if it is the one that they chose in the app.
 * @param {string | null | undefined} convention
 */
export function ownName(convention) {
  return ownNotation && ownNotation.convention === convention ? ownNotation.name : null;
}

/** The link has been used, and must not undo a later choice when the page is reloaded. */
export function forgetLinkedChoices() {
  const kept = location.hash
    .slice(1)
    .split('&')
    .filter((pair) => !/^(?:code|convention)=/i.test(pair));
  if (location.hash) history.replaceState(null, '', `#${kept.join('&')}`);
}
