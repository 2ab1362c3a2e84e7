// What the instructor has chosen, and the quiz or lesson that it makes.
import { makeLesson } from '../export/lesson.js';
import { DoubtfulList } from '../export/list-doubts.js';
import { readPatternList } from '../export/pattern-list.js';
import { makeQuiz } from '../export/quiz.js';
import { inputErrorMessage } from '../messages/errors.js';
import { message } from '../messages/message.js';
import { translatorFor } from '../messages/translators.js';
import { ROUND_LENGTH } from '../questions/limits.js';
import { BASIC_KIND, DEFAULT_KINDS } from '../questions/selections.js';

/** @import { Engine } from '../engine/engine.js' */
/** @import { ConventionId, Kind, Stop } from '../engine/names.js' */
/** @import { Handout } from '../export/packages.js' */
/** @import { Quiz } from '../export/quiz.js' */
/** @import { LanguageId } from '../messages/languages.js' */
/** @import { Paragraph } from '../messages/message.js' */
/** @import { ChapterId } from '../state/chapters.js' */
/** @import { Gift, Place } from './routes.js' */

export const SOURCES = /** @type {const} */ (['generated', 'list']);

/** @typedef {{ name: string, text: string }} ListFile */

/**
 * Numbers are kept as typed.
 * @typedef {object} Choices
 * @property {Gift} give
 * @property {Place} where
 * @property {ConventionId} convention
 * @property {string | null} name of the table
 * @property {string} title empty for the usual one
 * @property {ChapterId | null} chapter null for the whole lesson
 * @property {typeof SOURCES[number]} source
 * @property {Kind[]} kinds
 * @property {number | null} level
 * @property {string} count
 * @property {string} seed
 * @property {Kind} kind asked about a listed pattern whose row names none
 * @property {string} text likewise
 * @property {Stop} stop likewise
 * @property {string} list
 * @property {ListFile | null} file used in place of `list`
 * @property {boolean} literal every character of the list is meant
 * @property {string} versions of a worksheet
 * @property {string | null} at where the app is hosted, if that has been typed
 */

/**
 * `handout` is the quiz, if there is one, or else the lesson. `isDoubtful` says that `literal` would
 * overrule the problem.
 * @typedef {{ quiz?: Quiz, handout?: Handout, notes: Paragraph, problem?: Paragraph, isDoubtful?: boolean }} Outcome
 */

/** @type {Choices} */
export const USUAL_CHOICES = {
  give: 'test',
  where: 'moodle',
  convention: 'pi',
  name: null,
  title: '',
  chapter: null,
  source: 'generated',
  kinds: DEFAULT_KINDS,
  level: null,
  count: `${ROUND_LENGTH}`,
  seed: '',
  kind: BASIC_KIND,
  text: '',
  stop: 'end',
  list: '',
  file: null,
  literal: false,
  versions: '2',
  at: null,
};

const TITLES = /** @type {const} */ ({
  lesson: 'learn.default-title',
  practice: 'quiz.default-title',
  test: 'teach.test-title',
});

/** @param {Gift} give */
export const usualTitle = (give) => message(TITLES[give]);

/**
 * @param {Engine} kmp
 * @param {Choices} choices
 * @param {LanguageId | null} lang
 * @returns {Outcome}
 */
export function outcomeOf(kmp, choices, lang) {
  const { title, convention, name, chapter, kinds, level, count, seed, list, file } = choices;
  const usual = translatorFor(lang).plain(usualTitle(choices.give));
  const common = { title: title.trim() || usual, convention, name, lang };
  try {
    if (choices.give === 'lesson')
      return { handout: makeLesson({ ...common, chapter }), notes: [] };
    if (choices.source === 'generated') {
      const quiz = makeQuiz(kmp, { ...common, kinds, level, count, seed });
      return { quiz, handout: quiz, notes: [] };
    }
    const { patterns, questions, notes } = readPatternList(
      kmp,
      file?.text ?? list,
      file?.name,
      choices,
    );
    const quiz = makeQuiz(kmp, { ...common, patterns, questions });
    const read = message('teach.patterns-read', { count: patterns.length });
    return { quiz, handout: quiz, notes: [read, ...notes] };
  } catch (error) {
    return {
      notes: [],
      problem: inputErrorMessage(error),
      isDoubtful: error instanceof DoubtfulList,
    };
  }
}

/**
 * Only a worksheet has versions, so a bad number of them stops nothing else.
 * @param {Quiz} quiz
 * @param {string} versions
 */
export const inVersions = ({ kmp, settings, title }, versions) =>
  makeQuiz(kmp, { ...settings, title, versions });
