// The strings that a student's code is tried on.

/**
 * `family` numbers the inputs that are alike but for their size, whose steps can be compared.
 * @typedef {{ pattern: string, text?: string, family?: number }} Case
 */

export const LONGEST = 8;
/** Every fault that we know of shows on a pattern of this length or less. */
export const LONGEST_NEEDED = 7;
/** Up to this length, even a brief run takes every pattern. */
const LONGEST_IN_FULL = 3;

/**
 * Shortest first, and then in alphabetical order.
 * @param {string} letters
 * @param {number} longest
 */
function wordsOver(letters, longest) {
  const all = [''];
  for (const word of all)
    if (word.length < longest) all.push(...[...letters].map((letter) => word + letter));
  return all.slice(1);
}

/**
 * Whether no earlier pattern is the same but for the names of its letters.
 * @param {string} pattern
 */
const isFirstOfItsKind = (pattern) => /^a+(?:b|$)/.test(pattern);

/**
 * Every pattern over a, b and c.
 * @param {number} longest
 * @param {boolean} [isBrief] leaves out the longer ones that only rename letters
 */
export const patternsUpTo = (longest, isBrief = false) =>
  wordsOver('abc', longest).filter(
    (pattern) => !isBrief || pattern.length <= LONGEST_IN_FULL || isFirstOfItsKind(pattern),
  );

/** Every pair up to `text` and `pattern`, and near misses of the patterns up to `chained`. */
export const PAIR_SIZES = {
  full: { text: 7, pattern: 4, chained: 7 },
  program: { text: 5, pattern: 3, chained: 6 },
  brief: { text: 4, pattern: 3, chained: 4 },
  briefProgram: { text: 3, pattern: 2, chained: 4 },
};

/**
 * Texts in which the pattern matches part of the way, and then goes on from an earlier place, with
 * or without a c between. A search must fall back rightly there, or it misses a match or sees a
 * false one.
 * @param {string} pattern
 */
const nearMisses = (pattern) =>
  [...pattern].flatMap((_, k) => {
    const start = pattern.slice(0, k + 1);
    return [...start].flatMap((_, j) => [
      start + pattern.slice(j),
      ...(start.endsWith(pattern.slice(0, j)) ? [`${start}c${pattern.slice(j + 1)}`] : []),
    ]);
  });

/**
 * Texts and patterns over a and b, the smallest pair first.
 * @param {typeof PAIR_SIZES.full} sizes
 * @returns {Case[]}
 */
export function pairsOf({ text: longestText, pattern: longestPattern, chained }) {
  const texts = wordsOver('ab', longestText);
  const pairs = wordsOver('ab', chained).flatMap((pattern) => {
    if (pattern.length > 2 && !isFirstOfItsKind(pattern)) return [];
    const all = new Set([
      ...(pattern.length <= longestPattern ? texts : []),
      ...nearMisses(pattern),
    ]);
    return [...all].map((text) => ({ text, pattern }));
  });
  const lettersIn = (/** @type {Case} */ { text = '', pattern }) => text.length + pattern.length;
  return pairs.sort((a, b) => lettersIn(a) - lettersIn(b) || a.pattern.length - b.pattern.length);
}

/**
 * Pairs on which a search shows a wrong cell in this pattern's table. The last cell may be read only
 * once the pattern goes on.
 * @param {string} start
 */
export const pairsAround = (start) =>
  [start, ...wordsOver('abc', 1).map((end) => start + end)].flatMap((pattern) =>
    nearMisses(pattern).map((text) => ({ text, pattern })),
  );

/** A few pairs that tell the order of the arguments, and the shape of the input. */
export const TRIAL_PAIRS = [
  'cab ab',
  'ccc ab',
  'abc abc',
  'abcab ab',
  'bbabc abc',
  'cb abc',
  'caaa aa',
  'cca a',
  'bcbc a',
  'cccaba aba',
  'ccabaab abaab',
].map((pair) => {
  const [text, pattern] = pair.split(' ');
  return { text, pattern };
});

/**
 * With a text that holds the pattern, for code that builds its table on the way to a search. Two
 * other letters come first, so that the text is not taken for the pattern from index 1.
 * @param {string} pattern
 */
export const inText = (pattern) => ({
  pattern,
  text: `${pattern[0] === 'c' ? 'bb' : 'cc'}${pattern}`,
});

const run = (/** @type {number} */ length) => 'a'.repeat(length);

/** Its prefixes fall back further than those of any other word. */
const FIBONACCI = Array.from({ length: 8 }).reduce(
  (/** @type {string} */ word) => word.replace(/./g, (letter) => (letter === 'a' ? 'ab' : 'a')),
  'a',
);
/** Each is twice the one before. */
const GROWTH_SIZES = [2, 4, 8, 16, 32, 64, 128];
/** Past the numbers that fit in a byte, or that a language compares by identity. */
const PAST_A_BYTE = 260;

/** @param {Case} one */
export const sizeOf = ({ pattern, text = '' }) => Math.max(pattern.length, text.length);

/**
 * @param {(m: number) => Case[]} worstCases on which a slow method is at its worst
 * @param {Case[]} others
 */
const longCases = (worstCases, others) =>
  [
    ...GROWTH_SIZES.flatMap((m) => worstCases(m).map((one, family) => ({ ...one, family }))),
    ...others,
  ].sort((a, b) => sizeOf(a) - sizeOf(b));

/** @type {Record<'table' | 'search', Case[]>} */
export const LONG_CASES = {
  table: longCases(
    (m) =>
      [
        run(m),
        `${run(m - 1)}b`,
        `${run(m / 2)}b${run(m / 2 - 1)}`,
        `a${'b'.repeat(m - 1)}`,
        'ab'.repeat(m / 2),
      ].map(inText),
    [...[9, 10, 11, 12, PAST_A_BYTE].map(run), FIBONACCI.slice(0, 20), FIBONACCI].map(inText),
  ),
  search: longCases(
    (m) => [
      { text: run(2 * m), pattern: `${run(m - 1)}b` },
      { text: run(2 * m), pattern: `b${run(m - 1)}` },
      { text: run(2 * m), pattern: run(m) },
      { text: `${run(m - 1)}b`.repeat(2), pattern: run(m) },
    ],
    [
      { text: FIBONACCI, pattern: FIBONACCI.slice(0, 20) },
      { text: `${run(19)}b`, pattern: `${run(15)}b` },
      { text: `b${run(PAST_A_BYTE)}`, pattern: run(PAST_A_BYTE) },
      { text: `${run(300)}b`, pattern: `${run(PAST_A_BYTE)}b` },
    ],
  ),
};

/**
 * The usual inputs of a whole program. T and P are the strings, n and m their lengths, 1 the number
 * of test cases, | a line break and _ a space. The shape - is no input.
 */
export const SHAPES = [
  ...'P| T|P| P|T| T_P| P_T| m|P| m_P| 1|P| 1|m|P| m|P|n|T| n|T|m|P| n_m|T|P| m_n|P|T|'.split(' '),
  ...'1|T|P| 1|P|T| 1|T_P| 1|P_T| 1|n_m|T|P| T|1|P|'.split(' '),
];
