// Feedback leads with one paragraph and its picture. The rest waits until it is asked for.

/** @import { Message } from '../../messages/message.js' */
/** @import { Block } from '../../pictures/types.js' */

/**
 * Puts a sentence in front of the first paragraph, so that it leads with that.
 * @param {Message} sentence
 * @param {Block[]} blocks the first is a paragraph
 * @returns {Block[]}
 */
export const introduced = (sentence, [first, ...rest]) => [
  [sentence, .../** @type {Message[]} */ (first)],
  ...rest,
];

/** @param {Block[]} blocks */
export function splitLead(blocks) {
  const second = blocks[1];
  const length = second && !Array.isArray(second) && !('nested' in second) ? 2 : 1;
  return { lead: blocks.slice(0, length), rest: blocks.slice(length) };
}
