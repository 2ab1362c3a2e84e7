// From what one way of calling a search gave to a verdict.
import { message } from '../../messages/message.js';
import { textOf, within } from '../outline/tokens.js';
import { SEARCH_WORDS, setsOwnTask } from '../plan/choose.js';
import { pads } from '../plan/starts.js';
import { usageOf } from '../plan/usage.js';
import { holds } from '../source.js';
import { Unchecked } from '../unchecked.js';
import { varies } from './answers.js';
import { requireOwnFault } from './blame.js';
import { chosenReading, oddAnswer } from './readings.js';

/** @import { Manner, Run } from '../../engine/judge.js' */
/** @import { Outline, Routine } from '../outline/types.js' */
/** @import { Cells, Outcome } from '../output.js' */
/** @import { Entry, Context } from '../jobs.js' */
/** @import { Reading } from './answers.js' */
/** @import { Judged } from './readings.js' */

/**
 * @typedef {object} SearchFailure
 * @property {string} text
 * @property {string} pattern
 * @property {number[] | null} expected
 * @property {Cells | null} got
 * @property {Outcome} outcome
 */

/**
 * @typedef {object} SearchResult
 * @property {'right' | 'wrong' | 'crash' | 'timeout'} verdict
 * @property {Entry} entry
 * @property {number} tested
 * @property {Manner} [manner]
 * @property {Reading['source']} [source]
 * @property {SearchFailure} [failure]
 * @property {boolean} [givesMore] that depends on the strings, and was not judged
 * @property {Run[]} [beside] what a program prints for each pattern whatever the text, such as its table
 * @property {boolean} [isAfterOthers] it fails only after earlier calls
 * @property {Entry} [program] the program around a right function, if that is right too
 * @property {Unchecked} [programRefusal] why that program was not judged
 */

/** @type {(outline: Outline, routine: Routine) => boolean} */
function endsWithReturn({ blocks, tokens }, routine) {
  const last = blocks.find(([first]) => first && holds(routine, first))?.at(-1);
  return last !== undefined && within(tokens, last)[0]?.text === 'return';
}

/**
 * A returned answer that is right in one reading and a slip in another.
 * @param {Context} lab
 * @param {Entry} entry
 * @param {Judged} judged with no failures
 */
function doubtAbout({ plan: { outline, builder } }, { call, start }, { source, manner }) {
  if (source === 'printed') return undefined;
  const { name } = call.routine;
  const countsFromOne =
    start !== 'zero' ||
    call.reached.some((one) => pads(usageOf(outline, one))) ||
    builder?.writesFromOne;
  if (manner.base === 1 && manner.none !== 'zero' && !countsFromOne)
    return message('code.search.doubt.from-one', { name });
  const saysNothing = usageOf(outline, call.routine).returned.some((value) =>
    /^(?:None|null|undefined|[fF]alse)?$/.test(textOf(value)),
  );
  const fallsOff =
    manner.none === 'nothing' &&
    source === 'returned' &&
    !saysNothing &&
    !endsWithReturn(outline, call.routine);
  return fallsOff &&
    (manner.answer === 'first' || manner.answer === 'whether' || manner.answer === 'count')
    ? message('code.search.doubt.nothing', { name })
    : undefined;
}

/**
 * @param {Context} lab
 * @param {Entry} entry
 * @param {Outcome[]} outcomes smallest pair first
 * @param {{ isCallSure: boolean, isGlue?: boolean }} known the shape of a program's input is known
 *   from its table; its search function is right, so what is left may be another task
 * @returns {SearchResult}
 */
export function searchResultOf(lab, entry, outcomes, { isCallSure, isGlue }) {
  const { routine, isProgram } = entry.call;
  const { name } = routine;
  const compares = entry.call.reached.some(
    (one) => usageOf(lab.plan.outline, one).crossComparisons.length,
  );
  const isSure = isProgram ? isCallSure && compares && !isGlue : SEARCH_WORDS.test(name);
  const finished = outcomes.filter(({ ending }) => !ending);
  const nearest = finished.length ? chosenReading(lab, entry, finished, isSure) : undefined;
  const mayDiffer =
    setsOwnTask(name) || finished.some(({ printed = '' }) => /\blast\b/i.test(printed));
  const chosen = nearest?.failures && mayDiffer ? undefined : nearest;
  const wrong = typeof chosen?.first === 'number' ? finished[chosen.first] : undefined;
  const outcome = outcomes.find((one) => one.ending ?? one === wrong);
  const common = { entry, tested: outcomes.length, manner: chosen?.manner, source: chosen?.source };

  if (outcome && entry.call.lacksSetUp)
    throw new Unchecked(message('code.cannot-run', { name })).because(outcome);
  if (outcome?.ending && (chosen || isSure)) {
    requireOwnFault(outcomes, name, lab.isMicroPython);
    const { text = '', pattern, ending } = outcome;
    return {
      ...common,
      verdict: ending === 'hung' ? 'timeout' : 'crash',
      failure: { text, pattern, expected: null, got: null, outcome },
    };
  }
  if (!chosen) {
    const reason = message(
      isProgram && !isCallSure ? 'code.search.no-shape' : 'code.search.unclear',
    );
    throw new Unchecked(
      reason,
      ...(isProgram && !isCallSure ? [] : oddAnswer(lab, entry, finished)),
    ).because(outcome ?? {});
  }
  if (outcome) {
    const { text = '', pattern } = outcome;
    return {
      ...common,
      verdict: 'wrong',
      failure: {
        text,
        pattern,
        expected: chosen.expected,
        got: chosen.numbers[chosen.first ?? 0],
        outcome,
      },
    };
  }
  const doubt = doubtAbout(lab, entry, chosen);
  if (doubt) throw new Unchecked(doubt);
  const beside =
    chosen.rest?.flatMap((cells, n) =>
      cells.length ? { pattern: finished[n].pattern, cells } : [],
    ) ?? [];
  return {
    ...common,
    verdict: 'right',
    givesMore: chosen.givesMore,
    beside: isProgram && varies(beside.map(({ cells }) => cells)) ? beside : undefined,
  };
}
