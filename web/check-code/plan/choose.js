// Which of a file's functions builds the table, and which searches.
import { shortened } from '../../engine/errors.js';
import { list, message } from '../../messages/message.js';
import { isTyped } from '../languages.js';
import { LIBRARY_NAMES } from '../task.js';
import { Unchecked } from '../unchecked.js';
import { leadingTo, namedIn, reachedFrom } from './reach.js';
import { TABLE_WORDS, stringCount } from './roles.js';
import { lookUp, usageOf } from './usage.js';

/** @import { Outline, Routine } from '../outline/types.js' */

const SEARCH_WORDS = /search|match|index|find|str_?str|count|contain|occur|locate|pos|kmp|knuth/i;
const LEAST_LIKENESS = 4;

/**
 * Without overloading, a function that is defined again is replaced.
 * @param {Outline} outline
 */
function liveRoutines({ routines, language }) {
  const keyOf = (/** @type {Routine} */ { owner, name }) => `${owner}.${name}`;
  const namesakes = lookUp(
    routines.filter(({ isNested }) => !isNested),
    keyOf,
  );
  return routines.filter(
    (one) => isTyped(language) || one.isNested || namesakes(keyOf(one)).at(-1) === one,
  );
}

/**
 * @param {Outline} outline
 * @param {Routine} routine
 */
function likeness(outline, routine) {
  const { tables, strings, selfComparisons, crossComparisons, fallbacks, fallsBack, accessesOf } =
    usageOf(outline, routine);
  const delegates =
    !strings.length &&
    accessesOf(tables[0]).some(({ writes }) => !writes) &&
    namedIn(outline, routine.tokens).some((helper) => {
      const usage = usageOf(outline, helper);
      return (
        helper !== routine &&
        usage.strings.length &&
        !usage.tables.length &&
        !usage.crossComparisons.length
      );
    });
  const comparesWithItself = selfComparisons.length > 0 || delegates;
  const isNamed = routine !== outline.main && TABLE_WORDS.test(routine.name);
  const signsFor = [tables.length > 0, fallsBack, comparesWithItself, isNamed];
  const signsAgainst =
    fallbacks.has(tables[0]) || (comparesWithItself && !crossComparisons.length)
      ? []
      : [crossComparisons.length > 0, !isNamed && SEARCH_WORDS.test(routine.name)];
  // A search or a main fills other arrays too, so there it takes a surer sign.
  const isBusy = crossComparisons.length > 0 || routine === outline.main;
  return isBusy && !comparesWithItself && !fallbacks.has(tables[0])
    ? 0
    : 2 * signsFor.filter(Boolean).length - signsAgainst.filter(Boolean).length;
}

/**
 * The functions that a student's name for one may mean.
 * @param {Outline} outline
 * @param {string} name
 */
export function chosenBy(outline, name) {
  const wanted = name.replace(/\(.*/, '').trim().split(/\.|::/).at(-1);
  const found = liveRoutines(outline).filter((routine) => routine.name === wanted);
  if (found.length) return found;
  if (!outline.routines.length) throw noBuilder(outline);
  throw new Unchecked(
    message('code.no-such-function', { name: shortened(name), names: namesOf(outline) }),
  );
}

/** @param {Outline} outline */
const namesOf = ({ routines }) =>
  list([...new Set(routines.map(({ name }) => name))], 'list.comma');

/** @param {Outline} outline */
export const noBuilder = (outline) =>
  new Unchecked(
    outline.routines.some((routine) => routine !== outline.main)
      ? message('code.which-function', { names: namesOf(outline) })
      : message('code.no-function'),
  );

/**
 * The functions that look as if they build a table. One that the program uses comes first.
 * @param {Outline} outline
 */
export function buildersIn(outline) {
  const { main } = outline;
  const routines = liveRoutines(outline);
  const roots = routines.filter((routine) => stringCount(outline, routine) === 2);
  const [searched, run] = [roots, main ? [main] : []].map(
    (from) => new Set(reachedFrom(outline, from)),
  );
  const called = new Set(
    routines.flatMap((one) => namedIn(outline, one.tokens).filter((other) => other !== one)),
  );
  const isAlone = (/** @type {Routine} */ routine) =>
    routine !== main &&
    !roots.includes(routine) &&
    routines.every((one) => one === routine || one === main);
  return [...new Set([...routines, ...(main ? [main] : [])])]
    .map((routine) => ({ routine, score: likeness(outline, routine) }))
    .filter(({ routine, score }) => score >= LEAST_LIKENESS || (score > 0 && isAlone(routine)))
    .map(({ routine, score }) => {
      const loops = usageOf(outline, routine).tables.length > 0;
      const uses = [run, searched, called].filter((group) => group.has(routine)).length;
      return { routine, score: score + (loops ? 5 * Math.min(uses, 1) + uses : 0) };
    })
    .sort((a, b) => b.score - a.score)
    .map(({ routine }) => routine);
}

/**
 * The functions that take two strings and look as if they search, the likeliest first.
 * @param {Outline} outline
 * @param {Routine[]} builders
 */
export function searchesIn(outline, builders) {
  const withTable = leadingTo(
    outline,
    (one) => builders.includes(one) || usageOf(outline, one).fallbacks.size,
  );
  const withFirstTable = leadingTo(outline, (one) => one === builders[0]);
  const comparing = leadingTo(outline, (one) => usageOf(outline, one).crossComparisons.length);
  const ranked = liveRoutines(outline)
    .filter((routine) => routine !== outline.main)
    .flatMap((routine) => {
      const own = usageOf(outline, routine);
      const compares = own.crossComparisons.length > 0;
      if (!compares && stringCount(outline, routine) !== 2) return [];
      const usesTable = withTable.has(routine);
      const isNamed = SEARCH_WORDS.test(routine.name);
      if (!usesTable && !isNamed && !compares) return [];
      const signs = [
        usesTable && 8,
        withFirstTable.has(routine) && 3,
        LIBRARY_NAMES.test(routine.name) && 3,
        isNamed && 2,
        compares && 2,
        comparing.has(routine) && 4,
      ];
      return {
        routine,
        usesTable,
        score: signs.reduce((/** @type {number} */ sum, sign) => sum + Number(sign), 0),
      };
    })
    .sort((a, b) => b.score - a.score);
  // A naive search that stands beside KMP is there to compare with.
  return ranked
    .filter(({ usesTable }) => usesTable || !ranked[0].usesTable)
    .map(({ routine }) => routine);
}
