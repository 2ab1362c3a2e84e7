// Answering on one line, which the engine reads: a number, a list or a pattern.
import { refusal } from '../../engine/errors.js';
import { range } from '../../pictures/numbers.js';

/** @import { Form, FormMaker } from './types.js' */

/** @type {Form} */
const LINE = {
  type: 'line',
  read(draft) {
    if (!draft.join('').trim()) throw refusal('wrong-count', ['type-answer', {}]);
    return draft.join(' ');
  },
  labels: ['ui.answer'],
  printedLines: ['bank.answer'],
};

/** @type {FormMaker} */
export const numberForm = () => ({ ...LINE, bankLabels: ['bank.answer'] });

/**
 * A platform compares typed text sign by sign, so a bank asks for the list by ticks. Every list
 * either rises or falls, so its order says nothing more.
 * @param {import('../prepare.js').PreparedQuestion} question
 * @param {number} limit every number in the list is below it
 * @returns {Form}
 */
export const listForm = ({ answer }, limit) => ({
  ...LINE,
  bankBlanks() {
    const options = range(0, Math.max(limit, 2)).map(String);
    const rights = [answer].flat().map(String);
    return [{ type: 'ticks', options, accepted: options.filter((one) => rights.includes(one)) }];
  },
  bankLabels: ['bank.ticks'],
});

/** @type {FormMaker} */
export const patternForm = () => ({ ...LINE, isPattern: true });
