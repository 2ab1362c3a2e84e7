// The hints and feedback that the kinds about a sliding pattern share.
import { message } from '../messages/message.js';
import { slideFormula, tableSays } from '../pictures/search/sentences.js';
import { workedSearch } from '../pictures/search/worked.js';

/** @import { Engine } from '../engine/engine.js' */
/** @import { WorkedSearch } from '../pictures/search/worked.js' */
/** @import { PreparedQuestion } from './prepare.js' */

/** @param {PreparedQuestion} question */
export const slideHint = ({ notation }) =>
  message(notation.isStrong ? 'hint.slide.strong' : 'hint.slide');

/**
 * @param {Engine} kmp
 * @param {PreparedQuestion} question
 */
export const searchOf = (kmp, { p, t, notation, stop = 'end' }) =>
  workedSearch(kmp, p, t, {
    convention: notation.id,
    name: notation.name,
    method: notation.isStrong ? 'strong' : 'kmp',
    stop,
  });

/**
 * Why the pattern slides as far as it does with `matched` characters matched.
 * @param {WorkedSearch} worked
 * @param {number} matched
 */
export const slideReason = (worked, matched) =>
  matched
    ? [
        tableSays(worked, matched),
        message('feedback.slide', {
          matched,
          formula: slideFormula(worked.convention, matched, worked.links[matched]),
        }),
      ]
    : [message('feedback.slide.first')];
