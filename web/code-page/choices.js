// What code.html opens with: what its link says, or else what was chosen last, here or in the app.
import { CODE_LANGUAGES } from '../check-code/languages.js';
import { TASKS } from '../check-code/task.js';
import { CONVENTIONS } from '../engine/names.js';
import { readPairs } from '../platform/fragment.js';
import { rememberedNotation } from '../platform/notation.js';
import { KEYS, flag, oneOf, readOrReport } from '../state/settings.js';
import { readChoice, writeChoice } from './draft.js';

/** @import { Message } from '../messages/message.js' */

/**
 * An empty `convention` is worked out from the tables. An empty `name` finds the function.
 * @typedef {object} Choices
 * @property {import('../check-code/languages.js').CodeLanguage} language
 * @property {import('../engine/names.js').ConventionId | ''} convention
 * @property {import('../check-code/task.js').TaskId} task
 * @property {'0' | '1'} from
 * @property {string} name
 */

export const FIRST_POSITIONS = /** @type {const} */ (['0', '1']);

/** For each choice that is remembered: its key in a link, and its values. */
const LINKED = /** @type {const} */ ({
  language: ['code', CODE_LANGUAGES],
  convention: ['convention', CONVENTIONS],
  task: ['task', TASKS],
  from: ['from', FIRST_POSITIONS],
});
const REMEMBERED = /** @type {(keyof typeof LINKED)[]} */ (Object.keys(LINKED));

const ownNotation = rememberedNotation();

/** @returns {{ choices: Choices, locked: string[], problems: Message[] }} */
export function linkedChoices() {
  const { raw, problems } = readPairs(location.hash, [...KEYS, 'task']);
  // The app links here with its own listing's language, which may be pseudocode.
  if (raw.code === 'pseudocode') delete raw.code;
  const linked = Object.fromEntries(
    REMEMBERED.flatMap((name) => {
      const [key, values] = LINKED[name];
      // A link's task does not take its first position from an earlier visit.
      const given = raw[key] ?? (name === 'from' && raw.task ? '0' : undefined);
      const value = given && readOrReport(oneOf(values), key, given, problems);
      return value ? [[name, value]] : [];
    }),
  );
  /** @type {<T>(name: keyof typeof LINKED, values: readonly T[], other?: string) => T | undefined} */
  const chosen = (name, values, other) => {
    const given = linked[name] ?? readChoice(name) ?? other;
    return values.find((value) => value === given);
  };
  const isLocked = raw.lock !== undefined && readOrReport(flag, 'lock', raw.lock, problems);
  return {
    choices: {
      language: chosen('language', CODE_LANGUAGES) ?? 'python',
      convention: chosen('convention', CONVENTIONS, ownNotation?.convention) ?? '',
      task: chosen('task', TASKS) ?? 'table',
      from: chosen('from', FIRST_POSITIONS) ?? '0',
      name: '',
    },
    locked: isLocked ? Object.keys(linked) : [],
    problems,
  };
}

/**
 * What the student calls this table, if it is the one that they chose in the app.
 * @param {string | null | undefined} convention
 */
export function ownName(convention) {
  return ownNotation && ownNotation.convention === convention ? ownNotation.name : null;
}

/**
 * A link that locks nothing has now been used, and must not undo a choice when the page is reloaded.
 * @param {Choices} choices
 * @param {string[]} locked
 */
export function remember(choices, locked) {
  for (const name of REMEMBERED) if (!locked.includes(name)) writeChoice(name, choices[name]);
  if (locked.length || !location.hash) return;
  const kept = location.hash
    .slice(1)
    .split('&')
    .filter(
      (pair) => !REMEMBERED.some((name) => pair.toLowerCase().startsWith(`${LINKED[name][0]}=`)),
    );
  history.replaceState(null, '', `#${kept.join('&')}`);
}
