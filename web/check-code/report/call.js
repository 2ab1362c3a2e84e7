// How the student's code was called.
import { list, message, paragraph } from '../../messages/message.js';
import { Unchecked } from '../unchecked.js';

/** @import { Message, Paragraph } from '../../messages/message.js' */
/** @import { Case } from '../cases.js' */
/** @import { Finding } from '../finding.js' */
/** @import { Step } from '../plan/calls.js' */
/** @import { Slot } from '../plan/roles.js' */
/** @import { Entry } from '../jobs.js' */

const EXAMPLE = { text: 'ccaba', pattern: 'aba' };

/** @type {Record<string, Message>} by their signs in a shape */
const INPUT_PARTS = {
  T: message('code.input.text'),
  P: message('code.input.pattern'),
  n: message('code.input.text-length'),
  m: message('code.input.length'),
  1: message('code.input.one'),
};

/**
 * The call as the student would write it, for one case.
 * @param {Entry} entry
 * @param {Case} given
 */
export function writtenCall({ call, start }, { pattern, text = '' }) {
  const { routine, construction } = call;
  const quoted = (/** @type {string} */ string) =>
    `"${start === 'zero' ? '' : start === 'one' ? ' ' : string.length}${string}"`;
  /** @type {Partial<Record<Slot['role'], string | number>>} */
  const values = {
    pattern: quoted(pattern),
    text: quoted(text),
    length: pattern.length,
    'text-length': text.length,
  };
  const from = Number(start !== 'zero');
  const written = (/** @type {Step | undefined} */ step) =>
    `(${step?.parameters.map(({ role, name }) => (role === 'from' ? from : (values[role] ?? name))).join(', ') ?? ''})`;
  const owner = routine.path.at(-1) ?? '';
  const object =
    routine.owner && (construction?.parameters.length || call.isCalledByConstructor)
      ? owner + written(construction)
      : '';
  return [object, call.isCalledByConstructor ? '' : routine.name + written(call)]
    .filter(Boolean)
    .join('.');
}

/** @param {Entry} entry */
export const inputSentence = ({ shape = '' }) =>
  message('code.call.input', {
    parts: list(
      [...shape].flatMap((sign) => INPUT_PARTS[sign] ?? []),
      'list.then',
    ),
  });

/**
 * @param {Entry} entry
 * @returns {Paragraph}
 */
function entrySentences(entry) {
  const { call, start } = entry;
  if (call.isProgram) return [inputSentence(entry)];
  const holders = call.variables.filter(({ role }) => role !== 'table' && role !== 'scratch');
  return paragraph(
    message('code.call.function', { call: writtenCall(entry, EXAMPLE) }),
    call.before && message('code.call.before', { name: call.before.routine.name }),
    holders.length && message('code.call.set', { names: list(holders.map(({ name }) => name)) }),
    call.fill === -1 && message('code.call.filled'),
    call.fill < -1 && message('code.call.unset'),
    start !== 'zero' && message(start === 'one' ? 'code.call.from-one' : 'code.call.counted'),
  );
}

/**
 * @param {Finding} finding
 * @returns {Paragraph[]}
 */
export function callParagraphs({ plan, command, table, search }) {
  if (command) return [[message('code.call.command', { call: command })]];
  const { direct, table: variable, starts } = plan?.builder ?? {};
  const tried = direct && starts && { call: direct, start: starts[0] };
  const { entry = tried, source = undefined } = table instanceof Unchecked ? {} : table;
  // A program's search shows all of its input, where its table needs only the pattern.
  const isOneRun = entry?.call.isProgram && entry.call === search?.entry.call;
  const tableEntry = isOneRun ? search?.entry : entry;
  return [
    paragraph(
      tableEntry && entrySentences(tableEntry),
      source && message(`code.call.${source}`, { table: variable?.name ?? '' }),
    ),
    paragraph(search && search.entry.call !== tableEntry?.call && entrySentences(search.entry)),
    paragraph(search?.program && !tableEntry?.call.isProgram && inputSentence(search.program)),
  ].filter(({ length }) => length);
}
