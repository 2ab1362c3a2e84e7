// What the messages of the Search and Explore views claim.
import {
  alignmentsOf,
  border,
  bordersOf,
  comparisonsOf,
  namedCell,
  occurrences,
  strongBorder,
} from '../../support/oracle.js';
import { longestBorder, same, subjectOf, valueIn } from './helpers.js';

const count = (f, method) => comparisonsOf(f.p, f.t, { method, stop: f.stop });
const found = (f) => occurrences(f.p, f.t).slice(0, f.stop === 'first' ? 1 : undefined);
const keptOf = (f, matched) => (f.method === 'strong' ? strongBorder : border)(f.p, matched);
const slideOf = (f, matched) => (f.method === 'naive' ? 1 : matched - keptOf(f, matched));
const nextShift = (f) => f.shift + slideOf(f, f.matched);
const read = (f) => f.p.slice(0, f.matched);
const holdsKept = (f, cell) => valueIn(cell.cell) === keptOf(f, f.matched) + f.add;
const agrees = (f, shift) => f.p.startsWith(f.t.slice(shift, f.shift + f.matched));
const strongGain = (f) => count(f, 'kmp') - count(f, 'strong');
const completes = (f) => f.t[f.i] === f.p[f.k] && f.k + 1 === f.p.length;

/** `variable` is the number matched plus `more`. */
const formula =
  (more) =>
  ({ formula: text, variable }, f) => {
    const [, name, less, ...numbers] = new RegExp(
      String.raw`^s \+ \(${variable} − (\S+)\[${variable}(−1)?\]\) = (\d+) \+ \((\d+) − \(?(-?\d+)\)?\) = (\d+)$`,
    ).exec(text);
    const q = f.matched + more;
    const value = namedCell(f.p, name, q - (less ? 1 : 0));
    return (
      same(numbers.map(Number), [f.shift, q, value, nextShift(f)]) &&
      nextShift(f) === f.shift + q - value
    );
  };

/** `q − π[q] = 5 − 3 = 2` */
export function isSlideFormula(text, f, matched) {
  const [, , name, less, ...numbers] =
    /^(\w) − (\S+)\[\1(−1)?\] = (-?\d+) − \(?(-?\d+)\)? = (\d+)$/.exec(text);
  const q = matched + f.add;
  const value = namedCell(f.p, name, q - (less ? 1 : 0));
  return same(numbers.map(Number), [q, value, q - value]) && q - value === slideOf(f, matched);
}
const falls = ({ before, after }, f) =>
  before === f.matched + f.add && after === keptOf(f, f.matched) + f.add;
const movesOn = ({ i, after, isPastEnd }, f) =>
  same([i, after, isPastEnd], [nextShift(f) + f.first, f.add, nextShift(f) === f.t.length]) &&
  nextShift(f) === f.shift + f.matched + 1 &&
  !occurrences(f.p, f.t).some((start) => start >= f.shift && start < nextShift(f));
const alignmentAt = (f, shift) => alignmentsOf(f.p, f.t, f).find((row) => row.shift === shift);

const shortestPeriod = ({ m, length, period, block, times, rest }, f) =>
  same([m, length, period, block.length], [f.p.length, border(f.p), m - length, period]) &&
  block.repeat(times) + rest === f.p;
const rotations = (p) => occurrences(p, p + p).slice(1);
const cut =
  (total) =>
  ({ shown, count: all }, f) =>
    all === total(f.p) && shown < all;

