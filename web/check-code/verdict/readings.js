// The engine judges each reading of a search's answers. This decides which to trust.
import { message } from '../../messages/message.js';
import { LIBRARY_NAMES } from '../plan/choose.js';
import { givenReadings, printedReadings, varies } from './answers.js';

/** @import { SearchJudgement } from '../../engine/judge.js' */
/** @import { Outcome } from '../output.js' */
/** @import { Entry, Context } from '../jobs.js' */
/** @import { Reading } from './answers.js' */

/** @typedef {Reading & SearchJudgement & { onMatches: number, onMisses: number }} Judged */

/**
 * Each reading with its judgement, and the share of the matches and the misses that it gets right.
 * @param {Context} lab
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

/** @type {(lab: Context, entry: Entry, finished: Outcome[]) => Judged[]} */
const allJudged = (lab, entry, finished) =>
  judgedReadings(
    lab,
    entry,
    finished,
    finished.length ? [...givenReadings(finished), ...printedReadings(finished)] : [],
  );

/**
 * How many of a trial's answers are right, at best.
 * @param {Context} lab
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
 * @param {Context} lab
 * @param {Entry} entry
 * @param {Outcome[]} finished
 * @param {boolean} isSure
 */
export function chosenReading(lab, entry, finished, isSure) {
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
  const holdsOther = telling.some(({ source, failures }) => failures && source !== chosen.source);
  const denies =
    chosen.source === 'printed' &&
    matching.some((n) => /not found|no match|[没未].*找到/i.test(finished[n].printed ?? ''));
  return {
    ...chosen,
    givesMore: Boolean(
      returnsOther ||
      holdsOther ||
      hasOddMatches ||
      denies ||
      (chosen.isPart && printed.some(isOddPart)),
    ),
  };
}

/**
 * The first answer that does not fit the nearest reading, for the student to look at.
 * @param {Context} lab
 * @param {Entry} entry
 * @param {Outcome[]} finished
 */
export function oddAnswer(lab, entry, finished) {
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
