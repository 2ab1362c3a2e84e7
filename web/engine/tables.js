// The calls that take a pattern alone.
import { characters } from './characters.js';
import { BLANK, Call, plain } from './core.js';
import { layoutOf } from './layouts.js';
import { METHODS, MISTAKES, codeOf, conventionCode } from './names.js';
import { STEP_WORDS, readTrace } from './trace.js';

/** @import { Characters } from './characters.js' */
/** @import { ConventionId, Method, Mistake } from './names.js' */

/** KMP_LONGEST_COUNTEREXAMPLE. */
const LONGEST_COUNTEREXAMPLE = 8;

/** @param {WebAssembly.Instance} instance */
export function tableCalls(instance) {
  /** @param {string | Characters} pattern */
  function begin(pattern) {
    const p = characters(pattern);
    const call = new Call(instance);
    return { p, call, string: call.string(p), output: call.output(p.length + 1) };
  }

  /**
   * For the C functions shaped (pattern, ...options, output, work).
   * @param {string} name
   * @param {string | Characters} pattern
   * @param {number[]} options
   */
  function numbers(name, pattern, ...options) {
    const { p, call, string, output } = begin(pattern);
    call.run(name, string, ...options, output, call.work(p.length));
    return plain(call.read(output));
  }

  return {
    /**
     * How a convention numbers its cells, and what they hold.
     * @param {ConventionId} [convention]
     */
    layout: (convention) => layoutOf(instance, convention),

    /**
     * The table, one value for each character.
     * @param {string | Characters} pattern
     * @param {{ convention?: ConventionId }} [options]
     */
    table: (pattern, { convention } = {}) =>
      numbers('table', pattern, conventionCode(convention), 0),

    /**
     * Every cell that the algorithm writes: the table, and the extra cell if there is one.
     * @param {string | Characters} pattern
     * @param {{ convention?: ConventionId }} [options]
     */
    cells: (pattern, { convention } = {}) =>
      numbers('table', pattern, conventionCode(convention), 1),

    /**
     * The steps that build the table. A strong convention adds those of the second pass.
     * @param {string | Characters} pattern
     * @param {{ convention?: ConventionId }} [options]
     */
    trace(pattern, { convention } = {}) {
      const strong = layoutOf(instance, convention).isStrong;
      const { p, call, string, output } = begin(pattern);
      const trace = call.output(6 * p.length, STEP_WORDS);
      call.run(strong ? 'strong_table' : 'prefix_table', string, output, trace);
      return readTrace(call, trace);
    },

    /**
     * The steps of the Z algorithm. `from` is where its window starts.
     * @param {string | Characters} pattern
     */
    traceZ(pattern) {
      const { p, call, string, output } = begin(pattern);
      const trace = call.output(5 * p.length, STEP_WORDS);
      call.run('z_table', string, output, trace);
      return readTrace(call, trace);
    },

    /**
     * The comparisons spent up to each column by someone who works from the definition.
     * @param {string | Characters} pattern
     */
    definitionCost(pattern) {
      const { p, call, string } = begin(pattern);
      const totals = call.reserve(2 * p.length);
      call.run('definition_cost', string, totals, p.length, call.work(p.length));
      return call.readCounts(totals, p.length);
    },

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
