// From what one way of calling a search gave to a verdict. The engine judges each reading of the
// answers; this decides which to trust.
import { message } from '../../messages/message.js';
import { textOf, within } from '../outline/tokens.js';
import { LIBRARY_NAMES, SEARCH_WORDS, setsOwnTask } from '../plan/choose.js';
import { pads } from '../plan/starts.js';
import { usageOf } from '../plan/usage.js';
import { holds } from '../source.js';
import { Unchecked } from '../unchecked.js';
import { givenReadings, printedReadings, varies } from './answers.js';
import { requireOwnFault } from './blame.js';

/** @import { Manner, Run, SearchJudgement } from '../../engine/judge.js' */
/** @import { Outline, Routine } from '../outline/types.js' */
/** @import { Cells, Outcome } from '../output.js' */
/** @import { Entry, Lab } from '../ways.js' */
/** @import { Reading } from './answers.js' */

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

/** @typedef {Reading & SearchJudgement & { onMatches: number, onMisses: number }} Judged */

/**
 * Each reading with its judgement, and the share of the matches and the misses that it gets right.
 * @param {Lab} lab
 * @param {Entry} entry
 * @param {Outcome[]} finished
 * @param {Reading[]} readings
 * @returns {Judged[]}
 */
function judgedReadings({ kmp }, { call, start }, finished, readings) {
  return readings.map((reading) => {
    const isLibrary =
      LIBRARY_NAMES.test(call.routine.name) &&
      start === 'zero' &&
      reading.answers?.includes('first');
    const runs = finished.map(({ text = '', pattern }, n) => ({
      text,
      pattern,
      answer: reading.numbers[n],
    }));
    const found = kmp.judgeSearch(
      runs,
      isLibrary
        ? { answers: ['first'], nones: ['minus-one'], bases: [0] }
        : { answers: reading.answers },
    );
    const rightMisses = runs.length - found.failures - found.rightMatching;
    return {
      ...reading,
      ...found,
      onMatches: found.rightMatching / found.matching || 0,
      onMisses: rightMisses / (runs.length - found.matching) || 0,
    };
  });
}

/** @type {(lab: Lab, entry: Entry, finished: Outcome[]) => Judged[]} */
const allJudged = (lab, entry, finished) =>
  judgedReadings(
    lab,
    entry,
    finished,
    finished.length ? [...givenReadings(finished), ...printedReadings(finished)] : [],
  );

/**
 * How many of a trial's answers are right, at best.
 * @param {Lab} lab
 * @param {Entry} entry
 * @param {Outcome[]} outcomes
 */
export function trialMerit(lab, entry, outcomes) {
  const finished = outcomes.filter(({ ending }) => !ending);
  const judged = allJudged(lab, entry, finished);
  return (
    finished.length / 100 +
    Math.max(
      0,
      ...judged.map(({ failures, rightMatching }) => finished.length - failures + rightMatching),
    )
  );
}

/** @type {(outline: Outline, routine: Routine) => boolean} */
function endsWithReturn({ blocks, tokens }, routine) {
  const last = blocks.find(([first]) => first && holds(routine, first))?.at(-1);
  return last !== undefined && within(tokens, last)[0]?.text === 'return';
}

/**
 * A returned answer that is right in one reading and a slip in another.
 * @param {Lab} lab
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
 * Whether a reading that fails is near enough to a search that it must be meant as one.
 * @param {Judged} judged
 * @param {boolean} isSure that the code is a search, and was called rightly
 */
function isMeant({ onMatches, onMisses, isPart, numbers, first, expected }, isSure) {
  if (!isSure || isPart) return onMatches >= 0.7 && onMisses >= 0.9;
  // Matches may be given in a form that we do not know, such as pairs of start and end.
  const got = numbers[first ?? 0];
  const isInKnownForm =
    onMatches >= 0.1 || (!got.includes(null) && got.length <= Math.max(1, expected?.length ?? 0));
  return (
    isInKnownForm && (Math.max(onMatches, onMisses) >= 0.9 || Math.min(onMatches, onMisses) >= 0.4)
  );
}

/**
 * The reading to go by: a wrong one that is plainly meant as the answer, or else a right one.
 * @param {Lab} lab
 * @param {Entry} entry
 * @param {Outcome[]} finished
 * @param {boolean} isSure
 */
function chosenReading(lab, entry, finished, isSure) {
  const [given, printed] = [givenReadings(finished), printedReadings(finished)].map((readings) =>
    judgedReadings(lab, entry, finished, readings).sort((a, b) => a.failures - b.failures),
  );
  // A function that prints its answer may return 0 whatever happens.
  const telling = given.filter(({ numbers }) => varies(numbers) || !printed.length);
  const [main, other] = telling.length ? [telling, printed] : [printed, []];
  const isRight = (/** @type {Judged} */ { failures, matching }) => !failures && matching > 0;
  /** @type {(readings: Judged[], isSure: boolean) => Judged | undefined} */
  const verdictIn = (readings, isSure) =>
    readings.find((one) => isRight(one) && !one.isPart) ??
    readings.find(
      (one) => one.failures && one.isPart && isMeant(one, false) && one.onMatches > 0.9,
    ) ??
    readings.find(isRight) ??
    readings.find((one) => isMeant(one, isSure));
  const [first, second] = [verdictIn(main, isSure), verdictIn(other, false)];
  // What a function returns beside a right printed answer may be something else, such as its steps.
  const returnsOther = second && !second.failures && !(first && isMeant(first, false));
  const chosen =
    returnsOther || (second?.failures && !first?.failures) ? second : (first ?? second);
  if (!chosen) return undefined;

  const matching = finished.flatMap(({ text = '', pattern }, n) =>
    text.includes(pattern) ? n : [],
  );
  const isOddPart = (/** @type {Judged} */ { isPart, failures, numbers }) =>
    isPart && failures && varies(numbers) && matching.some((n) => numbers[n].length);
  const hasOddMatches =
    !second && other.some(({ onMisses, manner }) => onMisses === 1 && manner.none === 'nothing');
  const denies =
    chosen.source === 'printed' &&
    matching.some((n) => /not found|no match|[没未].*找到/i.test(finished[n].printed ?? ''));
  return {
    ...chosen,
    givesMore: Boolean(
      returnsOther || hasOddMatches || denies || (chosen.isPart && printed.some(isOddPart)),
    ),
  };
}

/**
 * The first answer that does not fit the nearest reading, for the student to look at.
 * @param {Lab} lab
 * @param {Entry} entry
 * @param {Outcome[]} finished
 */
function oddAnswer(lab, entry, finished) {
  const [nearest] = allJudged(lab, entry, finished).sort((a, b) => a.failures - b.failures);
  if (typeof nearest?.first !== 'number' || nearest.numbers[nearest.first].includes(null))
    return [];
  const { text = '', pattern } = finished[nearest.first];
  const numbers = nearest.numbers[nearest.first];
  const written = numbers.length
    ? message('code.name', { name: numbers.join(' ') })
    : message('code.search.nothing');
  const got =
    `${nearest.answers}` === 'whether'
      ? message('code.search.whether', { isFound: numbers[0] === 1 })
      : written;
  return [message('code.search.example', { text, pattern, got })];
}

/**
 * @param {Lab} lab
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
