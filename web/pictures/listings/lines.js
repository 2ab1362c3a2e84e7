// A listing is written once, in pseudocode. The languages translate it line by line and keep its
// tags, so the same line is lit in each.

/** @import { Message } from '../../messages/message.js' */
/** @import { Translator } from '../../messages/translator.js' */

export const LANGUAGES = /** @type {const} */ ([
  'pseudocode',
  'c',
  'cpp',
  'java',
  'javascript',
  'python',
]);
/** The shape of the loop: a `for` around a `while`, or one `while` with branches. */
export const FORMS = /** @type {const} */ (['nested', 'single']);

/** @typedef {typeof LANGUAGES[number]} Language */
/** @typedef {typeof FORMS[number]} Form */
/** @typedef {{ language?: Language, form?: Form }} Style */

/**
 * A `comment` follows the text, which then ends with the language's sign for one.
 * @typedef {{ depth: number, text: string, tag?: string, comment?: Message }} Line
 */

/**
 * @param {number} depth
 * @param {string} text
 * @param {string} [tag] how a step finds the line
 * @returns {Line}
 */
export const line = (depth, text, tag) => ({ depth, text, tag });

/**
 * @param {Line[]} lines
 * @param {Translator} translator
 * @param {Language} [language]
 */
export const listingText = (lines, translator, language) =>
  lines
    .map(
      ({ depth, text, comment }) =>
        (language === 'python' || language === 'java' ? '    ' : '  ').repeat(depth) +
        (comment ? `${text} ${translator.plain(comment)}` : text),
    )
    .join('\n');
