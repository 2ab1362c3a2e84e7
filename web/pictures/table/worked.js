// Everything that the engine says about one pattern in one convention, and ways round its trace.
import { conventionOf, plainOf } from '../conventions.js';
import { lazy } from '../lazy.js';
import { firstWhere } from '../numbers.js';
import { stepAt } from '../steps.js';

/** @import { Characters } from '../../engine/characters.js' */
/** @import { Engine } from '../../engine/engine.js' */
/** @import { ConventionId } from '../../engine/names.js' */
/** @typedef {ReturnType<typeof workedTable>} WorkedTable */

/**
 * @param {Engine} kmp
 * @param {string | Characters} pattern
 * @param {ConventionId} id
 * @param {string | null} [name] of the table
 */
export function workedTable(kmp, pattern, id, name) {
  const p = kmp.characters(pattern);
  const convention = conventionOf(kmp, id, name);
  const plain = plainOf(convention);
  const isZ = id === 'z';
  const trace = isZ ? kmp.traceZ(p) : kmp.trace(p, { convention: id });
  const cells = kmp.cells(p, { convention: id });
  const plainCells = convention.plain ? kmp.cells(p, { convention: plain.id }) : cells;
  /** The second pass has two steps for each cell but the last, which has one. */
  const firstPass = trace.length - (convention.isStrong && p.length ? 2 * p.length - 1 : 0);

  /**
   * The first step of a column in the first pass.
   * @param {number} i
   */
  const columnStart = (i) => firstWhere(0, firstPass, (n) => stepAt(trace, n).i >= i);

  return {
    p,
    convention,
    plain,
    trace,
    cells,
    plainCells,
    firstPass,
    isZ,
    definitionCost: lazy(() => kmp.definitionCost(p)),

    /**
     * The length of the longest border of the first `length` characters.
     * @param {number} length
     */
    border: (length) => plainCells[length - 1 + plain.cellOffset] - plain.valueOffset,

    /** @param {number} n a step, or the trace's length */
    isSecondPass: (n) => convention.isStrong && n >= firstPass,

    /**
     * The column that step n works on. At the end that is the last one.
     * @param {number} n
     */
    columnAt: (n) => (n < firstPass ? stepAt(trace, n).i : (trace.at(n)?.i ?? p.length) - 1),

    /**
     * The first and last step that work out the value for the first `length` characters.
     * @param {number} length
     * @param {boolean} secondPass
     * @returns {[number, number]}
     */
    stepsFor(length, secondPass) {
      if (!secondPass) return [columnStart(length - 1), columnStart(length) - 1];
      const start = firstPass + 2 * (length - 1);
      return [start, Math.min(start + 1, trace.length - 1)];
    },
  };
}
