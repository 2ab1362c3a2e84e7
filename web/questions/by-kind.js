// What differs by kind, for Practice, the question banks and the worksheet alike.
import { message, paragraph } from '../messages/message.js';
import { cellMeaning } from '../pictures/conventions.js';
import { wholeString } from '../pictures/pieces.js';
import { KIND_MODULES } from './kinds/index.js';

/** @import { Mark } from '../engine/diagnosis.js' */
/** @import { Engine } from '../engine/engine.js' */
/** @import { Kind } from '../engine/names.js' */
/** @import { PreparedQuestion } from './prepare.js' */
/** @typedef {ReturnType<typeof promptFor>} Prompt */

/** Every kind, from the definition onwards. */
export const TEACHING_ORDER = /** @type {readonly Kind[]} */ (Object.keys(KIND_MODULES));

export const TOPICS = /** @type {const} */ (['table', 'search', 'puzzles', 'uses']);
/** @typedef {typeof TOPICS[number]} Topic */

/** @param {Kind} kind */
export const isAboutSearch = (kind) => KIND_MODULES[kind].topic === 'search';

/** @param {Topic} topic */
export const kindsIn = (topic) =>
  TEACHING_ORDER.filter((kind) => KIND_MODULES[kind].topic === topic);

/** @param {Kind} kind */
export const canBankMark = (kind) => !KIND_MODULES[kind].isOpenEnded;

/** @param {PreparedQuestion} question */
export const formFor = (question) => KIND_MODULES[question.kind].form(question);

/**
 * Its `definition` is that of the table, where it is not the one that the student chose.
 * @param {PreparedQuestion} question
 */
export function promptFor(question) {
  const { p, kind, notation, convention } = question;
  const { prompt, namesNoTable, isAboutLastCell } = KIND_MODULES[kind];
  const table = notation.name;
  const { ask, pictures = [], listing } = prompt(question, { table, whole: wholeString(p) });
  const isOtherTable = notation.id !== convention && !namesNoTable;
  const asksExtraCell = notation.cellOffset > 0 && isAboutLastCell;
  return {
    form: formFor(question),
    pictures,
    listing,
    sentence: paragraph(ask, asksExtraCell && message('prompt.extra-cell')),
    definition: paragraph(
      isOtherTable && [message('prompt.plain-table', { table }), cellMeaning(notation, true)],
    ),
  };
}

/**
 * @param {Engine} kmp
 * @param {PreparedQuestion} question
 */
export const hintsFor = (kmp, question) => KIND_MODULES[question.kind].hints(question, kmp);

/**
 * @param {Engine} kmp
 * @param {PreparedQuestion} question
 * @param {Mark} mark
 */
export const feedbackFor = (kmp, question, mark, typed = '') =>
  KIND_MODULES[question.kind].feedback(question, mark, kmp, typed);

/**
 * @param {Engine} kmp
 * @param {PreparedQuestion} question
 */
export const keyFor = (kmp, question) =>
  KIND_MODULES[question.kind].key?.(question, kmp) ??
  message('worksheet.key.plain', { answer: [question.answer].flat().join(' ') });
