// A table or a search to finish, in each language and notation.
import { cellMeaning, conventionOf } from '../pictures/conventions.js';
import { searchFunction, tableFunction } from '../pictures/listings/functions.js';
import { line, listingText } from '../pictures/listings/lines.js';
import { withIdentifiers } from '../pictures/listings/statements.js';
import { tableListing } from '../pictures/listings/table.js';
import { message } from '../messages/message.js';

/** @import { Engine } from '../engine/engine.js' */
/** @import { ConventionId } from '../engine/names.js' */
/** @import { Result } from '../pictures/listings/functions.js' */
/** @import { Line } from '../pictures/listings/lines.js' */
/** @import { Message } from '../messages/message.js' */
/** @import { Translator } from '../messages/translator.js' */
/** @import { CodeLanguage } from './languages.js' */
/** @import { Task, TaskId } from './task.js' */

const BOOLEANS = { python: '', javascript: '', c: 'bool', cpp: 'bool', java: 'boolean' };

/** @type {(task: TaskId, language: CodeLanguage) => Result | undefined} with no match */
function resultFor(task, language) {
  if (task === 'contains')
    return { type: BOOLEANS[language], value: language === 'python' ? 'False' : 'false' };
  return task === 'all' ? undefined : { type: 'int', value: task === 'first' ? '-1' : '0' };
}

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
 * @param {Task & { ownName?: string | null }} [choices] with the table's name
 */
export function starterFor(
  kmp,
  language,
  id,
  translator,
  { id: task = 'table', from = 0, ownName } = {},
) {
  // A search cannot fall back through the Z array.
  const chosen =
    task !== 'table' && id === 'z' ? conventionOf(kmp, 'lps') : conventionOf(kmp, id, ownName);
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
            searchFunction([gap], language, convention, [name], resultFor(task, language)),
            sign,
            message('code.starter.search', { task, from, prints: language === 'c' }),
          ),
        ];
  return `${listingText([{ ...line(0, sign), comment: cellMeaning(convention) }, ...lines], translator, language)}\n`;
}
