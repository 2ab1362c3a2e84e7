// What a run of tokens does: the cells that it touches, and its calls, assignments and comparisons.
import {
  expressionFrom,
  isMemberSign,
  isOwnName,
  itemsIn,
  operandEnd,
  operandStart,
  reads,
  stretch,
} from '../outline/tokens.js';

/** @import { Token } from '../outline/tokens.js' */

const ADDS = /^(?:push_back|emplace_back|append|push|add)$/;
const SETS = /^(?:set|put)$/;
const GETS = /^(?:charAt|charCodeAt|codePointAt|at|get|substr|substring|slice)$/;
const COMPARES = /^(?:equals?|compare|strncmp|memcmp|regionMatches|(?:starts|ends)[Ww]ith)$/;
const PRINTS = /^(?:f?printf?|println|f?puts|putchar|cout|log|write|stdout|alert)$/;
const READERS =
  /^(?:f?scanf(?:_s)?|f?gets(?:_s)?|getchar|getline|(?:raw_)?input|read[lL]ines?|readFileSync|createInterface|prompt)$/;

/**
 * One cell of an array or a string, by brackets, a pointer or a method that stands for them.
 * @typedef {object} Access
 * @property {string} name
 * @property {Token} token the name's
 * @property {Token} [field] as in `T.ch[i]`
 * @property {Token[]} index
 * @property {Token} last
 * @property {boolean} adds
 * @property {boolean} writes
 * @property {string} [copiedTo] the variable that gets it
 */

/** @typedef {{ name: string, token: Token, isMethod: boolean, items: Token[][] }} Invocation */
/** @typedef {{ name: string, token: Token, value: Token[] }} Assignment */

/**
 * Whether a star takes what a pointer points at, and does not multiply or declare.
 * @param {Token} star
 */
const isDereference = ({ text, previous }) =>
  text === '*' && previous.kind === 'sign' && !/^[\]),]$/.test(previous.text);

/**
 * The tokens that open and close the index of a name.
 * @param {Token} token
 * @returns {{ opener?: Token, first?: Token, last?: Token, field?: Token, method?: string }}
 */
function indexOf(token) {
  const { previous } = token;
  const isBracketed = reads(previous.previous, '(', '*', token.text, ')');
  const { next, endsStatement } = isBracketed ? token.next : token;
  const member = next.next;
  if (next.text === '[' && !endsStatement) return { opener: next };
  if (isMemberSign(next) && member.next.text === '[') return { opener: member.next, field: member };
  if (
    isMemberSign(next) &&
    member.next.text === '(' &&
    [ADDS, SETS, GETS].some((names) => names.test(member.text))
  )
    return { opener: member.next, method: member.text };
  if (previous.text === '(' && isDereference(previous.previous))
    return { opener: previous, first: previous.previous };
  return isDereference(previous) ? { first: previous, last: token } : {};
}

/**
 * @param {Token[]} tokens
 * @param {Set<number | undefined>} declared where names are declared
 * @returns {Access[]}
 */
export const accessesIn = (tokens, declared) =>
  tokens.flatMap((token) => {
    if (!isOwnName(token) || declared.has(token.start) || token.previous.text === 'new') return [];
    const { opener, first = token, last = opener?.partner, field, method = '' } = indexOf(token);
    if (!last) return [];
    const adds = ADDS.test(method);
    const isChanged = /^(?:[+-]?=|\+\+)$/.test(last.next.text) && !last.endsStatement;
    const sign = first.previous.text === '*' ? first.previous.previous.previous : first.previous;
    return {
      name: token.text,
      token,
      field,
      index: opener ? stretch(opener.next, last.previous) : [],
      last,
      adds,
      writes: adds || SETS.test(method) || isChanged,
      copiedTo: sign.text === '=' && sign.previous.kind === 'name' ? sign.previous.text : undefined,
    };
  });

/**
 * @param {Token[]} tokens
 * @returns {Invocation[]}
 */
export const invocationsIn = (tokens) =>
  tokens
    .filter(
      ({ kind, next, endsStatement }) => kind === 'name' && next.text === '(' && !endsStatement,
    )
    .map((token) => ({
      name: token.text,
      token,
      isMethod: isMemberSign(token.previous),
      items: itemsIn(token.next),
    }));

/**
 * The names that `=` or a loop's head gives a value. Each of `a, b = c` gets all of c.
 * @param {Token[]} tokens
 * @returns {Assignment[]}
 */
export const assignmentsIn = (tokens) =>
  tokens.flatMap((sign) => {
    const isLoop = /^(?:in|of|:)$/.test(sign.text);
    if (sign.text !== '=' && !isLoop) return [];
    const targets = [];
    const annotated = operandStart(sign.previous).previous;
    const isAnnotated =
      !isLoop &&
      annotated.text === ':' &&
      annotated.line === sign.line &&
      annotated.previous.previous.line < sign.line;
    let token = isAnnotated ? annotated.previous : sign.previous;
    for (; isOwnName(token); token = token.previous.previous) {
      targets.push(token);
      if (token.previous.text !== ',' || /^[=+-]$/.test(token.previous.previous.previous.text))
        break;
    }
    const before = [token.previous, token.previous.previous.previous];
    if (!targets.length || (isLoop && !before.some(({ text }) => text === 'for'))) return [];
    const value = expressionFrom(sign.next, isLoop ? [':'] : targets.length > 1 ? [] : [',']);
    return targets.map((target) => ({ name: target.text, token: target, value }));
  });

/**
 * The two sides of each test for equality.
 * @param {Token[]} tokens
 * @returns {{ token: Token, sides: Token[][], isCall: boolean }[]}
 */
export const comparisonsIn = (tokens) =>
  tokens.flatMap((token) => {
    const { previous, next } = token;
    const before = (/** @type {Token} */ last) => stretch(operandStart(last), last);
    if (/^(?:[=!]==?|is)$/.test(token.text)) {
      const first = /^(?:\*|not)$/.test(next.text) ? next.next : next;
      return { token, sides: [before(previous), stretch(first, operandEnd(first))], isCall: false };
    }
    if (!COMPARES.test(token.text) || next.text !== '(') return [];
    const receiver = isMemberSign(previous) ? [before(previous.previous)] : [];
    const sides = [...receiver, ...itemsIn(next)].slice(0, 2);
    return sides.length === 2 ? { token, sides, isCall: true } : [];
  });

/** @param {Token} token */
export const prints = ({ text, kind }) => kind !== 'string' && PRINTS.test(text);

/** @param {Token} token */
export const readsInput = (token) =>
  /^(?:cin|stdin)$/.test(token.text) ||
  reads(token, READERS, '(') ||
  reads(token, 'System', '.', 'in') ||
  reads(token, 'open', '(', '0') ||
  reads(token, '.', /^next(?:Line|Int|Token)?$/, '(', ')');
