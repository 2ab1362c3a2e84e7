// Puts messages into a language. A catalogue is FormatJS's: ids with ICU MessageFormat strings.
import { IntlMessageFormat } from 'intl-messageformat';
import catalogue from './en.json' with { type: 'json' };
import { message } from './message.js';

/** @import { List, Message, MessageId, Piece, Text, Tone } from './message.js' */

/** @typedef {{ tag: 'b' | 'code' | 'span', tone: Tone, parts: Part[] }} Span */
/** @typedef {string | Piece | Span} Part */

/** @type {(tag: Span['tag'], tone: Tone) => (parts: unknown[]) => Span} */
const span = (tag, tone) => (parts) => ({ tag, tone, parts: /** @type {Part[]} */ (parts.flat()) });

/**
 * Most messages are plain words, which need no parsing. In index.html the others come parsed.
 * @param {unknown} source
 */
export const isPlain = (source) => typeof source === 'string' && !/[{<']/.test(source);

/** The tags that a message may use. They share their names with its values, so none is a noun. */
const TAGS = {
  b: span('b', ''),
  good: span('b', 'good'),
  bad: span('b', 'bad'),
  used: span('b', 'used'),
  asPrefix: span('b', 'prefix'),
  asSuffix: span('b', 'suffix'),
  asCode: span('code', ''),
  // Left out where there is little room.
  ifWide: span('span', ''),
};

/**
 * Whether a glyph is a code such as U+200B, which stands for a character that cannot be seen.
 * @param {string} glyph
 */
export const isCodePoint = (glyph) => glyph.startsWith('U+');

/**
 * @param {Part} part
 * @returns {string}
 */
function wordsOf(part) {
  if (typeof part === 'string') return part;
  if ('parts' in part) return part.parts.map(wordsOf).join('');
  return part.glyphs.map((glyph) => (isCodePoint(glyph) ? `‹${glyph}›` : glyph)).join('');
}

/**
 * @param {Part} part
 * @returns {(string | Piece)[]}
 */
const withoutTags = (part) =>
  typeof part === 'object' && 'parts' in part ? part.parts.flatMap(withoutTags) : [part];

/**
 * Words that follow words become one part, since each part is a node to lay out.
 * @param {Part[]} parts
 */
function merged(parts) {
  /** @type {Part[]} */
  const result = [];
  for (const part of parts) {
    if (typeof part === 'string' && typeof result.at(-1) === 'string')
      result[result.length - 1] += part;
    else if (part !== '') result.push(part);
  }
  return result;
}

export class Translator {
  #catalogue;
  /** @type {Map<MessageId, IntlMessageFormat>} each is parsed when it is first used */
  #formats = new Map();

  /**
   * @param {string} locale
   * @param {Record<MessageId, string>} messages
   */
  constructor(locale, messages) {
    this.locale = locale;
    this.#catalogue = messages;
  }

  /**
   * @param {Text} text
   * @returns {Part[]}
   */
  parts(text) {
    if (typeof text !== 'object') return [`${text}`];
    if (Array.isArray(text)) return this.#joined(text, 'list.sentence-gap');
    if ('glyphs' in text) return [text];
    return 'items' in text ? this.#list(text) : this.#format(text);
  }

  /** @param {Text} text */
  plain(text) {
    return typeof text === 'string' ? text : this.parts(text).map(wordsOf).join('');
  }

  /**
   * For a screen reader, which would take aab and aabb for the same word. Commas make it name each
   * letter: without one, even a lone a is read as the article.
   * @param {Text} text
   * @returns {string}
   */
  spoken(text) {
    const comma = this.#catalogue['list.comma'];
    const parts = merged(this.parts(text).flatMap(withoutTags));
    const said = parts.map((part, n) => {
      const [before, after] = [parts[n - 1], parts[n + 1]];
      if (typeof part === 'string')
        return part === comma && before && after ? this.#catalogue['spoken.next-string'] : part;
      const runsOn = typeof after === 'string' && !/^\p{P}/u.test(after);
      return this.#spelt(/** @type {Piece} */ (part)).join(comma) + (runsOn ? comma.trim() : '');
    });
    return said.join('');
  }

  /**
   * Signs are named, since speech passes over them. Case is said only where both cases occur.
   * @param {Piece} piece
   */
  #spelt({ glyphs }) {
    const hasSmall = glyphs.some((glyph) => /^\p{Ll}/u.test(glyph));
    return glyphs.map((glyph) => {
      if (isCodePoint(glyph)) return glyph;
      if (hasSmall && /^\p{Lu}/u.test(glyph))
        return this.plain(message('spoken.capital', { glyph }));
      if (/^[\p{L}\p{N}]/u.test(glyph)) return glyph;
      const code = `u${glyph.codePointAt(0)?.toString(16)}`;
      return this.plain(message('spoken.sign', { code, glyph }));
    });
  }

  /** @param {Message} said */
  #format({ id, values }) {
    if (isPlain(this.#catalogue[id])) return [this.#catalogue[id]];
    const format = this.#formats.get(id) ?? new IntlMessageFormat(this.#catalogue[id], this.locale);
    this.#formats.set(id, format);
    /** @type {Record<string, any>} */
    const given = { ...TAGS };
    for (const [name, value] of Object.entries(values)) {
      given[name] = typeof value === 'object' ? this.parts(value) : value;
    }
    return merged(/** @type {Part[]} */ ([format.format(given)].flat(2)));
  }

  /**
   * @param {readonly Text[]} items
   * @param {MessageId} gap
   */
  #joined(items, gap) {
    return merged(items.flatMap((item, n) => [n ? this.#catalogue[gap] : '', ...this.parts(item)]));
  }

  /**
   * @param {List} list
   * @returns {Part[]}
   */
  #list({ items, joiner, separator, most }) {
    const shown =
      items.length > most
        ? [...items.slice(0, most), message('list.more', { count: items.length - most })]
        : items;
    if (shown.length < 2) return this.#joined(shown, joiner);
    const start = this.#joined(shown.slice(0, -1), separator);
    return merged([...start, this.#catalogue[joiner], ...this.parts(shown[shown.length - 1])]);
  }
}

export const english = new Translator('en', catalogue);
