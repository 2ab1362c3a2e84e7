// Whether a mutant really does its task, found by running it against the oracle.
import fc from 'fast-check';
import { occurrences, words } from '../../support/oracle.js';
import { outputsOf } from './direct.js';

/** A text that is made of the pattern's prefixes makes a search fall back again and again. */
const LONGER_PAIRS = fc.sample(
  fc
    .tuple(
      fc.string({ unit: fc.constantFrom(...'aaabbc'), minLength: 6, maxLength: 12 }),
      fc.array(fc.integer({ min: 1, max: 14 }), { minLength: 1, maxLength: 5 }),
    )
    .map(([pattern, ends]) => ({
      pattern,
      text: ends.map((end) => pattern.slice(0, end)).join(''),
    })),
  { seed: 1977, numRuns: 3000 },
);
const PAIRS = [
  ...[...words('ab', 5)].flatMap((pattern) =>
    [...words('ab', 8)].map((text) => ({ text, pattern })),
  ),
  ...LONGER_PAIRS,
];

/** For each task, its answer where there is a match, and the answers that can stand for none. */
const ANSWERS = {
  all: [(at) => at, ['', '-1']],
  first: [(at) => at[0], ['', '-1', 'nothing']],
  count: [(at) => at.length, ['', '0', '-1', 'nothing']],
  contains: [() => true, ['false', 'nothing']],
};

const valuesIn = (printed) =>
  printed.replace(/None|undefined/g, 'nothing').match(/-?\d+|true|false|nothing|NaN/gi) ?? [];

/** True or false, or null if the mutant does not compile. `more` are pairs to try as well. */
export async function works(mutant, more = []) {
  const pairs = [...PAIRS, ...more];
  const printed = await outputsOf(mutant, pairs);
  if (!printed) return printed;
  const [answerFor, nones] = ANSWERS[mutant.program.task];
  return nones.some((none) =>
    pairs.every(({ text, pattern }, n) => {
      const at = occurrences(pattern, text);
      return `${valuesIn(printed[n])}` === (at.length ? `${answerFor(at)}` : none);
    }),
  );
}
