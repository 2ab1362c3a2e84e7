// A question's score, as it is kept and as it is shown. Both come from here, so they agree.
import { message } from '../../../messages/message.js';

/**
 * Two decimals keep a long round within SCORM's limit. Only a right answer rounds to 1, and only
 * one with nothing right to 0.
 * @param {number} score
 */
export const roundedScore = (score) =>
  score === 0 || score === 1
    ? score
    : Math.max(0.01, Math.min(0.99, Math.round(score * 100) / 100));

/** @param {number} score */
export function verdictFor(score) {
  if (score === 0 || score === 1) return message(score ? 'verdict.right' : 'verdict.wrong');
  return message('verdict.partly', { score: roundedScore(score) });
}

/**
 * The same in a word or two, for a summary.
 * @param {number} score
 */
export function resultFor(score) {
  if (score === 0 || score === 1) return message(score ? 'result.right' : 'result.wrong');
  return message('result.partly', { score: roundedScore(score) });
}
