// How the student's code was called.
import { list, message, paragraph } from '../../messages/message.js';
import { cellMeaning, conventionOf } from '../../pictures/conventions.js';

/** @import { Engine } from '../../engine/engine.js' */
/** @import { Message, Paragraph } from '../../messages/message.js' */
/** @import { Case } from '../cases.js' */
/** @import { Finding } from '../finding.js' */
/** @import { Outcome } from '../output.js' */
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

/** @param {Outcome} [outcome] */
export const lineSentence = ({ ending, line } = { pattern: '' }) =>
  ending && line
    ? message(ending === 'crashed' ? 'code.crash.line' : 'code.timeout.line', { line })
    : false;

/** @param {Entry} entry */
const inputSentence = ({ shape = '' }) =>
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
  const preset = call.variables.filter(({ role }) => role !== 'table' && role !== 'scratch');
  return paragraph(
    message('code.call.function', { call: writtenCall(entry, EXAMPLE) }),
    call.before && message('code.call.before', { name: call.before.routine.name }),
    preset.length && message('code.call.set', { names: list(preset.map(({ name }) => name)) }),
    call.output &&
      call.fill === 0 &&
      call.output.role === 'table' &&
      message('code.call.zeros', { table: call.output.name }),
    call.fill === -1 && message('code.call.filled'),
    call.fill < -1 && message('code.call.unset'),
    start !== 'zero' && message(start === 'one' ? 'code.call.from-one' : 'code.call.counted'),
  );
}

/**
 * @param {Engine} kmp
 * @param {Finding} finding
 * @param {(convention: string | undefined) => string | null} nameOf
 * @returns {Paragraph[]}
 */
export function callParagraphs(kmp, { command, parts, hasRunMain }, nameOf) {
  if (command) return [[message('code.call.command', { call: command })]];
  const described = new Set();
  const calls = parts.map((part) => {
    if (part.about !== 'table' && part.about !== 'search') return [];
    const { entry, refusal } = part.runs;
    const isNews = entry && !refusal && !described.has(entry.call) && described.add(entry.call);
    const { source, convention, verdict } = part.about === 'table' && !part.why ? part : {};
    return paragraph(
      isNews && entrySentences(entry),
      source &&
        message('code.call.table', {
          source,
          table: part.about === 'table' ? (part.runs.variable ?? '') : '',
        }),
      convention &&
        verdict === 'right' &&
        cellMeaning(conventionOf(kmp, convention, nameOf(convention))),
    );
  });
  return [...calls, paragraph(hasRunMain && message('code.call.main'))].filter(
    ({ length }) => length,
  );
}
