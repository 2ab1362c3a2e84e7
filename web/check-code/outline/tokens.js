// The words and signs of a file. Lezer misgroups some C++ expressions without an error, so the
// tree gives the structure and what is said inside a statement is read from these.

/** @import { Span } from '../source.js' */
/** @import { Node } from './tree.js' */

/**
 * @typedef {object} Token
 * @property {string} text
 * @property {'name' | 'keyword' | 'number' | 'string' | 'sign'} kind
 * @property {number} start
 * @property {number} end
 * @property {number} line
 * @property {Token} previous
 * @property {Token} next
 * @property {Token} [partner] of a bracket
 * @property {boolean} [isField] it follows `self` or `this`, which `start` takes in
 * @property {boolean} [endsStatement]
 */

const SKIPPED = /Comment$|^PreprocDirective$|^Hashbang$/;
const QUOTED =
  /^(?:(?:Raw|Format|Template)?String|(?:String|Char|Character)Literal|TextBlock|RegExp)$/;
const INTERPOLATED = /^(?:FormatReplacement|Interpolation)$/;
const WORD_OR_SIGN = /[\p{L}\p{N}_$]+|->|=>|::|\+\+|--|&&|\|\||<<|>>|[-+*/%&|^<>=!:]==?|\S/gu;
const OPENERS = '([{';
const CLOSERS = ')]}';

/** Stands before the first token and after the last. */
const EDGE = /** @type {Token} */ ({ text: '', kind: 'sign', endsStatement: true });
EDGE.previous = EDGE.next = EDGE;

/**
 * @param {string} text
 * @param {Node[]} nodes
 * @returns {(Span & Pick<Token, 'kind'>)[]}
 */
function lexed(text, nodes) {
  const isKeyword = (/** @type {Node} */ { type, text: word }) =>
    type === word || /^(?:PrimitiveType|TypeSize|Boolean(?:Literal)?)$/.test(type);
  const keywords = new Set(nodes.filter(isKeyword).map(({ start }) => start));
  /** @type {(Span & Pick<Token, 'kind'>)[]} */
  const found = [];
  /** @type {(from: number, to: number) => void} */
  const lex = (from, to) => {
    for (const { 0: word, index } of text.slice(from, to).matchAll(WORD_OR_SIGN)) {
      const start = from + index;
      const name = keywords.has(start) ? 'keyword' : 'name';
      const kind = /^\d/.test(word) ? 'number' : /^[\p{L}_$]/u.test(word) ? name : 'sign';
      found.push({ start, end: start + word.length, kind });
    }
  };
  let at = 0;
  for (const { type, start, end, children } of nodes) {
    if (start < at || !(SKIPPED.test(type) || QUOTED.test(type))) continue;
    lex(at, start);
    if (QUOTED.test(type)) found.push({ start, end, kind: 'string' });
    for (const inner of children) if (INTERPOLATED.test(inner.type)) lex(inner.start, inner.end);
    at = end;
  }
  lex(at, text.length);
  return found;
}

/**
 * @param {string} text
 * @param {Node[]} nodes its syntax tree
 */
export function tokensOf(text, nodes) {
  const ends = new Set(
    nodes.filter(({ type }) => /Statement$|Declaration$/.test(type)).map(({ end }) => end),
  );
  /** @type {Token[]} */
  const tokens = [];
  /** @type {Token[]} */
  const open = [];
  let [line, counted] = [1, 0];
  for (const { start, end, kind } of lexed(text, nodes)) {
    for (; counted < start; counted++) line += Number(text[counted] === '\n');
    const [word, endsStatement] = [text.slice(start, end), ends.has(end)];
    /** @type {Token} */
    const token = { text: word, kind, start, end, line, endsStatement, previous: EDGE, next: EDGE };
    if (isMemberSign(tokens.at(-1)) && /^(?:self|this|cls)$/.test(tokens.at(-2)?.text ?? ''))
      Object.assign(token, { isField: true, start: tokens.splice(-2)[0].start });
    token.previous = tokens.at(-1) ?? EDGE;
    if (tokens.length) token.previous.next = token;
    tokens.push(token);
    const opener = open.at(-1);
    if (kind === 'sign' && OPENERS.includes(word)) open.push(token);
    else if (opener && CLOSERS[OPENERS.indexOf(opener.text)] === word)
      [opener.partner, token.partner] = [token, open.pop()];
  }
  return tokens;
}

