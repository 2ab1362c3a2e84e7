// What the search chapter's messages claim. `halt` is where the picture stands and `before` where it
// last stood, each as { i, k }: k characters have matched, up to the text's index i.
import { border, comparisonsOf, occurrences } from '../../support/oracle.js';
import { hasSentinel, holdsOf, prefixFor } from './chapters.js';
import { longestBorder, valueIn } from './helpers.js';

/** Every mismatch and every match of a search, with the comparisons so far. */
export function haltsOf(p, t) {
  const halts = [];
  for (let i = 0, k = 0, comparisons = 0; i < t.length;) {
    comparisons++;
    const isEqual = t[i] === p[k];
    if (isEqual) [i, k] = [i + 1, k + 1];
    if (isEqual && k < p.length) continue;
    halts.push({ i, k, comparisons });
    [i, k] = k ? [i, border(p, k)] : [i + 1, 0];
  }
  return halts;
}

const readAt = ({ i, k }, f) => f.t.slice(i - k, i);
const isRead = (read, f) => read !== '' && read === readAt(f.halt, f);
const isFailedPair = ({ next, needed }, { p, t, halt }) =>
  next === t[halt.i] && needed === p[halt.k] && next !== needed;
const chosen = (f) => f.p.slice(0, f.choice + 1 - f.lead);
const isChosen = ({ cell, about = '' }, f) => about === chosen(f) && about === prefixFor(cell, f);
const isFirstMiss = ({ next }, f) => !f.before.k && next === f.t[f.before.i] && next !== f.p[0];
const isSlide = ({ cell, matched, distance }, f) =>
  prefixFor(cell.cell, f) === readAt(f.before, f) &&
  matched === f.before.k &&
  distance === f.halt.i - f.halt.k - (f.before.i - f.before.k);

export const SEARCH_CHAPTER_CLAIMS = {
  'learn.search.intro': ({ whole }, f) => whole === f.p,
  'learn.search.extra-cell': (_, f) => f.lead === 1,
  'learn.search.task': (v, f) => isRead(v.read, f) && isFailedPair(v, f),
  'learn.search.task.first': (v, f) => !f.halt.k && isFailedPair(v, f),
  'learn.search.task.found': ({ whole }, f) => whole === f.p && isRead(whole, f),
  'learn.search.tally': ({ comparisons }, f) => comparisons === f.halt.comparisons,

  'learn.search.first-cell': (v, f) => isChosen(v, f) && isRead(v.read, f),
  'learn.search.stuck': (v, f) => isChosen(v, f) && !f.halt.k && !hasSentinel(f),
  'learn.search.nothing-matched': (v, f) => isChosen(v, f) && !f.halt.k,
  'learn.search.longer': (v, f) =>
    isChosen(v, f) && isRead(v.read, f) && v.about.length > v.read.length,
  'learn.search.shorter': (v, f) =>
    isChosen(v, f) && isRead(v.read, f) && v.about.length < v.read.length,
  'learn.search.by-chance': (_, f) => border(chosen(f)) === border(f.p, f.halt.k),
  'learn.search.keeps-less': ({ kept }, f) =>
    kept === border(chosen(f)) && kept < border(f.p, f.halt.k),
  'learn.search.keeps-more': ({ kept }, f) =>
    kept === border(chosen(f)) && kept > border(f.p, f.halt.k),

  'learn.search.kept': (v, f) =>
    isSlide(v, f) &&
    v.border === longestBorder(readAt(f.before, f)) &&
    v.kept === v.border.length &&
    v.distance === v.matched - v.kept,
  'learn.search.kept.none': (v, f) => isSlide(v, f) && v.distance === v.matched,
  'learn.search.moved-on': (v, f) => isFirstMiss(v, f) && !hasSentinel(f),
  'learn.search.moved-on.cell': (v, f) => isFirstMiss(v, f) && valueIn(v.cell) === f.add - 1,

  'learn.search.done': (_, f) =>
    occurrences(f.p, f.t).length === 2 && f.halt.i === f.t.length && f.halt.k === f.p.length,
  'learn.search.cost': ({ comparisons, naive }, f) =>
    comparisons === comparisonsOf(f.p, f.t) &&
    naive === comparisonsOf(f.p, f.t, { method: 'naive' }) &&
    naive >= comparisons,
  'learn.search.names': ({ holds }, f) => holds === holdsOf(f),
};
