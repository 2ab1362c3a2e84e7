// A question as text with blanks, which is what both question banks can mark.
import { MISTAKES } from '../engine/names.js';
import { cellMeaning } from '../pictures/conventions.js';
import { wholeString } from '../pictures/pieces.js';
import { feedbackFor } from '../questions/feedback.js';
import { mistakeCure, wrongRule } from '../questions/diagnosis/mistakes.js';
import { CASE_NAMES, kindName } from '../questions/prepare.js';
import { promptFor } from '../questions/prompts.js';
import { InputError } from '../messages/errors.js';
import { list, message, paragraph } from '../messages/message.js';
import { StaticHtml } from './static-html.js';

/** @import { Kind, Mistake } from '../engine/names.js' */
/** @import { PreparedQuestion } from '../questions/prepare.js' */
/** @import { Block } from '../pictures/types.js' */
/** @import { MessageId, Paragraph } from '../messages/message.js' */
/** @import { Quiz } from './quiz.js' */

/**
 * @typedef {object} Blank
 * @property {'number' | 'text' | 'yes-no'} type
 * @property {string[]} accepted
 * @property {string[]} [options] of a yes-no blank, in order
 * @property {Map<number, string>} [mistakes] feedback for wrong values that known rules give
 */

/** @typedef {(blank: Blank, index: number, count: number) => string} MarkWriter writes a format's mark for one of `count` blanks */

/** @type {Kind[]} Any of endlessly many patterns is right, and a bank can only compare with a list. */
export const UNMARKABLE = ['invent', 'counterexample'];

/** @param {PreparedQuestion} question */
const isAboutTable = ({ kind }) => ['fill', 'blanks', 'next', 'hidden-middle'].includes(kind);

/**
 * @param {number} value
 * @param {Mistake[]} rules that give it
 * @returns {Paragraph}
 */
const blame = (value, rules) =>
  paragraph(
    message('bank.rule', {
      value,
      rules: list(rules.map(wrongRule), 'bank.or', rules.length, 'bank.or'),
    }),
    rules.length === 1 && mistakeCure(rules[0]),
  );

/**
 * Each wrong rule is followed from the cells that the question shows, as the app's diagnosis does.
 * @param {Quiz} quiz
 * @param {PreparedQuestion} question
 * @returns {Blank[]}
 */
function cellBlanks({ kmp, translator }, { p, notation, table, answer }) {
  const faulty = MISTAKES.map((id) => ({
    id,
    cells: kmp.mistakenCells(p, id, { convention: notation.id, shown: table }),
  }))
    // A student whose rule never ends hands nothing in.
    .filter(({ cells }) => cells.length >= table.length);
  const columns = table.flatMap((value, column) => (value === null ? [column] : []));
  return columns.map((column, n) => {
    const right = /** @type {number[]} */ (answer)[n];
    const wrongValues = new Set(
      faulty.map(({ cells }) => cells[column]).filter((value) => value !== right),
    );
    const giving = (/** @type {number} */ value) =>
      faulty.filter(({ cells }) => cells[column] === value).map(({ id }) => id);
    return {
      type: 'number',
      accepted: notation.id === 'z' && column === 0 ? ['0', `${p.length}`] : [`${right}`],
      mistakes: new Map(
        [...wrongValues].map((value) => [value, translator.plain(blame(value, giving(value)))]),
      ),
    };
  });
}

/**
 * Brackets in the user's name for the table are no index, and must not become a subscript.
 * @param {Quiz} quiz
 */
const writerFor = ({ translator, settings }) =>
  new StaticHtml(translator, /[[\]]/.test(settings.name ?? '') ? 'shielded' : 'lowered');

/**
 * @param {Quiz} quiz
 * @param {PreparedQuestion} question
 * @param {MarkWriter} write
 */