export const SEARCH_CLAIMS = {
  'search.to-first-match': ({ comparisons }, f) =>
    found(f).length > 0 && comparisons === count({ ...f, stop: 'first' }, f.method),
  'formula.count': formula(0),
  'formula.next': formula(1),
  'formula.last': formula(-1),
  'search.border': (v, f) =>
    v.read === read(f) && v.border === longestBorder(v.read) && holdsKept(f, v.cell),
  'search.no-border': (v, f) => v.read === read(f) && !border(v.read) && holdsKept(f, v.cell),
  'search.strong.none': (v, f) =>
    f.p.startsWith(v.read + v.failed) &&
    bordersOf(v.read).every((k) => v.read[k] === v.failed) &&
    holdsKept(f, v.cell),
  'search.strong.border': (v, f) =>
    f.p.startsWith(v.read + v.failed) &&
    v.border === f.p.slice(0, strongBorder(f.p, v.read.length)) &&
    holdsKept(f, v.cell),
  'search.strong.empty': (v, f) =>
    f.p.startsWith(v.read + v.failed) &&
    strongBorder(f.p, v.read.length) === 0 &&
    holdsKept(f, v.cell),
  'search.match': (v, f) =>
    v.read === f.t[v.shift + v.matched - 1] &&
    v.m === f.p.length &&
    f.t.startsWith(f.p.slice(0, v.matched), v.shift),
  'search.match.whole': ({ distance }, f) =>
    completes(f) && f.stop !== 'first' && distance === f.nextMove,
  'search.mismatch': (v, f) => v.read === f.t[f.i] && v.next === f.p[f.k] && v.read !== v.next,
  'search.found': ({ shift }, f) => f.t.startsWith(f.p, shift),
  'search.stops': (_, f) => f.stop === 'first',
  'search.slide': ({ distance, shift, formula: text }, f) =>
    isSlideFormula(text, f, f.matched) &&
    distance === slideOf(f, f.matched) &&
    shift === nextShift(f),
  'search.slide.falls': (v, f) => falls(v, f) && v.i === f.shift + f.matched + f.first,
  'search.slide.after-match': (v, f) => falls(v, f) && f.matched === f.p.length,
  'search.slide.moves-on': (v, f) => movesOn(v, f) && valueIn(v.cell) === f.add - 1,
  'search.slide.first': (v, f) => movesOn(v, f) && !f.matched && v.shift === f.shift + 1,
  'search.slide.naive': (v, f) =>
    f.method === 'naive' &&
    same([v.shift, v.i, v.after], [f.shift + 1, f.shift + 1 + f.first, f.add]) &&
    v.goesBack === v.i < f.shift + f.matched + f.first,
  'trail.slide': ({ shift, comparisons, distance }, f) =>
    comparisons === alignmentAt(f, shift).comparisons &&
    distance === slideOf(f, alignmentAt(f, shift).matched),
  'trail.last': ({ shift, comparisons }, f) =>
    comparisons === alignmentAt(f, shift).comparisons &&
    shift === alignmentsOf(f.p, f.t, f).at(-1).shift,
  'search.cost': ({ comparisons, stop }, f) =>
    same([comparisons, subjectOf(stop)], [count(f, f.method), f.stop]),
  'search.matches': (v, f) => v.count === found(f).length && same(v.places.shifts, found(f)),
  'search.one-match': ({ match, total, places }, f) =>
    total === found(f).length && same(places.shifts, [found(f)[match - 1]]),
  'search.places': (v, f) => !f.first && v.count === v.shifts.length,
  'search.places.from-one': (v, f) =>
    f.first === 1 &&
    v.count === v.shifts.length &&
    same(
      v.positions,
      v.shifts.map((shift) => shift + 1),
    ),
  'search.longest-slide': ({ distance }, f) =>
    distance === Math.max(...[...f.p].map((_, matched) => slideOf(f, matched))),
  'search.no-match': (_, f) => !found(f).length,
  'search.cannot-fit': ({ m }, f) => m === f.p.length && m > f.t.length,

  'predict.search': (v, f) => v.matched === f.k && v.read === f.t[f.i] && v.next === f.p[f.k],
  'predict.stay': (_, f) => f.t[f.i] === f.p[f.k] && !completes(f) && f.nextMove === 0,
  'predict.stop': (_, f) => completes(f) && f.stop === 'first',
  'predict.slide': ({ distance }, f) =>
    distance === f.nextMove && distance === slideOf(f, f.k + completes(f)),

  'race.heading.part': ({ passed, n, stop }, f) =>
    passed <= n && n === f.t.length && subjectOf(stop) === f.stop,
  'race.heading.all': ({ n, stop }, f) => n === f.t.length && subjectOf(stop) === f.stop,
  'race.unsettled': (v, f) =>
    subjectOf(v.method) === f.method && v.count === f.comparisonsPastHeading,
  'race.naive-wins': (_, f) =>
    count(f, 'naive') < count(f, 'kmp') &&
    count(f, 'kmp') <= 2 * f.t.length &&
    f.stop !== 'last-window',
  'race.tie': (v, f) => v.count === count(f, 'naive') && v.count === count(f, 'kmp'),
  'race.ratio': ({ ratio }, f) => ratio === +(count(f, 'naive') / count(f, 'kmp')).toFixed(1),
  'race.little': ({ saved, naive }, f) =>
    naive === count(f, 'naive') && saved === naive - count(f, 'kmp') && saved > 0,
  'race.strong-saves': ({ saved }, f) => saved === strongGain(f) && saved > 0,
  'race.strong-saves-more': ({ saved }, f) =>
    saved === strongGain(f) && saved > 0 && count(f, 'naive') > count(f, 'kmp'),
  'race.strong-saves-nothing': (_, f) => strongGain(f) === 0,

  'skipped.none': (_, f) => nextShift(f) === f.shift + 1,
  'skipped.differs': (v, f) => {
    const at = v.position - f.first;
    const isSkipped = v.shift > f.shift && v.shift < nextShift(f);
    return (
      isSkipped &&
      at < f.shift + f.matched &&
      v.read === f.t[at] &&
      v.placed === f.p[at - v.shift] &&
      v.placed !== v.read
    );
  },
  'skipped.same-again': ({ shift, placed }, f) =>
    placed === f.p[f.shift + f.matched - shift] &&
    placed === f.p[f.matched] &&
    placed !== f.t[f.shift + f.matched],
  'skipped.more': (v, f) => v.count === nextShift(f) - f.shift - 9,
  'skipped.first': ({ shift }, f) =>
    shift === f.shift + f.matched - border(read(f)) && agrees(f, shift),
  'skipped.first.strong': ({ shift }, f) =>
    shift === nextShift(f) &&
    agrees(f, shift) &&
    f.p[f.shift + f.matched - shift] !== f.p[f.matched],

  'joined.idea': ({ value }, f) => value === f.pattern.length + f.add,
  'joined.none': ({ value }, f) => value === f.pattern.length + f.add && !f.t.includes(f.pattern),
  'joined.match': ({ cell, end, less, shift }, f) =>
    valueIn(cell) === f.pattern.length + f.add &&
    f.p.slice(0, end).endsWith(f.pattern) &&
    shift === end - less &&
    f.t.startsWith(f.pattern, shift),

  'picture.at-shift': ({ shift }, f) => shift === f.shift || shift === nextShift(f),
  'picture.placed': ({ shift, matched }, f) =>
    f.t.startsWith(f.p.slice(0, matched), shift) || !matched,

  'borders.none': ({ whole }, f) => whole === f.p && !border(f.p),
  'borders.chain': ({ links, whole, borders }, f) =>
    whole === f.p &&
    same(
      links.map(({ cell }) => valueIn(cell) - f.add),
      bordersOf(f.p),
    ) &&
    same(
      borders,
      bordersOf(f.p)
        .filter(Boolean)
        .map((k) => f.p.slice(0, k)),
    ),
  'borders.cut': cut((p) => bordersOf(p).length - 1),
  'row.length': ({ length }, f) => bordersOf(f.p).includes(length),
  'periods.all': ({ periods }, f) =>
    same(
      periods,
      bordersOf(f.p).map((k) => f.p.length - k),
    ),
  'periods.only-length': (_, f) => !border(f.p),
  'periods.shortest': (v, f) => shortestPeriod({ ...v, rest: '' }, f),
  'periods.shortest.rest': shortestPeriod,
  'periods.cut': cut((p) => bordersOf(p).length),
  'row.period': ({ period }, f) => f.p.startsWith(f.p.slice(period)),
  'rotations.count': (v, f) =>
    v.whole === f.p &&
    v.m === f.p.length &&
    same(v.amounts, rotations(f.p)) &&
    v.count === v.amounts.length &&
    v.occurrences === occurrences(f.p, f.p + f.p).length,
  'rotations.cut': cut((p) => rotations(p).length),
  'row.rotation': ({ amount }, f) => !rotations(f.p).includes(amount),
  'row.rotation.same': ({ amount }, f) => rotations(f.p).includes(amount),
  'conventions.yours': ({ title }, f) => subjectOf(title) === f.id,
};
