// Splits a string into characters as a person sees them: grapheme clusters, after NFC.
import { KmpError, refusal } from './errors.js';
import { LIMITS } from './names.js';

/** Symbols from here up stand for clusters of several code points. */
export const FIRST_CLUSTER = 0x110000;

/** No real character comes near this many UTF-16 units, so longer input is refused unread. */
export const MOST_UNITS_EACH = 32;

/** Intl.Segmenter takes quadratic time on a long string in V8, so it only ever sees this much. */
const CHUNK = 256;

/** Everything that can join a neighbour in a cluster. A stretch without these needs no segmenter. */
const JOINS =
  /[\r\u0d4e\u0e33\u0eb3\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff\uff9e\uff9f\u{10000}-\u{10ffff}\p{Cf}\p{M}]/u;

/** Emoji and Han beyond U+FFFF. One of these joins a neighbour only through one of the above. */
const STANDS_ALONE = /[\p{ExtPict}\p{Unified_Ideograph}]/gu;

/** A text of fewer UTF-16 units is split within a frame or two, whatever it holds. */
const ALWAYS_QUICK = 20000;

/** Close to the Unicode rules, for browsers without Intl.Segmenter (Firefox before 125). */
const CLUSTER =
  /\r\n|\p{Cc}|\p{RI}{2}|.(?:\p{M}|\p{EMod}|[\u{e0020}-\u{e007f}]|\u200d\p{ExtPict}?)*/gsu;

/** @type {Intl.Segmenter | undefined} */
let segmenter;

/**
 * @param {string} chunk
 * @returns {string[]}
 */
function clustersOf(chunk) {
  if (!JOINS.test(chunk.replace(STANDS_ALONE, ''))) return [...chunk];
  if (!Intl.Segmenter) return chunk.match(CLUSTER) ?? [];
  segmenter ??= new Intl.Segmenter('en');
  const clusters = [];
  for (const { segment } of segmenter.segment(chunk)) {
    clusters.push(segment);
    // A chunk that was stretched to hold one huge cluster may hold many small ones after it.
    if (clusters.length > CHUNK + 1) break;
  }
  return clusters;
}

/**
 * NFC. Firefox's `normalize` would turn every lone surrogate into the same U+FFFD.
 * @param {string} text
 */
export function composed(text) {
  const normal = text.normalize();
  if (!normal.includes('\ufffd')) return normal;
  return text
    .split(/(\p{Cs})/u)
    .map((part, n) => (n % 2 ? part : part.normalize()))
    .join('');
}

/** @param {string} text */
// eslint-disable-next-line no-control-regex
const isPlainAscii = (text) => !/[^\x00-\x7f]/.test(text) && !text.includes('\r\n');

/**
 * Whether splitting a text may take long enough to freeze a page.
 * @param {string} text
 */
export const needsSlowSplit = (text) => text.length > ALWAYS_QUICK && !isPlainAscii(text);

/** A string, indexed by character. */
export class Characters {
  /** @type {Uint32Array | undefined} where each starts; absent for ASCII, which needs no index */
  #starts;
  /** @type {Uint32Array | undefined} a code point, or FIRST_CLUSTER plus an index into `clusters` */
  codes;
  /** @type {Map<string, number>} */
  clusters = new Map();

  string = '';
  length = 0;

  /**
   * Splits a string. It yields after each chunk, so that the caller can pause.
   * @param {string} source
   * @param {number} limit splitting gives up soon after this many characters
   * @returns {Generator<void, Characters>}
   */
  static *split(source, limit) {
    const result = new Characters();
    const isAscii = isPlainAscii(source);
    result.string = isAscii ? source : composed(source);
    result.length = isAscii ? source.length : yield* result.#index(limit);
    return result;
  }

  /**
   * @param {number} limit
   * @returns {Generator<void, number>}
   */
  *#index(limit) {
    const { string, clusters } = this;
    const room = Math.min(string.length, limit + 2 * CHUNK) + 1;
    const starts = (this.#starts = new Uint32Array(room));
    const codes = (this.codes = new Uint32Array(room));
    let count = 0;
    for (let at = 0, size = CHUNK; at < string.length && count <= limit;) {
      const cutsPair = (string.codePointAt(at + size - 1) ?? 0) > 0xffff;
      const end = at + size + (cutsPair ? 1 : 0);
      const pieces = clustersOf(string.slice(at, end));
      // The last one may go on past the chunk, so the next chunk starts with it.
      if (end < string.length) pieces.pop();
      size = pieces.length ? CHUNK : size * 2;
      for (const piece of pieces) {
        let code = /** @type {number} */ (piece.codePointAt(0));
        if (piece.length > (code > 0xffff ? 2 : 1)) {
          if (!clusters.has(piece)) clusters.set(piece, clusters.size);
          code = FIRST_CLUSTER + /** @type {number} */ (clusters.get(piece));
        }
        codes[count++] = code;
        starts[count] = at += piece.length;
      }
      yield;
    }
    return count;
  }

  /**
   * The character at an index, or '' outside the string.
   * @param {number} index
   */
  at(index) {
    return index >= 0 && index < this.length ? this.slice(index, index + 1) : '';
  }

  *[Symbol.iterator]() {
    for (let index = 0; index < this.length; index++) yield this.at(index);
  }

  /**
   * @param {number} from
   * @param {number} to
   */
  slice(from, to) {
    return this.string.slice(this.#starts?.[from] ?? from, this.#starts?.[to] ?? to);
  }
}

/**
 * `characters`, a chunk at a time.
 * @param {string | Characters} input
 * @param {'pattern' | 'text'} role decides the limit
 * @returns {Generator<void, Characters>}
 */
export function* charactersInSteps(input, role) {
  const limit = LIMITS[role];
  if (typeof input === 'string') {
    if (input.length <= limit * MOST_UNITS_EACH) input = yield* Characters.split(input, limit);
  } else if (!(input instanceof Characters)) {
    throw new KmpError('bad-argument', `The ${role} must be a string, not ${typeof input}.`);
  }
  if (typeof input !== 'string' && input.length <= limit) return input;
  throw refusal(`${role}-too-long`, [`${role}-too-long`, { limit }]);
}

/**
 * Runs the steps of a split to their end.
 * @param {Generator<void, Characters>} steps
 */
export function atOnce(steps) {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

/**
 * @param {string | Characters} input
 * @param {'pattern' | 'text'} [role] decides the limit
 */
export const characters = (input, role = 'pattern') => atOnce(charactersInSteps(input, role));
