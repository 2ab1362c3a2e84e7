// The learner is the computer for a few columns, and chooses each move of the loop.
import { message, paragraph } from '../../../../messages/message.js';
import { fallbackCell, hasSentinel, valueSense } from '../../../../pictures/conventions.js';
import { tableListing } from '../../../../pictures/listings/table.js';
import { range } from '../../../../pictures/numbers.js';
import { letter, prefixOf } from '../../../../pictures/pieces.js';
import { isComparison, stepAt } from '../../../../pictures/steps.js';
import { tableFrame } from '../../../../pictures/table/frame.js';
import { listingState } from '../../../../pictures/table/listing-state.js';
import { GO_ON } from './overlap.js';

/** @import { Step } from '../../../../engine/trace.js' */
/** @import { Chapter, Subject } from './types.js' */

const [GROW, FALL, RESET, KEEP] = [0, 1, 2, 3];
const COLUMNS = 4;

/**
 * The steps of the last column that falls back, and of the few before it.
 * @param {Subject} subject
 */
function stepsOf({ trace, stepsFor }) {
  const last = [...trace].findLast(({ kind }) => kind === 'fallback')?.i;
  if (!last) return [];
  const [first] = stepsFor(Math.max(2, last + 2 - COLUMNS), false);
  return range(first, stepsFor(last + 1, false)[1] + 1);
}

/**
 * A listing with a sentinel falls back from length 0 too, and then adds 1.
 * @param {Subject} subject
 * @param {Step} step
 */
function rightChoice({ plain }, step) {
  if (!isComparison(step)) return GO_ON;
  if (step.kind === 'match') return GROW;
  return step.k || hasSentinel(plain) ? FALL : KEEP;
}

/**
 * @param {Subject} subject
 * @param {Step} step
 * @param {number} choice a wrong one
 */
function objection({ p, plain, border }, { kind, i, k }, choice) {
  const pair = { next: letter(p, k), newest: letter(p, i) };
  if (kind === 'match') return message('learn.code.equal', pair);
  if (choice === GROW) return message('learn.code.different', pair);
  if (choice === RESET) return message('learn.code.skips', { border: prefixOf(p, border(k)) });
  if (k) return message('learn.code.too-soon', { failed: prefixOf(p, k) });
  return message('learn.code.stops', { value: plain.valueOffset });
}

/**
 * Starting again is offered only where it differs from falling back, and keeping k only in a listing
 * that ever does.
 * @param {Subject} subject
 * @param {Step} step
 */
function choicesAt({ plain, border }, { k }) {
  const reset = { choice: RESET, label: message('learn.code.reset', { value: plain.valueOffset }) };
  return [
    { choice: GROW, label: message('learn.code.grow') },
    { choice: FALL, label: message('learn.code.fall', { cell: fallbackCell(plain, 'k') }) },
    ...(k && border(k) ? [reset] : []),
    ...(hasSentinel(plain) ? [] : [{ choice: KEEP, label: message('learn.code.keep') }]),
  ];
}

/**
 * @param {Subject} subject
 * @param {string} [litTag]
 */
function listingAt({ plain }, litTag) {
  const [start, loop, ...body] = tableListing(plain);
  const comment = message('learn.code.length', { pattern: plain.patternName });
  const text = body.find(({ tag }) => tag === litTag)?.text;
  return {
    listing: { lines: [start, { ...loop, comment }, ...body], lit: [litTag] },
    seen: text ? message('learn.seen.line', { text }) : [],
  };
}

/** @type {Chapter} */
export const code = {
  example: 'aabaaa',
  suits: (subject) => stepsOf(subject).length > 0,
  asksLast: true,

  after(subject, work, { choice }) {
    const steps = stepsOf(subject);
    if (work.step === steps.length - 1) return work;
    return choice === rightChoice(subject, stepAt(subject.trace, steps[work.step]))
      ? { tried: [], step: work.step + 1 }
      : { ...work, choice };
  },

  page(subject, work) {
    const { p, plain, trace } = subject;
    const { indexName, patternName, firstIndex, valueOffset } = plain;
    const steps = stepsOf(subject);
    const n = steps[work.step];
    const step = stepAt(trace, n);
    const { i, k } = step;
    const isAsking = isComparison(step);
    const isDone = work.step === steps.length - 1;
    const { picture, sentence } = tableFrame(subject, n, isAsking);
    const variables = { name: indexName, index: i + firstIndex, k: k + valueOffset };
    const page = {
      intro: [message('learn.code.intro', { pattern: patternName })],
      isIntroRead: work.step > 0 || work.choice !== undefined,
      picture,
      answer: isDone ? undefined : { choice: rightChoice(subject, step) },
    };
    if (isAsking) {
      return {
        ...page,
        task: message('learn.code.task', {
          ...variables,
          inPrefix: `${patternName}[${k + firstIndex}]`,
          next: letter(p, k),
          atEnd: `${patternName}[${i + firstIndex}]`,
          newest: letter(p, i),
        }),
        ...listingAt(subject, 'while'),
        choices: choicesAt(subject, step),
        reply:
          work.choice === undefined
            ? paragraph(
                !work.step &&
                  message('learn.code.names', { name: indexName, holds: valueSense(plain) }),
              )
            : [objection(subject, step, work.choice)],
      };
    }
    const passedSentinel = step.kind === 'write' && !k && hasSentinel(plain);
    return {
      ...page,
      task: passedSentinel
        ? message('learn.code.sentinel', { value: valueOffset, below: valueOffset - 1 })
        : message('learn.code.now', variables),
      ...listingAt(subject, listingState(subject, n).tag),
      choices: isDone ? undefined : [{ choice: GO_ON, label: message('learn.go-on') }],
      reply: paragraph(message('learn.right'), sentence, isDone && message('learn.code.done')),
    };
  },
};
