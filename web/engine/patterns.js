// The other calls that take a pattern alone.
import { BLANK, Call, plain } from './core.js';
import { METHODS, MISTAKES, codeOf, conventionCode } from './names.js';
import { callsOnPattern } from './tables.js';

/** @import { Characters } from './characters.js' */
/** @import { ConventionId, Method, Mistake } from './names.js' */

/** KMP_LONGEST_COUNTEREXAMPLE. */
const LONGEST_COUNTEREXAMPLE = 8;

/** @param {WebAssembly.Instance} instance */
export function patternCalls(instance) {
  const { begin, numbers } = callsOnPattern(instance);
  return {
    /**
     * For each position, how far a search moves the pattern when that character fails.
     * @param {string | Characters} pattern
     * @param {{ method?: Method }} [options]
     */
    slides: (pattern, { method = 'kmp' } = {}) =>
      numbers('slides', pattern, codeOf(METHODS, method, 'method')),

    /**
     * The lengths of the proper, non-empty borders, ascending.
     * @param {string | Characters} string
     */
    borders: (string) => numbers('borders', string),

    /**
     * The periods, ascending, the string's own length included.
     * @param {string | Characters} string
     */
    periods: (string) => numbers('periods', string),

    /**
     * Which of the rotations by 1 up to the string's length give the string back, ascending.
     * @param {string | Characters} string
     */
    rotationAmounts: (string) => numbers('rotations', string),

    /**
     * A shortest pattern on which a wrong rule gives a wrong table, or never ends.
     * @param {Mistake} mistake
     */
    counterexample(mistake) {
      const code = codeOf(MISTAKES, mistake, 'mistake');
      const call = new Call(instance);
      const letters = call.output(LONGEST_COUNTEREXAMPLE);
      call.run('counterexample', code, letters);
      return String.fromCharCode(...call.read(letters));
    },

    /**
     * What a student who follows a wrong rule writes, the extra cell included. It stops short if
     * the rule never ends, and is empty if the rule is not about this convention.
     * @param {string | Characters} pattern
     * @param {Mistake} mistake
     * @param {{ convention?: ConventionId, shown?: (number | null)[] }} [options] `shown` is a
     *   question's table: the student takes its cells as they stand, and works out those that are null
     */
    mistakenCells(pattern, mistake, { convention, shown = [] } = {}) {
      const codes = [codeOf(MISTAKES, mistake, 'mistake'), conventionCode(convention)];
      const { p, call, string, output } = begin(pattern);
      const cells = call.put(shown.map((cell) => cell ?? BLANK));
      call.run(
        'mistaken_cells',
        string,
        ...codes,
        cells,
        shown.length,
        output,
        call.work(p.length),
      );
      return plain(call.read(output));
    },
  };
}
