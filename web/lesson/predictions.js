// "Ask me first": what will this comparison lead to? The right choice is read from the next step.
import { cellName } from './conventions.js';
import { letter, say } from './sentence.js';
import { stepAt } from './steps.js';

/** @import { SearchLesson } from './search-lesson.js' */
/** @import { Sentence } from './sentence.js' */
/** @import { TableLesson } from './table-lesson.js' */

/** @typedef {{ prompt: Sentence, choices: string[], right: string }} Prediction */

/**
 * The different numbers in a range, ascending, so that the order gives nothing away.
 * @param {number[]} numbers
 * @param {number} low
 * @param {number} high
 */
const among = (numbers, low, high) =>
  [...new Set(numbers)].filter((n) => n >= low && n <= high).sort((a, b) => a - b);

/**
 * @param {TableLesson} lesson
 * @param {number} n a comparison
 * @returns {Prediction}
 */
export function tablePrediction({ p, convention, plain, trace, firstPass, border }, n) {
  const { kind, i, k } = stepAt(trace, n);
  const pair = say`${letter(p, i)} is about to be compared with ${letter(p, k)}.`;
  if (n >= firstPass) {
    const choices = [
      `Different: keep ${k + plain.add}`,
      `Same: ${k || plain.lead ? `copy ${cellName(convention, k)}` : 'write 0'}`,
    ];
    const prompt = say`${pair} What happens to ${cellName(convention, i)}?`;
    return { prompt, choices, right: choices[kind === 'match' ? 1 : 0] };
  }
  const grow = `Grow to ${k + 1}`;
  const fall = (/** @type {number} */ length) => (k ? `Fall back to ${length}` : 'Stay at 0');
  const next = stepAt(trace, n + 1).k;
  // The wrong choices are where the common mistakes lead.
  const lengths = k ? among([0, border(k), k - 1, border(k + 1)], 0, k - 1) : [0];
  return {
    prompt: say`The border has length ${k}, and ${pair} What does the length do next?`,
    choices: [grow, ...lengths.map(fall)],
    right: kind === 'match' ? grow : fall(next),
  };
}

/**
 * @param {SearchLesson} lesson
 * @param {number} n a comparison
 * @returns {Prediction}
 */
export function searchPrediction(lesson, n) {
  const { p, t, trace } = lesson;
  const { kind, i, k } = stepAt(trace(), n);
  const stay = 'Stay put';
  const slide = (/** @type {number} */ by) => `Slide by ${by}`;
  const by = lesson.slideAfter(k);
  return {
    prompt: say`With ${k} matched, ${letter(t, i)} in the text is about to be compared with ${letter(p, k)}. What does the pattern do next?`,
    choices: [stay, ...among([1, by, k - by, k, k + 1], 1, k + 1).map(slide)],
    right: kind === 'match' ? stay : slide(by),
  };
}
