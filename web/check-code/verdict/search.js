// The verdict on one search, from the task and what it gave.
import { message } from '../../messages/message.js';
import { LIBRARY_NAMES, hasPositions } from '../task.js';
import { Unchecked } from '../unchecked.js';
import { readingsOf } from './answers.js';
import { ENDINGS, excuseFor, fairOutcomes } from './outcomes.js';

/** @import { Engine } from '../../engine/engine.js' */
/** @import { Manner, Manners, SearchJudgement } from '../../engine/judge.js' */
/** @import { Outcome } from '../output.js' */
/** @import { Task, TaskId } from '../task.js' */
/** @import { Reading } from './answers.js' */
/** @import { SearchPart, SearchRuns } from './types.js' */

/** @typedef {Reading & SearchJudgement & { rightMisses: number, misses: number }} Judged */

const COUNT_AND_LIST = /** @type {const} */ (['count-then-every', 'every-then-count']);
/** @type {Partial<Record<TaskId, Manner['answer'][]>>} */
const ANSWERS = {
  first: ['first'],
  all: ['every', ...COUNT_AND_LIST],
  count: ['count', ...COUNT_AND_LIST],
  contains: ['whether'],
};
const NOT_FOUND = /not found|no match|[没未].*找到/i;

/** @type {(manner: Manner) => TaskId} */
export const taskOf = ({ answer }) =>
  answer === 'first' || answer === 'count' ? answer : answer === 'whether' ? 'contains' : 'all';

/**
 * The ways of answering that do a task. With none stated, any does.
 * @param {Task} task
 * @returns {Manners}
 */
const mannersFor = ({ id, from }) =>
  id
    ? { answers: ANSWERS[id], bases: hasPositions(id) ? [from ?? 0] : [0, 1], needsOverlaps: true }
    : { bases: from === undefined ? [0, 1] : [from] };

/**
 * Each reading with its judgement, the best first. One that leaves nothing out wins a tie.
 * @param {Engine} kmp
 * @param {Outcome[]} finished
 * @param {Reading[]} readings
 * @param {Manners} manners
 * @returns {Judged[]}
 */
export function judgeReadings(kmp, finished, readings, manners) {
  // A reading that a slip explains comes after one that is right, and before any other.
  const rank = (/** @type {Judged} */ { failures, slips }) => (slips.length ? 0.5 : failures);
  return readings
    .map((reading) => {
      const runs = finished.map(({ text = '', pattern }, n) => ({
        text,
        pattern,
        answer: reading.numbers[n],
      }));
      const found = kmp.judgeSearch(runs, { answers: reading.answers, ...manners });
      const misses = runs.length - found.matching;
      const rightMisses = runs.length - found.failures - found.rightMatching;
      return { ...reading, ...found, misses, rightMisses };
    })
    .filter((one) => !one.isLossy || rank(one) < 1)
    .sort((a, b) => rank(a) - rank(b));
}

/**
 * Whether numbers that fail are surely the answer, and not a right one in a form that we do not know.
 * @param {Judged} judged
 * @param {Outcome[]} finished
 * @param {SearchRuns} runs
 */
function isSurelyTheAnswer(judged, finished, { isProgram, prints }) {
  const { source, numbers, slips, isScalar, isConstant, rightMisses, rightMatching } = judged;
  const [first, expected] = [judged.first ?? 0, judged.expected ?? []];
  const got = numbers[first];
  if (got.includes(null)) return false;
  if (isScalar || slips.length) return true;
  // A number for each letter of a string is a row of marks or lengths, and no list of positions.
  const isRow = /** @type {const} */ (['text', 'pattern']).some((string) =>
    finished.every((outcome, n) => numbers[n].length === outcome[string]?.length),
  );
  if (source !== 'printed') return isConstant || (rightMisses > 0 && !isRow);
  if (isConstant) return isProgram || prints;
  const runTogether = expected.length > 1 && `${got}` === `${Number(expected.join(''))}`;
  if (runTogether) return false;
  // Numbers to spare may be a match's end, or a label, unless an earlier match came without them.
  const hasNoneToSpare =
    got.length <= expected.length - Number(judged.manner.answer.includes('then'));
  const hasShownForm = finished
    .slice(0, first)
    .some(({ text = '', pattern }) => text.includes(pattern));
  return (
    (judged.isBare && hasNoneToSpare) ||
    (rightMisses > 0 && rightMatching > 0 && (hasNoneToSpare || hasShownForm))
  );
}

/**
 * Whether the code gives a second answer that disagrees with its right one: a wrong total, a
 * slipped copy of its matches, or "not found" after one.
 * @param {Engine} kmp
 * @param {Outcome[]} finished
 * @param {Reading[]} readings
 * @param {Judged} right
 */