/** @param {Token} [token] */
export const isMemberSign = (token) => token?.text === '.' || token?.text === '->';

/**
 * A name that stands for itself, and is no member of something else.
 * @param {Token} token
 */
export const isOwnName = ({ kind, previous }) => kind === 'name' && !isMemberSign(previous);

/**
 * Whether these are the texts of a token and those after it.
 * @param {Token} first
 * @param {(string | RegExp)[]} texts
 */
export function reads(first, ...texts) {
  let token = first;
  for (const text of texts) {
    if (typeof text === 'string' ? token.text !== text : !text.test(token.text)) return false;
    token = token.next;
  }
  return true;
}

/**
 * From `first` up to and including `last`.
 * @param {Token} first
 * @param {Token} last
 */
export function stretch(first, last) {
  const tokens = [];
  for (let token = first; token !== EDGE && token !== last.next; token = token.next)
    tokens.push(token);
  return tokens;
}

/** @param {Token} token */
const isOpener = ({ partner, start }) => partner !== undefined && partner.start > start;

/**
 * The expression that starts here, up to the end of its brackets or statement, or one of `stops`.
 * @param {Token} first
 * @param {string[]} [stops]
 */
export function expressionFrom(first, stops = [',']) {
  let last = first.previous;
  for (let token = first; token !== EDGE; token = last.next) {
    if (token.text === ';' || stops.includes(token.text) || (token.partner && !isOpener(token)))
      break;
    last = token.partner ?? token;
    if (last.endsStatement) break;
  }
  return last === first.previous ? [] : stretch(first, last);
}

/**
 * What stands between the commas inside a bracket.
 * @param {Token} opener
 */
export function itemsIn(opener) {
  const items = [];
  for (let sign = opener; sign === opener || sign.text === ',';) {
    const item = expressionFrom(sign.next);
    if (!item.length) break;
    items.push(item);
    sign = item[item.length - 1].next;
  }
  return items;
}

/**
 * The last token of an operand such as `a.b(c)[d]`.
 * @param {Token} first
 */
export function operandEnd(first) {
  let last = isOpener(first) ? (first.partner ?? first) : first;
  for (let { next } = last; !last.endsStatement; { next } = last) {
    if (isMemberSign(next) || next.text === '::') last = next.next;
    else if (next.partner && isOpener(next) && next.text !== '{') last = next.partner;
    else break;
  }
  return last;
}

/**
 * The first token of such an operand.
 * @param {Token} last
 */
export function operandStart(last) {
  for (let token = last; ;) {
    const first = token.partner && !isOpener(token) ? token.partner : token;
    const { previous } = first;
    const isApplied =
      first !== token &&
      !previous.endsStatement &&
      (previous.kind === 'name' || previous.text === ']' || endsCall(previous));
    if (isApplied) token = previous;
    else if (isMemberSign(previous) || previous.text === '::') token = previous.previous;
    else return first;
  }
}

/** @param {Token} token */
const endsCall = ({ text, partner }) => text === ')' && partner?.previous.kind === 'name';

/** @param {Token[]} tokens */
export const textOf = (tokens) => tokens.map(({ text }) => text).join('');

/**
 * Those that start inside a span.
 * @template {{ start: number }} T
 * @param {T[]} items in order
 * @param {Span} span
 */
export function within(items, { start, end }) {
  const firstFrom = (/** @type {number} */ at) => {
    let [low, high] = [0, items.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (items[middle].start < at) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return items.slice(firstFrom(start), firstFrom(end));
}
