// Settings in the URL fragment.
import { shortened } from '../engine/errors.js';
import { message } from '../messages/message.js';
import { KEYS, settingsAsText } from '../state/settings.js';
import { traitsOf } from '../state/views.js';

/** @import { Settings } from '../state/settings.js' */

/** Chat programs and course editors cut links that are much longer. */
export const LONGEST_LINKED_TEXT = 4000;

/** Safari allows 100 writes in 30 seconds, shared by every frame on the page. */
const WRITE_GAP_MS = 1000;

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

/** @param {[string, string][]} pairs */
export const writePairs = (pairs) =>
  pairs.map(([key, value]) => `${key}=${encode(value)}`).join('&');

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
  const problems = [];
  // A link copied out of HTML may still have its ampersands escaped.
  for (const pair of fragment
    .replace(/^#/, '')
    .split(/&(?:amp;)?/)
    .filter(Boolean)) {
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
  return { raw, problems };
}

/**
 * The settings that a link can carry: a very long text is left out, with the place in it.
 * @param {Settings} settings
 * @returns {Partial<Settings>}
 */
export function linkable(settings) {
  if (settings.text.length <= LONGEST_LINKED_TEXT) return settings;
  return {
    ...settings,
    text: undefined,
    match: undefined,
    ...(traitsOf(settings).readsText && { step: null }),
  };
}

/**
 * Returns a function to call whenever the fragment is out of date.
 * @param {() => string} current
 */
export function fragmentWriter(current) {
  let isDue = false;
  let lastWrite = -Infinity;
  function write() {
    isDue = false;
    lastWrite = Date.now();
    try {
      history.replaceState(null, '', `${location.href.split('#')[0]}#${current()}`);
    } catch {
      // The address bar lags until the next change. Share builds its link without it.
    }
  }
  return () => {
    // Never at once, so that the write does not hold up the frame that shows the change.
    if (!isDue)
      setTimeout(
        write,
        Math.max(50, Math.min(WRITE_GAP_MS, lastWrite + WRITE_GAP_MS - Date.now())),
      );
    isDue = true;
  };
}
