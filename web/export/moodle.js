// Moodle XML with embedded-answer (cloze) questions.
import { bankItems } from './bank.js';
import { cdataTag, tag, xmlFile } from './xml.js';

/** @import { Blank } from '../questions/forms/types.js' */
/** @import { Quiz } from './quiz.js' */

/** Moodle marks a question out of its blanks' whole-number weights, so they share this out. */
const MARKS = 100;

/**
 * Moodle sizes a box by its longest listed answer, which would give the right one away. This one
 * is longer than any, and earns nothing.
 */
const PADDING = '%0%-999:0';

/**
 * Feedback is made of our own words, which hold none of the signs that a blank reserves.
 * @param {Blank} blank
 * @param {number} index
 * @param {number} count of the question's blanks
 */
function cloze({ type, accepted, options = [], mistakes = new Map() }, index, count) {
  // The later blanks, which are the harder, get what is left over.
  const weight = Math.max(1, Math.floor((MARKS + index) / count));
  /** @type {(name: string, answers: string[]) => string} */
  const mark = (name, answers) => `{${weight}:${name}:${answers.join('~')}}`;
  if (type !== 'number')
    return mark(
      type === 'ticks' ? 'MULTIRESPONSE' : 'MULTICHOICE',
      options.map((option) => (accepted.includes(option) ? `=${option}` : option)),
    );
  const wrong = [...mistakes].map(([value, feedback]) => `%0%${value}:0#${feedback}`);
  return mark('NUMERICAL', [...accepted.map((value) => `=${value}:0`), ...wrong, PADDING]);
}

/** @type {import('./bank.js').BankFormat} */
export const MOODLE = { name: 'Moodle XML', writeBlank: cloze };

/** @param {Quiz} quiz */
export function moodleBank(quiz) {
  // Outside CDATA, Moodle's parser drops a lone space between two entities.
  const text = (/** @type {string} */ words) => cdataTag('text', words);
  // In a category's path, a slash is written twice.
  const category = tag('category', {}, text(`top/${quiz.title.replaceAll('/', '//')}`));
  const questions = bankItems(quiz, MOODLE).map(({ name, html, explanation }) =>
    tag(
      'question',
      { type: 'cloze' },
      tag('name', {}, text(name)),
      tag('questiontext', { format: 'html' }, text(html)),
      tag('generalfeedback', { format: 'html' }, text(explanation)),
    ),
  );
  return xmlFile(tag('quiz', {}, tag('question', { type: 'category' }, category), ...questions));
}
