// What the instructor has chosen, and the quiz or lesson that it makes.
import { makeLesson } from '../export/lesson.js';
import { readPatternList } from '../export/pattern-list.js';
import { makeQuiz } from '../export/quiz.js';
import { BASIC_KIND, DEFAULT_KINDS } from '../questions/selections.js';
import { inputErrorMessage } from '../messages/errors.js';
import { translatorFor } from '../messages/translators.js';
import { message } from '../messages/message.js';
import { ROUND_LENGTH } from '../questions/limits.js';

/** @import { Engine } from '../engine/engine.js' */
/** @import { ConventionId, Kind, Stop } from '../engine/names.js' */
/** @import { Handout } from '../export/packages.js' */
/** @import { ChapterId } from '../state/chapters.js' */
/** @import { Quiz } from '../export/quiz.js' */
/** @import { LanguageId } from '../messages/languages.js' */
/** @import { Paragraph } from '../messages/message.js' */
/** @import { Translator } from '../messages/translator.js' */

/**
 * Numbers are kept as typed.
 * @typedef {object} Choices
 * @property {string} title
 * @property {ConventionId} convention
 * @property {Kind[]} kinds
 * @property {number | null} level
 * @property {string} count
 * @property {string} seed
 * @property {'generated' | 'list' | 'lesson'} source
 * @property {ChapterId | ''} chapter empty for the whole lesson
 * @property {string | null} name of the table
 * @property {Kind} kind asked about a listed pattern whose row names none
 * @property {string} text likewise
 * @property {Stop} stop likewise
 * @property {string} list
 * @property {{ name: string, bytes: Uint8Array }} [file] used in place of `list`
 */

/** @typedef {{ quiz?: Quiz, lesson?: Handout, notes: Paragraph, problem?: Paragraph }} Outcome */

/** @param {Translator} translator */
export const defaultTitle = (translator) => translator.plain(message('quiz.default-title'));

/**
 * @param {Translator} translator
 * @returns {Choices}
 */
export const firstChoices = (translator) => ({
  title: defaultTitle(translator),
  convention: 'pi',
  kinds: DEFAULT_KINDS,
  level: null,
  count: `${ROUND_LENGTH}`,
  seed: `${1 + Math.floor(Math.random() * 9999)}`,
  source: 'generated',
  chapter: '',
  name: null,
  kind: BASIC_KIND,
  text: '',
  stop: 'end',
  list: '',
});

/**
 * @param {Engine} kmp
 * @param {Choices} choices
 * @param {LanguageId | null} lang
 * @returns {Outcome}
 */
export function outcomeOf(
  kmp,
  { convention, kinds, level, count, seed, source, chapter, list, file, ...own },
  lang,
) {
  const isUntitled = own.title === defaultTitle(translatorFor(lang));
  const common = {
    title: isUntitled ? '' : own.title,
    convention,
    name: own.name,
    lang,
  };
  try {
    if (source === 'lesson')
      return { lesson: makeLesson({ ...common, chapter: chapter || null }), notes: [] };
    if (source === 'generated')
      return { quiz: makeQuiz(kmp, { ...common, kinds, level, count, seed }), notes: [] };
    const { patterns, questions, notes } = readPatternList(
      kmp,
      file?.bytes ?? list,
      file?.name,
      own,
    );
    return {
      quiz: makeQuiz(kmp, { ...common, patterns, questions }),
      notes: [message('teach.patterns-read', { count: patterns.length }), ...notes],
    };
  } catch (error) {
    return { notes: [], problem: inputErrorMessage(error) };
  }
}
