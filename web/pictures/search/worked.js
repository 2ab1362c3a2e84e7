// Everything that the engine says about one search. What is costly waits until it is wanted.
import { METHODS } from '../../engine/names.js';
import { conventionOf, plainOf, strongOf } from '../conventions.js';
import { lazy } from '../lazy.js';
import { firstWhere } from '../numbers.js';
import { stepAt } from '../steps.js';

/** @import { Characters } from '../../engine/characters.js' */
/** @import { Engine } from '../../engine/engine.js' */
/** @import { ConventionId, Stop } from '../../engine/names.js' */
/** @import { SearchMethod } from './names.js' */
/** @typedef {ReturnType<typeof workedSearch>} WorkedSearch */

/** Running totals are kept for every so many characters, so that any total is quick to find. */
const STRIDE = 256;

/** @param {Int32Array} reads */
function runningTotal(reads) {
  const totals = [0];
  for (let i = 0, total = 0; i < reads.length; i++) {
    total += reads[i];
    if ((i + 1) % STRIDE === 0) totals.push(total);
  }
  return (/** @type {number} */ end) =>
    reads
      .subarray(end - (end % STRIDE), end)
      .reduce((sum, n) => sum + n, totals[Math.floor(end / STRIDE)]);
}

/**
 * @param {Engine} kmp
 * @param {string | Characters} pattern not empty
 * @param {string | Characters} text
 * @param {{ convention: ConventionId, name?: string | null, method: SearchMethod, stop: Stop }} options
 */
export function workedSearch(kmp, pattern, text, { convention: id, name, method: chosen, stop }) {
  const runsAutomaton = chosen === 'automaton';
  const method = runsAutomaton ? 'kmp' : chosen;
  const p = kmp.characters(pattern);
  const t = kmp.characters(text, 'text');
  const own = conventionOf(kmp, id, name);
  const plain = plainOf(own);
  const convention = method === 'strong' ? strongOf(kmp, own) : plain;
  const links = kmp.cells(p, { convention: method === 'strong' ? 'strong' : 'shifted' });
  const trace = lazy(() =>
    runsAutomaton ? kmp.traceAutomaton(p, t, { stop }) : kmp.traceSearch(p, t, { method, stop }),
  );
  const { matches, comparisons } = kmp.search(p, t, { method, stop });

  return {
    p,
    t,
    method,
    stop,
    plain,
    convention,
    links,
    matches,
    comparisons,
    trace,
    cells: kmp.cells(p, { convention: convention.id }),
    /** The automaton's rows, if that is what runs. */
    moves: runsAutomaton ? kmp.automaton(p) : undefined,
    alignments: lazy(() => kmp.alignments(p, t, { method, stop })),
    slides: kmp.slides(p, { method }),
    toFirstMatch: lazy(() => kmp.search(p, t, { method, stop: 'first' }).comparisons),
    z: lazy(() => kmp.table(p, { convention: 'z' })),
    joined: lazy(() => kmp.joinedTable(p, t)),

    /** For each method: how often it compares each character, and the total before a position. */
    race: lazy(() =>
      METHODS.map((runner) => {
        const reads = kmp.reads(p, t, { method: runner, stop });
        return { method: runner, reads, before: runningTotal(reads) };
      }),
    ),

    /**
     * How far the pattern slides when it can go no further with k characters matched.
     * @param {number} k
     */
    slideAfter: (k) => (method === 'naive' ? 1 : k - links[k]),

    /**
     * How many matches start at or before a position.
     * @param {number} at
     */
    matchesUpTo: (at) => firstWhere(0, matches.length, (n) => matches[n] > at),

    /**
     * The step that finds a match, counting from 1, or the trace's length if it stops before that.
     * @param {number} match
     */
    stepFinding: (match) =>
      firstWhere(0, trace().length, (n) => stepAt(trace(), n).matches >= match),
  };
}
