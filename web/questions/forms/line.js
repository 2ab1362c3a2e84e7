// Answering on one line, which the engine reads: a number, a list or a pattern.
import { refusal } from '../../engine/errors.js';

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

/** @type {FormMaker} */
export const listForm = ({ answer }) => ({
  ...LINE,
  bankBlanks() {
    const spellings = [' ', ', ', ','].map((separator) => [answer].flat().join(separator));
    return [{ type: 'text', accepted: [...new Set(spellings)] }];
  },
  bankLabels: ['bank.numbers'],
});

/** @type {FormMaker} */
export const patternForm = () => ({ ...LINE, isPattern: true });
