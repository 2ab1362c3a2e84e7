// The calls that build a table. They are all that table.wasm can answer.
import { characters } from './characters.js';
import { Call, plain } from './core.js';
import { layoutOf } from './layouts.js';
import { conventionCode } from './names.js';
import { STEP_WORDS, readTrace } from './trace.js';

/** @import { Characters } from './characters.js' */
/** @import { ConventionId } from './names.js' */

/** @param {WebAssembly.Instance} instance */
export function callsOnPattern(instance) {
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

  return { begin, numbers };
}

/** @param {WebAssembly.Instance} instance */
export function tableCalls(instance) {
  const { begin, numbers } = callsOnPattern(instance);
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
  };
}
