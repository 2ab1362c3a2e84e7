// Which notation some tables are judged in. Faulty tables can be nearer to another than to the one
// that is meant, so the code's own names count too.

/** @import { Engine } from '../../engine/engine.js' */
/** @import { Judgement, Run } from '../../engine/judge.js' */
/** @import { ConventionId } from '../../engine/names.js' */
/** @import { TablePart, TableRuns } from './types.js' */

/** In thousandths. */
const GOOD_FIT = 100;
const TOO_FEW_TO_TELL = 20;

/**
 * @param {TableRuns} runs
 * @param {Run[]} tables
 * @param {Judgement} best
 * @returns {ConventionId[]} none if nothing says
 */
function likelyNotations({ name, variable = '', isPadded, isPlainCall }, tables, best) {
  const { isClear, mistakes, convention } = best;
  const names = `${name} ${variable}`;
  const all = (/** @type {(cell: number | null) => boolean} */ test) =>
    tables.every(({ cells = [] }) => cells.every(test));
  const isNamedLps = /lps/i.test(names) && !isPadded && all((cell) => Number(cell) >= 0);
  if (isNamedLps && (convention === 'lps' || convention === 'shifted-zero' || !mistakes.length))
    return ['lps'];
  if (mistakes.length) return [];
  if (/val$/i.test(variable)) return isClear || isPlainCall ? ['nextval', 'strong'] : [];
  if (isClear) return /^z|\bz$|z_?(?:func|arr|alg)/i.test(names) ? ['z'] : [];
  const givesNumbers = tables.some(({ cells = [] }) => cells.some((cell) => cell !== null));
  return givesNumbers && isPlainCall && all((cell) => !cell) ? ['lps'] : [];
}

/** @param {Run[]} tables */
function ignoresLetters(tables) {
  const kinds = tables.map(
    ({ pattern, cells = [] }) => `${cells.slice(0, pattern.length)} ${pattern.length}`,
  );
  const lengths = tables.map(({ pattern }) => pattern.length);
  return tables.length > TOO_FEW_TO_TELL && new Set(kinds).size === new Set(lengths).size;
}

/**
 * In one convention, or in the one that fits best.
 * @param {Engine} kmp
 * @param {TableRuns} runs
 * @param {Run[]} tables
 * @param {ConventionId} [convention]
 * @returns {Judgement}
 */
export function judgeIn(kmp, { isPadded, writesFromOne }, tables, convention) {
  // Read from index 0, a table from 1 that stops one short would pass in another convention.
  const fromOne = isPadded && kmp.judge(tables, { convention, start: 'only-at-one' });
  if (fromOne && fromOne.isClear) return fromOne;
  const best = kmp.judge(tables, {
    convention,
    start: writesFromOne ? 'likely-at-one' : 'likely-at-zero',
  });
  if (!best.failures || (convention ?? 'z') !== 'z') return best;
  // The Z algorithm has no use for its first cell.
  const zeroed = tables.map(({ cells, ...rest }) => ({
    ...rest,
    cells: cells && [0, ...cells.slice(1)],
  }));
  const z = kmp.judge(zeroed, { convention: 'z' });
  return z.failures || (!convention && tables.length <= TOO_FEW_TO_TELL) ? best : z;
}

/**
 * @param {Engine} kmp
 * @param {TableRuns} runs
 * @param {Run[]} tables
 * @param {ConventionId} [asked]
 * @returns {Judgement & Pick<TablePart, 'chosenBy'>}
 */
export function judgeInNotation(kmp, runs, tables, asked) {
  const best = judgeIn(kmp, runs, tables, asked);
  if (asked) return { ...best, chosenBy: 'asked' };
  const bestOf = (/** @type {ConventionId[]} */ ids) =>
    ids
      .filter((id) => !runs.isPadded || id !== 'strong')
      .map((id) => judgeIn(kmp, runs, tables, id))
      .sort((a, b) => b.fit - a.fit)[0];
  const isStrong = !best.failures && kmp.layout(best.convention).isStrong;
  if (/next_?val/i.test(runs.name) && !isStrong && (best.isClear || runs.isPlainCall))
    return { ...bestOf(['nextval', 'strong']), chosenBy: 'named' };
  if (!best.failures || tables.every(({ ending }) => ending))
    return { ...best, chosenBy: 'guessed' };
  const chosen = bestOf(likelyNotations(runs, tables, best)) ?? best;
  // Code that hangs or crashes is wrong in any notation, so one that fits well will do. So is code
  // that is known to get the pattern, and pays no heed to its letters.
  const isWrongInAny =
    tables.some(({ ending }) => ending) || (runs.isPlainCall && ignoresLetters(tables));
  const isClear = chosen.isClear || Boolean(chosen.fit > GOOD_FIT && isWrongInAny);
  return { ...chosen, isClear, chosenBy: 'guessed' };
}
