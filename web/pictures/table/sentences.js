// Why each step of the table happens, in the pattern's own letters and the convention's numbers.
import { message, paragraph } from '../../messages/message.js';
import { cellEquation, cellMeaning, cellName, consultedCell, valueSense } from '../conventions.js';
import { differenceNote } from '../glyphs.js';
import { letter, piece, prefixOf } from '../pieces.js';

/** @import { Step } from '../../engine/trace.js' */
/** @import { WorkedTable } from './worked.js' */

/**
 * How the value written differs from a plain length in the column's own cell.
 * @param {WorkedTable} worked
 * @param {number} i
 */
export function notationNote({ plain: { cellOffset, valueOffset }, p }, i) {
  if (!cellOffset) return valueOffset < 0 && message('table.note.minus');
  if (i === p.length - 1)
    return message(valueOffset ? 'table.note.extra-plus' : 'table.note.extra');
  return message(valueOffset ? 'table.note.after-plus' : 'table.note.after');
}

/**
 * @param {WorkedTable} worked
 * @param {Step} step
 */
function writeSentence(worked, { i, k }) {
  const { p, plain } = worked;
  const whole = piece(p, 0, i + 1);
  const reason = k
    ? message('table.write.longest', { whole, border: prefixOf(p, k), length: k })
    : message(i ? 'table.write.none' : 'table.write.first', { whole });
  return paragraph(
    message('table.write', { cell: cellEquation(plain, i + 1, k) }),
    reason,
    notationNote(worked, i),
  );
}

/**
 * @param {WorkedTable} worked
 * @param {Step} step
 */
export function firstPassSentence(worked, step) {
  const { p, plain } = worked;
  const { kind, i, k, from } = step;
  const prefix = prefixOf(p, k);
  const [next, newest] = [letter(p, k), letter(p, i)];
  if (kind === 'match') {
    return paragraph(
      k
        ? message('table.match', { prefix, next, newest, grown: prefixOf(p, k + 1) })
        : message('table.match.first', { newest, whole: piece(p, 0, i + 1) }),
    );
  }
  if (kind === 'mismatch') {
    const note = differenceNote(p.at(k), p.at(i));
    if (!k)
      return paragraph(
        message('table.mismatch.first', { next, newest }),
        note,
        message('table.mismatch.none-left'),
      );
    return paragraph(message('table.mismatch', { prefix, next, newest }), note);
  }
  if (kind === 'write') return writeSentence(worked, step);
  const [failed, cell] = [prefixOf(p, from), consultedCell(plain, from, k)];
  return paragraph(
    k
      ? message('table.fallback', { failed, twin: piece(p, 0, k, 'used'), cell })
      : message('table.fallback.none', { failed, cell }),
  );
}

/**
 * @param {WorkedTable} worked
 * @param {Step} step
 */
export function secondPassSentence({ p, convention, plain, cells }, { kind, i, k, from }) {
  const { firstIndex, cellOffset, name } = convention;
  const value = cells[i - 1 + cellOffset];
  const cell = cellName(convention, i);
  const tried = from + firstIndex;
  if (kind === 'match' || kind === 'mismatch') {
    return paragraph(
      message(kind === 'match' ? 'strong.same' : 'strong.different', {
        failing: letter(p, i),
        position: i + firstIndex,
        cell: cellEquation(plain, i, from),
        tried,
        next: letter(p, from),
      }),
      kind === 'mismatch' && differenceNote(p.at(from), p.at(i)),
    );
  }
  if (kind === 'keep') {
    return paragraph(
      message(i === p.length ? 'strong.keep.last' : 'strong.keep', {
        cell: `${cell} = ${value}`,
        tried,
      }),
    );
  }
  if (from === 0 && !cellOffset)
    return paragraph(message('strong.zero', { cell: `${cell} = 0`, table: name }));
  const source = `${cellName(convention, from)} = ${value}`;
  return paragraph(
    message(k < 0 && cellOffset ? 'strong.copy.moves-on' : 'strong.copy', {
      target: cell,
      source,
      tried,
    }),
  );
}

/**
 * What the last column came to, and what any cell means.
 * @param {WorkedTable} worked
 * @param {boolean} isBrief leave out the meaning
 */
export function finishedSentence({ p, convention, plain, border }, isBrief) {
  if (convention.isStrong) return [cellMeaning(convention, true)];
  const m = p.length;
  const k = border(m);
  const whole = piece(p, 0, m);
  const cell = consultedCell(plain, m, k);
  return paragraph(
    k
      ? message('table.done.border', { whole, border: prefixOf(p, k), cell })
      : message('table.done.none', { whole, cell }),
    !isBrief &&
      message('table.done.meaning', {
        table: plain.name,
        isShifted: plain.cellOffset > 0,
        holds: valueSense(plain),
      }),
  );
}
