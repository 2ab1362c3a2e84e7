// What in an instructor's list may not be meant as part of a pattern. It is asked about, since a
// question on "1. abab" would have a key that nobody wanted.
import { likelyText } from '../answers/likely-text.js';
import { shortened } from '../engine/errors.js';
import { InputError } from '../messages/errors.js';
import { message } from '../messages/message.js';

/** A refusal that the instructor can overrule, by saying that every character is meant. */
export class DoubtfulList extends InputError {}

/** In UTF-16 units. */
const LONGEST_EXAMINED = 1000;

/** Each is taken off in turn. */
const DRESSINGS = [
  // A terminal's colours, and HTML
  /\p{Cc}\[[\d;]*m|<\/?(?:b|i|u|p|em|strong|code|span|li|td|br)>|&nbsp;/gu,
  // A second line or column
  /\p{Cc}.*/su,
  // A bullet, or a task's box
  /^(?:[-*+>–—#]+\s+(?:\[[ x]\]\s+)?|[•·◦▪①-⑳]\s*)/u,
  // 1. or (2) or 3、 or Q4: or b) or iv.
  /^(?:(?:\p{L}{1,8} ?)?[(（]?\d{1,3}(?:[.):]\s+|[.):](?=\D)|[、．）：]\s*)|\d{1,3}\s+(?=\D\S)|\(?(?:[a-z]|[ivx]{2,4})[.)]\s+)/iu,
  // A remark after the pattern
  /\s+(?:[(（][^()（）]*[)）]|(?:#|\/\/)\s.*)$/,
  // What separated it from the next
  /[,;，；、]$/,
  // Bold type
  /^\*\*|\*\*$/g,
];
const STRAY_QUOTES = /^["'“”‘’「」]+|["'“”‘’「」]+$/g;

/**
 * The string that a line or a cell probably means, or undefined if it is what was typed.
 * @param {string} typed
 */
export function likelyEntry(typed) {
  const text = typed.trim();
  // Anything longer is refused for its length.
  if (text.length > LONGEST_EXAMINED) return undefined;
  const bare = DRESSINGS.reduce((left, dressing) => left.replace(dressing, '') || left, text);
  const likely = likelyText(bare) ?? (bare.replace(STRAY_QUOTES, '') || bare);
  return likely === text ? undefined : likely;
}

/**
 * @param {number} line
 * @param {string} typed a pattern or a text
 */
export function refuseDressing(line, typed) {
  const likely = likelyEntry(typed);
  if (!likely) return;
  const shown = { text: shortened(typed.trim()), likely: shortened(likely) };
  throw new DoubtfulList(message('patterns.dressed', { line, ...shown }));
}

/** @param {string} text */
const readsAsWords = (text) => /\S\s+\S|^\p{Lu}\p{Ll}{2}/u.test(text.trim());

/**
 * A line that ends in a colon, or a first line that alone reads as words, is more likely a title.
 * @param {{ line: number, text: string }[]} entries of a list without a header
 */
export function refuseTitle(entries) {
  const [first, ...others] = entries;
  const standsOut =
    others.length > 0 && readsAsWords(first.text) && !others.some(({ text }) => readsAsWords(text));
  const title = standsOut ? first : entries.find(({ text }) => /.[:：]$/.test(text.trim()));
  if (!title) return;
  const text = shortened(title.text.trim());
  throw new DoubtfulList(message('patterns.title', { line: title.line, text }));
}
