// Hints, from a nudge towards the idea to a first step on this very question.
import { message } from '../messages/message.js';
import { cellIndex, cellMeaning, cellName } from '../pictures/conventions.js';
import { letter, piece, prefixOf } from '../pictures/pieces.js';
import { wrongRule } from './diagnosis/mistakes.js';

/** @import { Engine } from '../engine/engine.js' */
/** @import { Kind } from '../engine/names.js' */
/** @import { Message } from '../messages/message.js' */
/** @import { PreparedQuestion } from './prepare.js' */

/**
 * @param {Engine} kmp
 * @param {PreparedQuestion} question
 * @returns {Message[]}
 */
export function hintsFor(kmp, question) {
  const { p, notation, kind } = question;
  const m = p.length;
  const lps = kmp.table(p, { convention: 'lps' });
  const fallBack = message('hint.fall-back');

  /** @param {number} i a column after the first */
  function firstStep(i) {
    const k = lps[i - 1];
    const position = i + notation.firstIndex;
    if (!k) return message('hint.step.no-border', { position });
    const [border, next] = [prefixOf(p, k), letter(p, k)];
    return kind === 'hidden-middle'
      ? message('hint.step.last', { border, next })
      : message('hint.step', { position, border, next });
  }

  /** @param {number} i the column to start the student on */
  function forTable(i) {
    const meaning = cellMeaning(notation);
    if (notation.id === 'z') return [meaning, message('hint.z', { m })];
    if (notation.isStrong)
      return [meaning, message(notation.cellOffset ? 'hint.strong' : 'hint.sp-prime')];
    return m > 1 ? [meaning, fallBack, firstStep(i)] : [meaning, fallBack];
  }

  const slideRule = message(notation.isStrong ? 'hint.slide.strong' : 'hint.slide');
  const firstFall = lps.findIndex((k, i) => i > 0 && lps[i - 1] > 0 && k <= lps[i - 1]);
  /** @type {Record<Kind, () => Message[]>} */
  const hints = {
    fill: () => forTable(firstFall < 0 ? m - 1 : firstFall),
    blanks: () => forTable(question.table.indexOf(null) - notation.cellOffset),
    next: () => forTable(m - 1),
    'hidden-middle': () => [message('hint.hidden-middle'), fallBack, firstStep(m - 1)],
    chain: () => [message('hint.chain'), fallBack, firstStep(m - 1)],
    borders: () => [message('hint.borders.both-ends'), message('hint.borders.overlap')],
    bound: () => [message('hint.bound.drop'), message('hint.bound.rise')],
    invent: () => [
      cellMeaning(notation),
      message('hint.invent.forced'),
      message('hint.invent.build'),
    ],
    shift: () => [
      message('hint.shift.idea'),
      message('hint.shift.matched', { read: piece(p, 0, question.matched, 'suffix') }),
    ],
    joined: () => [
      message('hint.joined.value', { value: m + notation.valueOffset }),
      message('hint.joined.index', { index: cellIndex(notation, 2 * m + 1) }),
    ],
    rotations: () => [
      message('hint.rotations.block', { m }),
      message('hint.rotations.period', { length: lps[m - 1], period: m - lps[m - 1], m }),
    ],
    comparisons: () => [message('hint.comparisons.again'), message('hint.comparisons.count')],
    counterexample: () => [
      message('hint.counterexample.read'),
      message('hint.counterexample.fault', { rule: wrongRule(question.mistake) }),
    ],
    alignments: () => [
      message('hint.alignments.start'),
      slideRule,
      message('hint.alignments.again'),
    ],
    slide: () => [cellMeaning(notation, true), slideRule, message('hint.slide.first')],
    resume: () => [
      message(notation.isStrong ? 'hint.resume.strong' : 'hint.resume'),
      message('hint.resume.matched', {
        read: piece(p, 0, question.matched, 'suffix'),
        cell: cellName(notation, question.matched),
      }),
    ],
    automaton: () => [message('hint.automaton.forward'), message('hint.automaton.copy')],
  };
  return hints[kind]();
}
