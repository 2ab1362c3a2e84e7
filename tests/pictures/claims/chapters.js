// What the lesson's messages claim. The facts are the pattern and its notation's layout, with `t`
// (the text on screen), `shift` (of the copy), `end` (of what it lies under) and `choice`.
import {
  border,
  bordersOf,
  comparisonsOf,
  occurrences,
  triesOf,
  words,
} from '../../support/oracle.js';
import { isBorder, longestBorder, valueIn } from './helpers.js';
import { comparisonsFor, definitionCost } from './table.js';

export const holdsOf = ({ add }) => ({ '-1': 'less', 0: 'length', 1: 'more' })[add];
const indexIn = (cell) => +/\[(\d+)\]/.exec(cell)[1];
/** The characters that a cell speaks of. */
export const prefixFor = (cell, f) => f.p.slice(0, indexIn(cell) + 1 - f.first - f.lead);
const fitsAt = (read, shift) => read.startsWith(read.slice(shift));
const firstFit = (read) => read.length - border(read);
const rotated = (p, by) => p.slice(by) + p.slice(0, by);
const rotationsOf = (p) => [...p].map((_, n) => n + 1).filter((by) => rotated(p, by) === p);
const lengthIn = (cell, f) => valueIn(cell) - f.add;
export const hasSentinel = (f) => f.convention === 'shifted' || f.convention === 'next';

/** Each comparison of the naive search up to its first match, as [position in the text, in the pattern]. */
function naiveComparisons(p, t) {
  const made = [];
  for (let shift = 0; shift <= t.indexOf(p); shift++) {
    for (let k = 0; k < p.length; k++) {
      made.push([shift + k, k]);
      if (t[shift + k] !== p[k]) break;
    }
  }
  return made;
}
const pairAt = (f, step) => naiveComparisons(f.p, f.t)[step];
const isEqualAt = (f, step) => f.t[pairAt(f, step)[0]] === f.p[pairAt(f, step)[1]];
const isAskedPair = ({ upper, lower }, f) =>
  upper === f.t[pairAt(f, f.step)[0]] && lower === f.p[pairAt(f, f.step)[1]];
const timesRead = (f, at, steps) =>
  naiveComparisons(f.p, f.t)
    .slice(0, steps)
    .filter(([i]) => i === at).length;

const mostComparisons = new Map();
function mostFor(m) {
  if (!mostComparisons.has(m)) {
    const all = [...words(m < 7 ? 'abc' : 'ab', m)].filter(({ length }) => length === m);
    mostComparisons.set(m, Math.max(...all.map(comparisonsFor)));
  }
  return mostComparisons.get(m);
}

const SLOW = `${'a'.repeat(50)}b${'a'.repeat(49)}`;
const SLOW_COST = [...SLOW].reduce((sum, _, i) => sum + definitionCost(SLOW.slice(0, i + 1)), 0);
const SLOW_COMPARISONS = comparisonsFor(SLOW);

const isCodePair = ({ next, newest }, f) => next === f.p[f.k] && newest === f.p[f.i];