function contradictsItself(kmp, finished, readings, { source, label }) {
  const apart = readings.filter((one) => one.source !== source || (label && one.label));
  const rivals = judgeReadings(kmp, finished, apart, {});
  const fitting = rivals.filter(({ failures }) => !failures);
  const isWrongAnswer = (/** @type {Judged} */ one) =>
    !fitting.some(
      (other) => other.source === one.source && (!other.label || other.label === one.label),
    ) &&
    (one.manner.none === 'nothing'
      ? one.slips.length && one.source !== source
      : one.rightMisses === one.misses);
  const denies = (/** @type {Outcome} */ { text = '', pattern, printed = '' }) =>
    text.includes(pattern) && NOT_FOUND.test(printed);
  return rivals.some(isWrongAnswer) || (source === 'printed' && finished.some(denies));
}

/**
 * An error may be its way to say that there is no match. C++ does not tell the line.
 * @param {SearchRuns} runs
 * @param {Outcome} outcome
 */
function thrownOnPurpose({ throwsOn = [] }, outcome) {
  const { text = '', pattern, ending, line, detail } = outcome;
  const isThrown =
    ending === 'crashed' && throwsOn.some((one) => one === line || detail === 'exception');
  return isThrown && !text.includes(pattern)
    ? new Unchecked(message('code.search.throws', { text, pattern })).because(outcome)
    : undefined;
}

/**
 * A library's name states the task, if the function has that library's form.
 * @param {Task} task
 * @param {SearchRuns} runs
 */
export const isStatedByName = ({ id, from }, { name, entry, short }) =>
  !id &&
  !from &&
  LIBRARY_NAMES.test(name) &&
  (entry?.start ?? 'zero') === 'zero' &&
  short.some(({ returned }) => typeof returned === 'number');

/**
 * @param {Outcome[]} finished
 * @param {Judged} right
 * @returns {Outcome[]}
 */
function printedTables(finished, { rest = [] }) {
  const tables = rest.flatMap((returned, n) =>
    returned.length ? { pattern: finished[n].pattern, returned } : [],
  );
  return [...new Map(tables.map((one) => [one.pattern, one])).values()].sort(
    (a, b) => a.pattern.length - b.pattern.length,
  );
}

/**
 * @param {Engine} kmp
 * @param {Task} task
 * @param {SearchRuns} runs
 * @returns {SearchPart}
 */
export function judgeSearch(kmp, task, runs) {
  /** @type {SearchPart} */
  const part = { about: 'search', runs, verdict: 'unchecked', task: task.id };
  if (runs.refusal) return { ...part, why: runs.refusal };
  const outcomes = fairOutcomes(runs);
  const finished = outcomes.filter(({ ending }) => !ending);
  const readings = readingsOf(finished, runs);
  const isNamed = isStatedByName(task, runs);
  const stated = isNamed ? 'first' : task.id;
  /** @type {Manners} */
  const manners = isNamed
    ? { ...mannersFor({ id: 'first' }), nones: ['minus-one'] }
    : mannersFor(task);
  const [best] = /** @type {(Judged | undefined)[]} */ (
    judgeReadings(kmp, finished, readings, manners)
  );
  Object.assign(part, {
    task: stated,
    manner: best?.manner,
    source: best?.source,
    tested: outcomes.length,
  });

  const wrong = best?.failures ? finished[best.first ?? 0] : undefined;
  // Two answers for the same strings cannot both be right, whatever the task.
  const isSure =
    best &&
    wrong &&
    (runs.again.includes(wrong) || (stated && isSurelyTheAnswer(best, finished, runs)));
  const outcome = outcomes.find((one) => one.ending ?? (isSure && one === wrong)) ?? wrong;
  if (outcome) {
    const isAgain = runs.again.includes(outcome);
    const why = thrownOnPurpose(runs, outcome) ?? excuseFor(runs, outcome);
    if (why) return { ...part, why };
    if (outcome.ending)
      return {
        ...part,
        outcome,
        isAgain,
        verdict: stated || !runs.isHelper ? ENDINGS[outcome.ending] : 'unchecked',
      };
    const [nearest] = stated ? judgeReadings(kmp, finished, readings, {}) : [];
    return {
      ...part,
      verdict: isSure ? 'wrong' : 'unchecked',
      outcome,
      isAgain,
      expected: isSure ? best.expected : null,
      got: best?.numbers[best.first ?? 0],
      slip: best?.slips.length === 1 ? best.slips[0] : undefined,
      rightAs: nearest && !nearest.failures ? nearest.manner : undefined,
    };
  }
  if (runs.cutShort || !best)
    return { ...part, why: new Unchecked(runs.cutShort ?? message('code.search.prints-much')) };
  if (contradictsItself(kmp, finished, readings, best))
    return { ...part, why: new Unchecked(message('code.search.two-answers')) };
  return {
    ...part,
    verdict: 'right',
    task: stated ?? taskOf(best.manner),
    tables: printedTables(finished, best),
  };
}
