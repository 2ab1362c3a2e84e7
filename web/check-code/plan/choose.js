// Which of a file's functions builds the table, and which others it needs.
import { shortened } from '../../engine/errors.js';
import { list, message } from '../../messages/message.js';
import { isTyped } from '../languages.js';
import { mentions, without } from '../source.js';
import { Unchecked } from '../unchecked.js';
import { usageOf } from './usage.js';

/** @import { Outline, Routine } from '../outline/types.js' */

const TABLE_WORDS = /next|nxt|lps|prefix|fail|border|table|pmt|partial|prep|overlap|^z|pi$/i;
const SEARCH_WORDS = /search|match|index|find|strstr|count|test/i;
const LEAST_LIKENESS = 4;

/**
 * @param {Outline} outline
 * @param {Routine} routine
 */
function likeness(outline, routine) {
  const { tables, strings, comparesWithItself, fallsBack, uses } = usageOf(outline, routine);
  const hasComparingHelper = () =>
    outline.routines.some(
      (other) => other !== routine && uses(other.name) && usageOf(outline, other).strings.length,
    );
  const delegates = tables.length > 0 && !strings.length && hasComparingHelper();
  const isNamed = TABLE_WORDS.test(routine.name);
  const signsFor = [tables.length > 0, fallsBack, comparesWithItself || delegates, isNamed];
  const signsAgainst = [strings.length > 1, !isNamed && SEARCH_WORDS.test(routine.name)];
  return 2 * signsFor.filter(Boolean).length - signsAgainst.filter(Boolean).length;
}

/**
 * The functions that look as if they build a table, the likeliest first.
 * @param {Outline} outline
 * @param {string} [name] the one that the student chose
 */
export function candidatesIn(outline, name) {
  // Without overloading, a function that is defined again is replaced.
  const isReplaced = (/** @type {Routine} */ { name: own, owner, start, isNested }) =>
    !isTyped(outline.language) &&
    !isNested &&
    outline.routines.some(
      (later) =>
        later.name === own && later.owner === owner && !later.isNested && later.start > start,
    );
  const routines = outline.routines.filter(
    (routine) => routine.name !== 'main' && !isReplaced(routine),
  );
  const ranked = routines
    .map((routine) => ({ routine, score: likeness(outline, routine) }))
    .sort((a, b) => b.score - a.score);
  const wanted = name?.replace(/\(.*/, '').trim().split(/\.|::/).at(-1);
  const found = ranked.filter(({ routine, score }) =>
    wanted
      ? routine.name === wanted
      : score >= LEAST_LIKENESS || (routines.length === 1 && score > 0),
  );
  if (found.length) return found.map(({ routine }) => routine);

  if (!routines.length) throw new Unchecked(message('code.no-function'));
  const names = list([...new Set(routines.map((routine) => routine.name))], 'list.comma');
  throw new Unchecked(
    wanted
      ? message('code.no-such-function', { name: shortened(name), names })
      : message('code.which-function', { names }),
  );
}

/**
 * The functions that the call can never reach. They are left out, so that a main or a search that
 * needs something missing does not stop the check.
 * @param {Outline} outline
 * @param {Routine[]} called
 */
export function unreachedFrom({ code, routines }, called) {
  const initialisers =
    without(code, routines)
      .match(/=[^;]*|\bstatic\s*\{[^}]*/g)
      ?.join(' ') ?? '';
  const reached = new Set([
    ...called,
    ...routines.filter(({ name, mustStay }) => mustStay || mentions(initialisers, name)),
  ]);
  for (const { start, end } of reached) {
    const text = code.slice(start, end);
    for (const other of routines) {
      if (other.name !== 'main' && mentions(text, other.name)) reached.add(other);
    }
  }
  return routines.filter((routine) => !reached.has(routine));
}
