// What each row of an instructor's list asks, from its "kind", "text" and "stop" cells.
import { composed } from '../engine/characters.js';
import { shortened } from '../engine/errors.js';
import { KINDS, STOPS } from '../engine/names.js';
import { kindName } from '../questions/prepare.js';
import { InputError } from '../messages/errors.js';
import { TRANSLATORS } from '../messages/translators.js';
import { list, message } from '../messages/message.js';
import { BASIC_KIND } from '../questions/selections.js';
import { refuseDressing } from './list-doubts.js';

/** @import { Engine } from '../engine/engine.js' */
/** @import { Kind, Stop } from '../engine/names.js' */
/** @import { Message, Paragraph } from '../messages/message.js' */
/** @import { OwnQuestion } from '../questions/rounds.js' */

/**
 * What is asked where a row does not say. With `literal`, every character of the list is meant.
 * @typedef {{ kind?: Kind, text?: string, stop?: Stop, literal?: boolean }} Asking
 */
/** @typedef {{ line: number, pattern: string, cells: Partial<Record<string, string>> }} ListRow */

/** @param {Engine} kmp */
export const ownKinds = (kmp) => KINDS.filter((kind) => kmp.materialOf(kind).takesPattern);

/** @param {string} cell */
const asId = (cell) =>
  cell
    .normalize('NFKC')
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, '-');

/**
 * Whether a cell holds an id, or the name that the app shows for it in any language.
 * @param {string} cell
 * @param {string} id
 * @param {Message} name
 */
const names = (cell, id, name) =>
  [id, ...Object.values(TRANSLATORS).map((translator) => asId(translator.plain(name)))].includes(
    asId(cell),
  );

/**
 * @param {Engine} kmp
 * @param {ListRow} row
 * @param {Kind} usual
 */
function kindOf(kmp, { line, cells: { kind: cell = '' } }, usual) {
  const kind = cell.trim() ? KINDS.find((id) => names(cell, id, kindName(id))) : usual;
  if (kind) return kind;
  const kinds = list(ownKinds(kmp), 'list.comma', Infinity);
  throw new InputError(message('patterns.unknown-kind', { line, kind: shortened(cell), kinds }));
}

/**
 * @param {ListRow} row
 * @param {Stop} usual
 */
function stopOf({ line, cells: { stop: cell = '' } }, usual) {
  const stop = cell.trim() ? STOPS.find((id) => names(cell, id, message(`stop.${id}`))) : usual;
  if (stop) return stop;
  const stops = list(STOPS, 'list.comma');
  throw new InputError(message('patterns.unknown-stop', { line, stop: shortened(cell), stops }));
}

/**
 * @param {Engine} kmp
 * @param {ListRow[]} rows
 * @param {Asking} usual
 * @param {Paragraph} notes is added to
 * @returns {OwnQuestion[] | undefined} none if every row is a table to fill in
 */
export function listedQuestions(kmp, rows, { kind: usualKind = BASIC_KIND, ...usual }, notes) {
  /** @type {OwnQuestion[]} */
  const questions = rows.map((row) => {
    const { line, pattern, cells } = row;
    const kind = kindOf(kmp, row, usualKind);
    const { takesText, takesStop } = kmp.materialOf(kind);
    if (!takesText) return { kind, pattern };
    const typed = cells.text?.trim() || usual.text?.trim() || '';
    if (!usual.literal) refuseDressing(line, typed);
    const stop = takesStop && { stop: stopOf(row, usual.stop ?? 'end') };
    return { kind, pattern, text: composed(typed.replaceAll('␣', ' ')), ...stop };
  });
  if (rows.some(({ cells }) => cells.text?.trim()) && !questions.some(({ text }) => text))
    notes.push(message('patterns.texts-ignored'));
  return questions.every(({ kind }) => kind === BASIC_KIND) ? undefined : questions;
}
