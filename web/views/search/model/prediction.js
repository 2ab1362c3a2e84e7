// "Ask me first" in a search.
import { message, paragraph } from '../../../messages/message.js';
import { runPrediction } from './automaton-run.js';
import { distinctBetween } from '../../../pictures/numbers.js';
import { letter } from '../../../pictures/pieces.js';
import { stepAt } from '../../../pictures/steps.js';

/** @import { Prediction } from '../../../pictures/types.js' */
/** @import { WorkedSearch } from '../../../pictures/search/worked.js' */

/**
 * The choices are the same whatever the comparison gives, so they give nothing away.
 * @param {WorkedSearch} worked
 * @param {number} n a comparison
 * @returns {Prediction}
 */
export function searchPrediction(worked, n) {
  if (worked.moves) return runPrediction(worked, n);
  const { p, t, trace, stop, slideAfter } = worked;
  const { kind, i, k } = stepAt(trace(), n);
  const afterMismatch = slideAfter(k);
  // A match of the last character completes the pattern, which then slides on or stops.
  const isLast = k + 1 === p.length;
  const mayStop = isLast && stop === 'first';
  const afterMatch = isLast && !mayStop ? slideAfter(p.length) : 0;
  const slides = distinctBetween(
    [1, afterMismatch, k - afterMismatch, k, k + 1, afterMatch],
    1,
    k + 1,
  );
  return {
    prompt: paragraph(
      message('predict.search', { matched: k, read: letter(t, i), next: letter(p, k) }),
    ),
    choices: [
      message(mayStop ? 'predict.stop' : 'predict.stay'),
      ...slides.map((distance) => message('predict.slide', { distance })),
    ],
    right: 1 + slides.indexOf(kind === 'match' ? afterMatch : afterMismatch),
  };
}