function withBlanks(quiz, question, write) {
  const html = writerFor(quiz);
  const { form, sentence, definition, pictures } = promptFor(question);
  const answers = [question.answer].flat().map(String);
  /** @type {Blank[]} */
  const numbers = answers.map((value) => ({ type: 'number', accepted: [value] }));
  const blanks =
    form !== 'cells' ? [] : isAboutTable(question) ? cellBlanks(quiz, question) : numbers;
  const count =
    form === 'choices' ? question.choices.length : form === 'numbers' ? 1 : answers.length;
  const add = (/** @type {Blank} */ blank) => write(blank, blanks.push(blank) - 1, count);
  /** @type {(id: MessageId, blank: Blank) => string} */
  const labelled = (id, blank) => `<p>${html.text(message(id))} ${add(blank)}</p>`;
  const parts = [
    html.paragraph(sentence),
    html.paragraph(definition),
    // An automaton is known by its rows, so it keeps its shape.
    ...pictures.map((picture) =>
      html[question.moves ? 'wideTable' : 'tallTable'](picture, (n) => write(blanks[n], n, count)),
    ),
  ];

  if (question.kind === 'next') {
    parts.push(`<ol>${CASE_NAMES.map((name) => `<li>${html.text(name)}</li>`).join('')}</ol>`);
    parts.push(labelled('bank.case', { type: 'number', accepted: [answers[1]] }));
  } else if (form === 'number') {
    parts.push(labelled('bank.answer', { type: 'number', accepted: answers }));
  } else if (form === 'pair') {
    parts.push(labelled('bank.text-index', numbers[0]), labelled('bank.pattern-index', numbers[1]));
  } else if (form === 'numbers') {
    const accepted = [...new Set([' ', ', ', ','].map((separator) => answers.join(separator)))];
    parts.push(
      labelled(question.kind === 'joined' ? 'bank.numbers.sorted' : 'bank.numbers', {
        type: 'text',
        accepted,
      }),
    );
  } else if (form === 'choices') {
    const options = [message('bank.yes'), message('bank.no')].map((word) =>
      quiz.translator.plain(word),
    );
    const items = question.choices.map((choice) => {
      const right = options[answers.includes(`${choice}`) ? 0 : 1];
      const blank = add({ type: 'yes-no', accepted: [right, right[0]], options });
      return `<li>${html.text(wholeString(quiz.kmp.characters(`${choice}`)))}: ${blank}</li>`;
    });
    parts.push(`${html.paragraph(message('bank.yes-no'))}<ul>${items.join('')}</ul>`);
  }
  return { html: parts.join(''), blanks };
}

/**
 * Why the right answer is right. The sentences can stand alone, so pictures go if room is short.
 * @param {Quiz} quiz
 * @param {PreparedQuestion} question
 * @param {number} room in characters
 */
function explanationOf(quiz, question, room) {
  const { kmp } = quiz;
  const { blocks } = feedbackFor(kmp, question, kmp.grade(question, question.answer));
  const meaning = isAboutTable(question) ? [[cellMeaning(question.notation)]] : [];
  const html = writerFor(quiz);
  const written = (/** @type {Block[]} */ some) => some.map((block) => html.block(block)).join('');
  const whole = written([...meaning, ...blocks]);
  return whole.length <= room ? whole : written([...meaning, ...withoutPictures(blocks)]);
}

/**
 * @param {Block[]} blocks
 * @returns {Block[]}
 */
const withoutPictures = (blocks) =>
  blocks
    .filter((block) => !('columns' in block))
    .map((block) => ('nested' in block ? { nested: withoutPictures(block.nested) } : block));

/**
 * @typedef {object} BankFormat
 * @property {string} name for an error
 * @property {MarkWriter} writeBlank
 * @property {{ text: number, feedback: number }} [limits] the most characters of HTML that it keeps
 */

/**
 * @param {Quiz} quiz
 * @param {BankFormat} bank
 */
export function bankItems(
  quiz,
  { name: format, writeBlank, limits = { text: Infinity, feedback: Infinity } },
) {
  const { settings, translator } = quiz;
  const asked = settings.questions?.map(({ kind }) => kind) ?? settings.kinds ?? [];
  const refused = UNMARKABLE.filter((kind) => asked.includes(kind));
  if (refused.length) {
    const kinds = list(
      refused.map((id) => message('bank.kind', { name: kindName(id), id })),
      'list.or',
    );
    throw new InputError(message('bank.cannot-mark', { format, kinds, count: refused.length }));
  }
  return quiz.questions().map((question, n) => {
    const { html, blanks } = withBlanks(quiz, question, writeBlank);
    const explanation = explanationOf(quiz, question, limits.feedback);
    const lengths = { text: html.length, feedback: explanation.length };
    const part = /** @type {const} */ (['text', 'feedback']).find(
      (key) => lengths[key] > limits[key],
    );
    if (part) {
      const name = !settings.kinds ? wholeString(question.p) : kindName(question.kind);
      throw new InputError(
        message('bank.too-long', {
          format,
          number: n + 1,
          name,
          part,
          length: lengths[part],
          limit: limits[part],
        }),
      );
    }
    return {
      name: `${`${n + 1}`.padStart(3, '0')} ${translator.plain(kindName(question.kind))}`,
      html,
      blanks,
      explanation,
    };
  });
}
