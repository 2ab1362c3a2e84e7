// Pick the values that a cell can have, given one near it.
import { list, message } from '../../messages/message.js';
import { numberChoicesForm } from '../forms/choices.js';

/** @type {import('./types.js').QuestionKind} */
export const bound = {
  topic: 'puzzles',
  form: numberChoicesForm,
  prompt: ({ value, distance }, { table }) => ({
    ask: message(distance < 0 ? 'prompt.bound.before' : 'prompt.bound.after', {
      table,
      value,
      cells: Math.abs(distance),
    }),
  }),
  hints: () => [message('hint.bound.drop'), message('hint.bound.rise')],
  feedback({ value, distance, answer }) {
    const values = { limit: value + distance, possible: list(/** @type {number[]} */ (answer)) };
    const reach = message(distance < 0 ? 'feedback.bound.least' : 'feedback.bound.most', values);
    return { blocks: [[message('feedback.bound'), reach]] };
  },
};
