// What to tell a student about the wrong rules.
import { list, message, paragraph } from '../../messages/message.js';

/** @import { Mistake, Slip } from '../../engine/names.js' */
/** @import { Block } from '../../pictures/types.js' */

/**
 * What someone who follows the rule does, as a phrase.
 * @param {Mistake} id
 */
export const wrongRule = (id) => message(`mistake.${id}.rule`);

/** @param {Mistake} id */
export const mistakeCure = (id) => message(`mistake.${id}.cure`);

/**
 * The wrong rules that fit, without guessing between them.
 * @param {Mistake[]} mistakes
 * @returns {Block[]}
 */
export function mistakeBlocks(mistakes) {
  if (mistakes.length < 2) {
    return mistakes.map((id) => [
      message('diagnosis.rule', { rule: wrongRule(id) }),
      mistakeCure(id),
    ]);
  }
  return [
    [message('diagnosis.several-rules')],
    {
      nested: mistakes.map((id) => [
        message('diagnosis.one-of-rules', { rule: wrongRule(id) }),
        mistakeCure(id),
      ]),
    },
  ];
}

/**
 * The slips that fit an answer about a search. Only one that fits alone gets its cure.
 * @param {Slip[]} slips
 * @param {'slip.fits' | 'slip.fits.shift'} [claim] in a list of shifts, only the first wrong one fits
 */
export const slipSentences = (slips, claim = 'slip.fits') =>
  paragraph(
    slips.length &&
      message(claim, {
        slips: list(
          slips.map((id) => message(`slip.${id}.rule`)),
          'bank.or',
          Infinity,
          'bank.or',
        ),
      }),
    slips.length === 1 && message(`slip.${slips[0]}.cure`),
  );
