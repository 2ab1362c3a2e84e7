// Answering by picking any of the question's choices.
import { refusal } from '../../engine/errors.js';
import { message } from '../../messages/message.js';

/** @import { FormMaker } from './types.js' */

/** @type {FormMaker} */
export const choicesForm = ({ choices, answer }) => ({
  type: 'choices',
  choices: choices.map(String),
  read(draft) {
    const picked = draft.filter(Boolean);
    if (!picked.length) throw refusal('wrong-count', ['pick-one', {}]);
    return picked;
  },
  bankBlanks(_, translator) {
    const options = [message('bank.yes'), message('bank.no')].map((word) => translator.plain(word));
    return choices.map((choice) => {
      const right = options[[answer].flat().includes(choice) ? 0 : 1];
      return { type: 'yes-no', accepted: [right, right[0]], options };
    });
  },
});

/** @type {FormMaker} The engine reads picked numbers as it does a typed list. */
export function numberChoicesForm(question) {
  const form = choicesForm(question);
  return { ...form, read: (draft) => [form.read(draft)].flat().join(' ') };
}
