// A question as text with blanks, which is what both question banks can mark.
import { MISTAKES } from '../engine/names.js';
import { MISTAKE_TEXTS } from '../lesson/mistakes.js';
import { feedbackFor } from '../lesson/question-feedback.js';
import { CASE_NAMES, KIND_NAMES, promptFor } from '../lesson/question-prompts.js';
import { ExportError } from './quiz.js';
import { blocksHtml, sentenceHtml, tallTable, wordsHtml } from './static-html.js';

/** @import { Engine } from '../engine/engine.js' */
/** @import { Kind } from '../engine/names.js' */
/** @import { Posed } from '../lesson/question-prompts.js' */
/** @import { Quiz } from './quiz.js' */

/**
 * @typedef {object} Blank
 * @property {'number' | 'text' | 'yes-no'} type
 * @property {string[]} accepted
 * @property {Map<number, string>} [mistakes] feedback for wrong values that known rules give
 */

/** @type {Kind[]} Any of endlessly many patterns is right, and a bank can only compare with a list. */
export const UNMARKABLE = ['invent', 'counterexample'];

/**
 * @param {Engine} kmp
 * @param {Posed} question
 * @returns {Blank[]}
 */
function cellBlanks(kmp, { p, c, table, answer }) {
  const faulty = c.plain ? [] : MISTAKES.map((id) => ({ id, lengths: kmp.mistakenTable(p, id) }));
  const columns = table.flatMap((value, column) => (value === null ? [column] : []));
  return columns.map((column, n) => {
    const right = /** @type {number[]} */ (answer)[n];
    const giving = (/** @type {number} */ value) =>
      faulty.filter(({ lengths }) => lengths[column - c.lead] + c.add === value);
    const values = faulty
      .map(({ lengths }) => lengths[column - c.lead] + c.add)
      .filter((value) => value !== right && !Number.isNaN(value));
    const mistakes = new Map(
      values.map((value) => {
        const texts = giving(value).map(({ id }) => MISTAKE_TEXTS[id]);
        return [
          value,
          `You get ${value} if you ${texts.map(({ did }) => did).join('; or if you ')}.${texts.length === 1 ? ` ${texts[0].instead}` : ''}`,
        ];
      }),
    );
    return {
      type: 'number',
      accepted: c.id === 'z' && column === 0 ? ['0', `${p.length}`] : [`${right}`],
      mistakes,
    };
  });
}

/**
 * @param {Engine} kmp
 * @param {Posed} question
 * @param {(blank: Blank, index: number) => string} write the format's mark for a blank
 */
function withBlanks(kmp, question, write) {
  const { form, sentence, pictures } = promptFor(question);
  const answers = [question.answer].flat().map(String);
  const blanks = form === 'cells' ? cellBlanks(kmp, question) : [];
  const add = (/** @type {Blank} */ blank) => write(blank, blanks.push(blank) - 1);
  const parts = [
    `<p>${sentenceHtml(sentence)}</p>`,
    ...pictures.map((picture) => tallTable(picture, (n) => write(blanks[n], n))),
  ];

  if (question.kind === 'next') {
    parts.push(`<ol>${CASE_NAMES.map((name) => `<li>${name}</li>`).join('')}</ol>`);
    parts.push(`<p>The number of the case: ${add({ type: 'number', accepted: [answers[1]] })}</p>`);
  } else if (form === 'number') {
    parts.push(`<p>Answer: ${add({ type: 'number', accepted: answers })}</p>`);
  } else if (form === 'numbers') {
    const accepted = [...new Set([' ', ', ', ','].map((separator) => answers.join(separator)))];
    const order = question.kind === 'joined' ? ', smallest first' : '';
    parts.push(
      `<p>The numbers${order}, with one space between them: ${add({ type: 'text', accepted })}</p>`,
    );
  } else if (form === 'choices') {
    const items = question.choices.map((choice) => {
      const accepted = answers.includes(`${choice}`) ? ['yes', 'y'] : ['no', 'n'];
      return `<li><code>${wordsHtml(`${choice}`)}</code>: ${add({ type: 'yes-no', accepted })}</li>`;
    });
    parts.push(`<p>Answer yes or no for each.</p><ul>${items.join('')}</ul>`);
  }
  return { html: parts.join(''), blanks };
}

/**
 * @param {Quiz} quiz
 * @param {string} format its name, for the error
 * @param {(blank: Blank, index: number) => string} write
 */
export function bankItems(quiz, format, write) {
  const { kmp, settings } = quiz;
  const refused = UNMARKABLE.filter(
    (kind) => 'kinds' in settings && settings.kinds?.includes(kind),
  );
  if (refused.length) {
    const names = refused.map((kind) => `“${KIND_NAMES[kind]}” (${kind})`).join(' or ');
    throw new ExportError(
      `${format} cannot mark ${names}: any of endlessly many patterns is right. Leave ${refused.length > 1 ? 'them' : 'it'} out, or use a link, the HTML file, SCORM or the worksheet.`,
    );
  }
  return quiz.questions().map((question, n) => {
    const { blocks } = feedbackFor(kmp, question, kmp.grade(question, question.answer));
    const { form } = promptFor(question);
    const rule =
      form === 'cells' ? `<p>${wordsHtml(`Each cell holds ${question.c.meaning}.`)}</p>` : '';
    return {
      name: `${`${n + 1}`.padStart(3, '0')} ${KIND_NAMES[question.kind]}`,
      explanation: rule + blocksHtml(blocks),
      ...withBlanks(kmp, question, write),
    };
  });
}
