// Count a string's rotations from its period.
import { message } from '../../messages/message.js';
import { rotationRows } from '../../pictures/cards.js';
import { numberForm } from '../forms/line.js';

/** @type {import('./types.js').QuestionKind} */
export const rotations = {
  topic: 'uses',
  form: numberForm,
  namesNoTable: true,
  prompt: ({ p }, { whole }) => ({ ask: message('prompt.rotations', { m: p.length, whole }) }),
  hints({ p }, kmp) {
    const m = p.length;
    const length = kmp.table(p, { convention: 'lps' })[m - 1];
    return [
      message('hint.rotations.block', { m }),
      message('hint.rotations.period', { length, period: m - length, m }),
    ];
  },
  feedback: ({ p }, _, kmp) => ({ blocks: rotationRows(kmp, p) }),
};
