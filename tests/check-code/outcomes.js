// What code would do, made up without running any, for the tests of the verdict.
import {
  LONG_CASES,
  PAIR_SIZES,
  TRIAL_PAIRS,
  pairsOf,
  patternsUpTo,
  sizeOf,
} from '../../web/check-code/cases.js';
import { loadEngine } from '../../web/engine/index.js';
import { occurrences, tableOf } from '../support/oracle.js';

export const kmp = await loadEngine();

const SHORT = {
  search: pairsOf(PAIR_SIZES.brief),
  table: patternsUpTo(5, true).map((pattern) => ({ pattern })),
};
const LONGEST = 34;

/**
 * `behave` gets a case with its matches `at` and its table `lps`, and gives what the code did.
 * `isAgain` is set for the repeated calls.
 */
function runsOf(kind, behave, traits) {
  const outcomeOf = (one, more) => {
    const at = occurrences(one.pattern, one.text ?? '');
    return {
      ...one,
      ...behave({ ...one, at, lps: tableOf(one.pattern, 'lps'), m: one.pattern.length, ...more }),
    };
  };
  return {
    name: kind,
    short: SHORT[kind].map((one) => outcomeOf(one)),
    long: LONG_CASES[kind]
      .filter((one) => sizeOf(one) <= LONGEST)
      .map((one) => ({ steps: 3 * one.pattern.length, ...outcomeOf(one) })),
    again: TRIAL_PAIRS.map((one) => outcomeOf(one, { isAgain: true })),
    ...traits,
  };
}

export const search = (behave, traits) => runsOf('search', behave, traits);
export const table = (behave, traits) => runsOf('table', behave, { gives: 'table', ...traits });
export const shown = (behave, traits) =>
  runsOf('table', behave, { name: 'main', isProgram: true, ...traits });

export const returns = (answer) => (one) => ({ returned: answer(one) });
export const prints = (words) => (one) => ({ printed: words(one) });
export const EVERY = returns(({ at }) => at);
export const FIRST = returns(({ at }) => at[0] ?? -1);
export const LPS = returns(({ lps }) => lps);
export const CRASH = { ending: 'crashed', detail: 'IndexError', line: 7 };
export const HANG = { ending: 'hung', line: 3 };

/** As `behave`, but `otherwise` where a test holds. */
export const except = (behave, test, otherwise) => (one) => (test(one) ? otherwise : behave(one));
/** With some more fields, such as its steps. */
export const also = (behave, more) => (one) => ({ ...behave(one), ...more(one) });

/** The fields of a part that `expected` names, with its failing case and its reason in short. */
export function described(part, expected) {
  const { outcome, why } = part;
  const all = {
    ...part,
    on:
      outcome &&
      (part.about === 'table' ? outcome.pattern : `${outcome.pattern} in ${outcome.text}`),
    why: why?.sentences.map(({ id }) => id.replace('code.', '')).join(' '),
  };
  return Object.fromEntries(Object.keys(expected).map((key) => [key, all[key]]));
}
