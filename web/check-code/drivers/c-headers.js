// The headers that a student's code in C or C++ needs, whether or not it includes them.

/** @import { Token } from '../outline/tokens.js' */
/** @import { Outline } from '../outline/types.js' */

const C_HEADERS = ['assert.h', 'ctype.h', 'limits.h', 'stdbool.h', 'stddef.h', 'stdint.h'];
const TEMPLATES = 'array deque list map set queue stack unordered_map unordered_set bitset tuple';
const EVERYTHING = 'bits/stdc++.h';

/** Only those that are used are included, since all of them take seconds to compile. */
const CPP_HEADERS = Object.entries({
  iostream: /\b(?:cout|cin|cerr|endl|[io]stream|ios|ios_base)\b/,
  iomanip: /\bset(?:w|fill|precision)\b/,
  fstream: /fstream/,
  sstream: /stringstream/,
  algorithm:
    /\b(?:min|max|fill|fill_n|reverse|copy|equal|sort|find|count|for_each|\w+_element|\w+_bound)\b/,
  iterator: /_iterator\b/,
  string_view: /string_view/,
  memory: /_ptr\b|\bmake_(?:unique|shared)\b/,
  numeric: /\b(?:iota|accumulate)\b/,
  limits: /numeric_limits/,
  functional: /\bfunction\b/,
  utility: /\b(?:pair|swap|move)\b/,
  ...Object.fromEntries(TEMPLATES.split(' ').map((name) => [name, new RegExp(`\\b${name}\\s*<`)])),
});

/** @param {Outline} outline */
export const includesEverything = ({ directives }) =>
  directives.some(({ text }) => text.includes(EVERYTHING));

/**
 * @param {Outline} outline
 * @param {Token[]} kept the tokens that will be compiled
 * @param {string} supplied
 * @param {boolean} [hasAll]
 */
export function headersFor({ directives, language }, kept, supplied, hasAll) {
  const used = [
    supplied,
    ...[...kept, ...directives.filter(({ text }) => !text.includes('include'))].map(
      ({ text }) => text,
    ),
  ].join(' ');
  const needed = [
    ...C_HEADERS,
    ...(/\b(?:pow|sqrt|floor|ceil|fm(?:in|ax))\b/.test(used) ? ['math.h'] : []),
    ...(language === 'cpp'
      ? CPP_HEADERS.filter(([, sign]) => sign.test(used)).map(([name]) => name)
      : []),
  ];
  const own = directives
    .flatMap(({ text }) => /^#\s*include\s*[<"]([\w./+]+)[>"]/.exec(text)?.[1] ?? [])
    .filter(
      (name) =>
        !needed.includes(name) &&
        (name === EVERYTHING ? hasAll : !CPP_HEADERS.some(([known]) => known === name)),
    );
  return [
    ...needed.map((name) => `#include <${name}>`),
    ...own.map((name) => `#if __has_include(<${name}>)\n#include <${name}>\n#endif`),
    ...(needed.includes('iostream') ? ['#define KMP_LAB_STREAMS'] : []),
  ];
}
