// Settings in the URL fragment.
import { shortened } from '../engine/errors.js';
import { message } from '../messages/message.js';
import { KEYS, settingsAsText } from '../state/settings.js';
import { traitsOf } from '../state/views.js';

/** @import { Settings } from '../state/settings.js' */

/** Chat programs and course editors cut links that are much longer. */
export const LONGEST_LINKED_TEXT = 4000;

/** No program is known to cut a link that is shorter. */
const LONGEST_UNMARKED = 1000;
/** A fragment that opens with the first of these is whole only if it closes with the second. */
const [OPENING, CLOSING] = ['begin', 'end'];

/**
 * UTF-8 cannot hold a lone surrogate, so one is written %uD800. Brackets, quotes and a last full
 * stop are escaped because programs that find links in text stop at them.
 * @param {string} value
 */
const encode = (value) =>
  value.replace(/[^\w,.-]|[,.]$/gu, (character) => {
    const code = character.charCodeAt(0).toString(16).toUpperCase();
    if (/\p{Cs}/u.test(character)) return `%u${code}`;
    return character < '\x80' ? `%${code.padStart(2, '0')}` : encodeURIComponent(character);
  });

/** @param {string} value */
const decode = (value) =>
  decodeURIComponent(
    value
      .replaceAll('+', ' ')
      .replace(/%u(D[89A-F][\dA-F]{2})/g, (_, code) => String.fromCharCode(parseInt(code, 16))),
  );

/**
 * @param {[string, string][]} pairs
 * @param {boolean} [isAlwaysMarked] so that even a short link shows if it has been cut
 */
export function writePairs(pairs, isAlwaysMarked) {
  const fragment = pairs.map(([key, value]) => `${key}=${encode(value)}`).join('&');
  const isMarked = isAlwaysMarked || fragment.length > LONGEST_UNMARKED;
  return isMarked ? `${OPENING}&${fragment}&${CLOSING}` : fragment;
}

/** @param {Partial<Settings>} settings */
export const writeFragment = (settings) => writePairs(settingsAsText(settings));

/** @param {string} fragment with or without its # */
export const readFragment = (fragment) => readPairs(fragment, KEYS);

/**
 * @template {string} K
 * @param {string} fragment
 * @param {readonly K[]} keys
 */
export function readPairs(fragment, keys) {
  /** @type {Partial<Record<K, string>>} */
  const raw = {};
  // A link copied out of HTML may still have its ampersands escaped.
  const pairs = fragment.replace(/^#/, '').split(/&(?:amp;)?/);
  const isCut = pairs[0] === OPENING && !pairs.includes(CLOSING);
  const problems = isCut ? [message('link.cut')] : [];
  // The value in which the cut fell would be a wrong one.
  for (const pair of isCut ? pairs.slice(0, -1) : pairs) {
    if (['', OPENING, CLOSING].includes(pair)) continue;
    const [name, ...rest] = pair.split('=');
    const key = /** @type {K} */ (name.toLowerCase());
    if (!keys.includes(key)) {
      problems.push(message('link.unknown-setting', { name: shortened(name) }));
      continue;
    }
    try {
      raw[key] = decode(rest.join('='));
    } catch {
      problems.push(message('link.broken', { key }));
    }
  }
  return { raw, problems, isCut };
}

/**
 * The settings that a link can carry: a very long text is left out, with the place in it.
 * @param {Partial<Settings>} settings
 * @returns {Partial<Settings>}
 */
export function linkable(settings) {
  if ((settings.text?.length ?? 0) <= LONGEST_LINKED_TEXT) return settings;
  return {
    ...settings,
    text: undefined,
    match: undefined,
    ...(traitsOf(settings).readsText && { step: null }),
  };
}
