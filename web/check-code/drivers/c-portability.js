// Edits by which code that works under GCC on a 64-bit computer means the same to Clang in the page,
// where a size has 32 bits. None adds a line.
import { operandStart, reads } from '../outline/tokens.js';
import { insertion, replacement } from '../source.js';

/** @import { Token } from '../outline/tokens.js' */
/** @import { Outline } from '../outline/types.js' */

const WIDE_TYPE = /\blong\s+long\b|\bint64_t\b|\bll\b/;
const MIXES_SIGNS = /^(?:[<>]=?|[=!]=|-)$/;

/**
 * The operand that ends with this token, if it is a size.
 * @param {Token} last
 * @param {Set<string>} sizes the names of variables
 */
function sizeEndingAt(last, sizes) {
  const isCall =
    last.text === ')' && /^(?:size|length|strlen)$/.test(last.partner?.previous.text ?? '');
  const isRead = sizes.has(last.text) && !/^(?:\+\+|--|[[(.]|->)$/.test(last.next.text);
  const first = isCall || isRead ? operandStart(last) : undefined;
  return /^(?:\+\+|--|\*)$/.test(first?.previous.text ?? '') && isRead ? undefined : first;
}

/**
 * Beside a 64-bit size, a negative long long turns huge, and a difference of sizes wraps round to one.
 * Beside a 32-bit size neither happens, so sizes are widened where they are compared or subtracted.
 * @param {Outline} outline
 */
function wideSizes({ text, tokens, routines, variables }) {
  if (!WIDE_TYPE.test(text)) return [];
  const declared = routines.flatMap(({ parameters, locals = [] }) => [...parameters, ...locals]);
  const isSize = (/** @type {Outline['variables'][number]} */ { type = '', depth, value = '' }) =>
    !depth && (/size_t(?:ype)?$/.test(type) || (type === 'auto' && /size|len/.test(value)));
  const all = [...variables, ...declared];
  const others = new Set(all.filter((one) => !isSize(one)).map(({ name }) => name));
  const sizes = new Set(all.map(({ name }) => name).filter((name) => !others.has(name)));
  return tokens.flatMap((last) => {
    const first = sizeEndingAt(last, sizes);
    return first && [first.previous, last.next].some((sign) => MIXES_SIGNS.test(sign.text))
      ? [insertion(first.start, 'KMP_LAB_WIDE('), insertion(last.end, ')')]
      : [];
  });
}

/**
 * Only g++ takes `int table[m] = {0};` where m is a variable.
 * @param {Outline} outline
 */
const zeroedArrays = ({ routines }) =>
  routines.flatMap(({ tokens }) =>
    tokens.flatMap(({ text, previous, next }) => {
      const sign = next.text === '[' && previous.text === 'int' ? next.partner?.next : undefined;
      const isZeroed =
        sign && (reads(sign, '=', '{', '0', '}', ';') || reads(sign, '=', '{', '}', ';'));
      const isPlain = next.next.text !== ']' && /^[;{}]$/.test(previous.previous.text);
      return isZeroed && isPlain && sign.next.partner?.line === sign.line
        ? replacement(
            { start: sign.start, end: sign.next.partner.end },
            `; memset(${text}, 0, sizeof ${text})`,
          )
        : [];
    }),
  );

/** @param {Outline} outline */
export const portabilityEdits = (outline) => [
  ...wideSizes(outline),
  ...(outline.language === 'cpp' ? zeroedArrays(outline) : []),
];