export const CHAPTER_CLAIMS = {
  'table.done.meaning': ({ isShifted, holds }, f) =>
    isShifted === Boolean(f.lead) && holds === holdsOf(f),
  'learn.moved': ({ shift }, f) => shift === f.shift,
  'learn.clash': ({ lower, upper, shift }, f) =>
    shift === f.shift &&
    lower !== upper &&
    [...f.p.slice(shift, f.end)].some((one, n) => one === upper && f.p[n] === lower),

  'learn.seen.pair': isAskedPair,
  'learn.seen.pattern': ({ whole }, f) => whole === f.p,
  'learn.seen.next': ({ next }, f) => next === f.p[border(f.p)],
  'learn.seen.overlap': ({ length, fits }, f) =>
    length === f.end - f.shift && fits === fitsAt(f.p.slice(0, f.end), f.shift),

  'learn.waste.intro': ({ whole }, f) => whole === f.p && f.t.includes(whole),
  'learn.waste.equal': (pair, f) => isAskedPair(pair, f) && pair.upper === pair.lower,
  'learn.waste.different': (pair, f) => isAskedPair(pair, f) && pair.upper !== pair.lower,
  'learn.waste.goes-on': (_, f) => isEqualAt(f, f.step - 1),
  'learn.waste.starts-again': (_, f) => !isEqualAt(f, f.step - 1),
  'learn.waste.again': ({ time }, f) => time === timesRead(f, pairAt(f, f.step)[0], f.step + 1),
  'learn.waste.found': ({ count, n, most }, f) =>
    count === naiveComparisons(f.p, f.t).length &&
    n === f.t.length &&
    most > 1 &&
    most === Math.max(...[...f.t].map((_, at) => timesRead(f, at, count))),
  'learn.waste.kmp': ({ count }, f) =>
    count === comparisonsOf(f.p, f.t, { stop: 'first' }) &&
    count < naiveComparisons(f.p, f.t).length,

  'learn.slide.intro': ({ read, next }, f) =>
    next === f.p[f.end] &&
    read === f.p.slice(0, f.end) &&
    f.t.startsWith(read) &&
    f.t[f.end] !== f.p[f.end],
  'learn.slide.no-need': (_, f) => !fitsAt(f.p.slice(0, f.end), f.shift),
  'learn.slide.too-far': ({ shift }, f) => shift === f.shift && occurrences(f.p, f.t)[0] < shift,
  'learn.slide.right': ({ border: kept, shift }, f) =>
    shift === f.shift &&
    shift === firstFit(f.p.slice(0, f.end)) &&
    kept === f.p.slice(shift, f.end),
  'learn.slide.hidden-match': (_, f) => f.t.startsWith(f.p, f.shift),

  'learn.borders.whole': (_, f) => f.shift === 0,
  'learn.borders.found': ({ whole, border: found }, f) =>
    whole === f.p && isBorder(found, whole) && found === f.p.slice(f.shift),
  'learn.borders.more': ({ count }, f) =>
    count > 0 && count === f.toFind.filter((one) => !f.tried.includes(one)).length,
  'learn.borders.all': ({ border: longest }, f) =>
    longest === longestBorder(f.p) &&
    bordersOf(f.p).every((k) => !k || f.tried.includes(f.p.length - k)),

  'learn.table.position': (_, f) => f.lead && f.add === f.first,
  'learn.linear.once': (_, f) => !hasSentinel(f),
  'learn.table.task': ({ whole }, f) => whole === f.p.slice(0, f.end),
  'learn.table.right': ({ whole, cell, border: longest, length }, f) =>
    whole === prefixFor(cell, f) && longest === longestBorder(whole) && length === longest.length,
  'learn.table.right.none': ({ whole, cell }, f) => whole === prefixFor(cell, f) && !border(whole),
  'learn.table.whole': ({ whole }, f) => whole.length === f.choice,
  'learn.table.has-one': ({ whole }, f) => f.choice === 0 && border(whole) > 0,
  'learn.table.longer': ({ whole, border: short }, f) =>
    short.length === f.choice && isBorder(short, whole) && border(whole) > short.length,
  'learn.table.differs': ({ length, whole, start, end }, f) =>
    length === f.choice &&
    start === whole.slice(0, length) &&
    end === whole.slice(-length) &&
    start !== end,
  'learn.table.slow': ({ m, slow, fast }) =>
    m === SLOW.length && slow === SLOW_COST && fast === SLOW_COMPARISONS,

  'learn.grow.has': ({ whole, border: longest, length }, f) =>
    whole === f.p && longest === longestBorder(whole) && length === longest.length,
  'learn.grow.has.none': ({ whole }, f) => whole === f.p && !border(whole),
  'learn.grow.task': ({ length }, f) => length === border(f.p) + 1,
  'learn.grow.task.jump': ({ length }, f) => length === border(f.p) + 2,
  'learn.grow.grew': ({ border: longest, cell }, f) =>
    prefixFor(cell.cell, f) === f.p &&
    longest === longestBorder(f.p) &&
    border(f.p.slice(0, -1)) === longest.length - 1,
  'learn.grow.gives': ({ newest, length, wanted }, f) =>
    length === border(f.p + newest) && length !== wanted,

  'learn.fallback.intro': ({ whole, failed, next, newest }, f) =>
    f.p.startsWith(whole + newest) &&
    failed === longestBorder(whole) &&
    f.p.startsWith(failed + next) &&
    next !== newest,
  'learn.fallback.task.cell': ({ failed }, f) => failed === f.failed,
  'learn.fallback.skips': ({ length }, f) =>
    length === f.end - f.shift && length < border(f.failed),
  'learn.fallback.found': ({ failed, border: kept }, f) =>
    failed === f.failed && kept === longestBorder(failed),
  'learn.fallback.other-cell': ({ cell, about, isSame, failed }, f) =>
    about === prefixFor(cell, f) &&
    about !== failed &&
    failed === f.failed &&
    isSame === (border(about) === border(failed)),
  'learn.fallback.done': ({ failed, border: kept, cell }, f) =>
    failed === f.failed && kept === longestBorder(failed) && prefixFor(cell.cell, f) === failed,

  'learn.fallback.grows': ({ border: kept, newest, cell }, f) =>
    prefixFor(cell.cell, f).length === f.end + 1 &&
    longestBorder(prefixFor(cell.cell, f)) === kept + newest,
  'learn.fallback.again': ({ border: kept, newest }, f) =>
    newest === f.p[f.end] && !f.p.startsWith(kept + newest),

  'learn.code.names': ({ holds }, f) => holds === holdsOf(f),
  'learn.code.task': (v, f) =>
    v.index === f.i + f.first &&
    v.k === f.k + f.add &&
    triesOf(f.p, f.i).includes(f.k) &&
    isCodePair(v, f) &&
    f.p[indexIn(v.inPrefix) - f.first] === v.next &&
    indexIn(v.atEnd) === v.index,
  'learn.code.now': ({ index, k }, f) => index === f.i + f.first && k === f.k + f.add,
  'learn.code.reset': ({ value }, f) => value === f.add,
  'learn.code.equal': (pair, f) => isCodePair(pair, f) && pair.next === pair.newest,
  'learn.code.different': (pair, f) => isCodePair(pair, f) && pair.next !== pair.newest,
  'learn.code.skips': ({ border: kept }, f) =>
    kept !== '' && kept === longestBorder(f.p.slice(0, f.k)),
  'learn.code.too-soon': ({ failed }, f) =>
    failed !== '' && failed === f.p.slice(0, f.k) && f.p[f.k] !== f.p[f.i],
  'learn.code.stops': ({ value }, f) => !f.k && value === f.add && !hasSentinel(f),
  'learn.code.sentinel': ({ value, below }, f) =>
    hasSentinel(f) && value === f.add && below === value - 1 && !border(f.p, f.i + 1),

  'learn.linear.task': ({ m, twice }, f) => m === f.p.length && twice === 2 * m,
  'learn.linear.count': ({ whole, count, fallbacks }) =>
    count === comparisonsFor(whole) && count === whole.length - 1 + fallbacks,
  'learn.linear.more': ({ count }, f) => count === f.p.length - f.typed.length,
  'learn.linear.too-long': ({ m }, f) => m === f.p.length && f.typed.length > m,
  'learn.linear.hint': (_, f) => comparisonsFor(f.typed) < mostFor(f.p.length),
  'learn.linear.done': ({ m, twice }, f) =>
    comparisonsFor(f.typed) === mostFor(m) && mostFor(m) < twice,

  'learn.uses.task.rotations': ({ m }, f) => m === f.p.length,
  'learn.uses.intro': ({ whole }, f) => f.p.startsWith(`${whole}$`),
  'learn.uses.short': ({ cell, length, m }, f) =>
    length === lengthIn(cell, f) && length < m && m === f.p.indexOf('$'),
  'learn.uses.match': ({ cell, m }, f) =>
    m === lengthIn(cell, f) && prefixFor(cell, f).endsWith(f.p.slice(0, f.p.indexOf('$'))),
  'learn.uses.all': (_, f) => f.toFind.every((column) => f.tried.includes(column)),
  'learn.uses.other': (v, f) =>
    v.rotated === rotated(f.p, v.shift) && v.rotated !== f.p && v.shift === f.shift,
  'learn.uses.same': ({ whole, shift }, f) => whole === rotated(f.p, shift) && shift === f.shift,
  'learn.uses.done': ({ count }, f) =>
    count === rotationsOf(f.p).length && rotationsOf(f.p).every((by) => f.tried.includes(by)),
};
