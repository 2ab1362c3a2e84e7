// Pick a string's borders.
import { message } from '../../messages/message.js';
import { borderChain } from '../../pictures/cards.js';
import { prefixOf, wholeString } from '../../pictures/pieces.js';
import { introduced } from '../diagnosis/lead.js';
import { mistakeBlocks } from '../diagnosis/mistakes.js';
import { overlayPicture, proofBlocks } from '../diagnosis/proof.js';
import { choicesForm } from '../forms/choices.js';

/** @type {import('./types.js').QuestionKind} */
export const borders = {
  topic: 'table',
  form: choicesForm,
  namesNoTable: true,
  prompt: (_, { whole }) => ({ ask: message('prompt.borders', { whole }) }),
  hints: () => [message('hint.borders.both-ends'), message('hint.borders.overlap')],
  feedback({ p, notation, pattern, choices, answer }, mark, kmp) {
    const rights = /** @type {string[]} */ (answer);
    const picked = mark.values.map((choice) => `${choices[choice]}`);
    const [wrong, missed] = [
      picked.find((choice) => !rights.includes(choice)),
      rights.find((border) => !picked.includes(border)),
    ].map((choice) => (choice ? kmp.characters(choice) : undefined));
    const m = p.length;
    const blocks = [];
    if (wrong) {
      const offset = kmp.table(p, { convention: 'z' })[m - wrong.length];
      const kind = wrong.length === m ? 'not-proper' : 'not-a-border';
      blocks.push(
        ...introduced(
          message('feedback.borders.picked', { choice: wholeString(wrong) }),
          proofBlocks(p, notation, { kind, prefix: m, claimed: wrong.length, actual: 0, offset }),
        ),
      );
    } else if (missed && picked.length) {
      blocks.push(
        [message('feedback.borders.missed', { border: prefixOf(p, missed.length) })],
        overlayPicture(p, notation, m, missed.length),
      );
    }
    return {
      blocks: [...blocks, ...borderChain(kmp, p, notation), ...mistakeBlocks(mark.mistakes)],
      replay: { pattern, length: m },
    };
  },
};
