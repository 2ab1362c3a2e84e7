// A table or a search to finish, in each language and notation.
import { cellMeaning, conventionOf } from '../pictures/conventions.js';
import { searchFunction, tableFunction } from '../pictures/listings/functions.js';
import { line, listingText } from '../pictures/listings/lines.js';
import { withIdentifiers } from '../pictures/listings/statements.js';
import { tableListing } from '../pictures/listings/table.js';
import { message } from '../messages/message.js';

/** @import { Engine } from '../engine/engine.js' */
/** @import { ConventionId } from '../engine/names.js' */
/** @import { Line } from '../pictures/listings/lines.js' */
/** @import { Message } from '../messages/message.js' */
/** @import { Translator } from '../messages/translator.js' */
/** @import { CodeLanguage } from './languages.js' */

export const TASKS = /** @type {const} */ (['table', 'search']);

/**
 * With a comment and an empty line in place of the line that is tagged as the gap.
 * @param {Line[]} lines
 * @param {string} sign that starts a comment
 * @param {Message} comment
 */
const withGap = (lines, sign, comment) =>
  lines.flatMap((one) => (one.tag === 'gap' ? [{ ...line(1, sign), comment }, line(1, '')] : one));

/**
 * @param {Engine} kmp
 * @param {CodeLanguage} language
 * @param {ConventionId} id
 * @param {Translator} translator
 * @param {{ task?: typeof TASKS[number], ownName?: string | null }} [choices] with the table's name
 */
export function starterFor(kmp, language, id, translator, { task = 'table', ownName } = {}) {
  // A search cannot fall back through the Z array.
  const chosen =
    task === 'search' && id === 'z' ? conventionOf(kmp, 'lps') : conventionOf(kmp, id, ownName);
  const convention = withIdentifiers(chosen);
  const { name, firstIndex } = convention;
  const sign = language === 'python' ? '#' : '//';
  const gap = line(0, 'gap', 'gap');
  const [value] = kmp.table('a', { convention: convention.id });
  const lines =
    task === 'table'
      ? withGap(
          tableFunction([line(0, `${name}[${firstIndex}] ← ${value}`), gap], language, convention, [
            name,
          ]),
          sign,
          message('code.starter.write-here'),
        )
      : [
          ...tableListing(chosen, { language }),
          line(0, ''),
          ...withGap(
            searchFunction([gap], language, convention, [name]),
            sign,
            message('code.starter.search'),
          ),
        ];
  return `${listingText([{ ...line(0, sign), comment: cellMeaning(convention) }, ...lines], translator, language)}\n`;
}
