// What is said of slides and of a search's trace, in Check and in Practice.
import { alignmentsOf, slideOf, stateAfter } from '../../support/oracle.js';
import { same, subjectOf } from './helpers.js';
import { isSlideFormula } from './search.js';

const shifts = (f) => alignmentsOf(f.p, f.t, f).map(({ shift }) => shift);
const after = (f, shift) => shifts(f)[shifts(f).indexOf(shift) + 1];
const slidesBy = (f, slide) => [...f.p].map((_, matched) => slide(matched));
const listsSlides = (method, from) => (_, f) =>
  f.values.every((value, j) => value === slideOf(f.p, j + from, method));
const listed = (f, way, j) =>
  slideOf(f.p, j + (way === 'matched'), way === 'strong' ? 'strong' : 'kmp');
const otherMethod = (f) => (f.method === 'strong' ? 'kmp' : 'strong');

/** The indices that are compared after sliding by a distance, without going back. */
function resumed(f, distance) {
  const kept = f.matched - distance;
  return [f.shift + f.matched + (kept < 0) + f.first, Math.max(kept, 0) + f.first];
}

/** Whether the answer is one that sliding by any of `distances(matched)` gives. */
function slidesSo(f, distances) {
  const { kind, answer, slides } = f.question;
  if (kind === 'resume') return distances(f.matched).some((by) => same(f.given, resumed(f, by)));
  if (kind === 'alignments') {
    const before = alignmentsOf(f.p, f.t, f)[
      answer.findIndex((shift, n) => shift !== f.given[n]) - 1
    ];
    return distances(before.matched).includes(
      f.given[shifts(f).indexOf(before.shift) + 1] - before.shift,
    );
  }
  const all = slidesBy(f, (matched) => distances(matched)[0]);
  return same(f.given, slides ? all : Math.max(...all));
}

const offBy = (f) => [f.given].flat().map((value, n) => value - [f.question.answer].flat()[n]);

export const SLIDE_CLAIMS = {
  'slides.plain': listsSlides('kmp', 0),
  'slides.strong': listsSlides('strong', 0),
  'slides.matched': listsSlides('kmp', 1),
  'slides.nearest'({ listing }, f) {
    const wrongIn = (way) => f.values.filter((value, j) => value !== listed(f, way, j)).length;
    f.listing = listing;
    return ['plain', 'strong', 'matched'].every((way) => wrongIn(way) >= wrongIn(listing));
  },
  'slides.wrong'({ position, right, given, count }, f) {
    const wrong = f.values.flatMap((value, j) => (value === listed(f, f.listing, j) ? [] : j));
    const [at] = wrong;
    return same(
      [position, right, given, count],
      [at + f.first, listed(f, f.listing, at), f.values[at], wrong.length],
    );
  },
  'slides.also': (_, f) =>
    [listsSlides('kmp', 0), listsSlides('strong', 0), listsSlides('kmp', 1)].some((fits) =>
      fits(_, f),
    ),

  'prompt.alignments': (v, f) => v.whole === f.p && subjectOf(v.stop) === f.stop,
  'prompt.slide': ({ whole }, f) => whole === f.p,
  'prompt.slide.longest': ({ whole }, f) => whole === f.p,
  'prompt.automaton': ({ whole }, f) => whole === f.p,
  'prompt.resume': ({ i, j, first }, f) =>
    first === f.first &&
    f.t[i - first] !== f.p[j - first] &&
    alignmentsOf(f.p, f.t, f).some((row) => row.shift === i - j && row.matched === j - first),
  'hint.slide': (_, f) => f.method === 'kmp',
  'hint.slide.strong': (_, f) => f.method === 'strong',
  'hint.resume': (_, f) => f.method === 'kmp',
  'hint.resume.matched': ({ read, cell }, f) =>
    read === f.p.slice(0, f.matched) && cell.endsWith(`[${f.matched - 1 + f.first + f.lead}]`),

  'feedback.slide': ({ formula }, f) => isSlideFormula(formula, f, f.matched),
  'feedback.slide.first': (_, f) => f.matched === 0,
  'feedback.slide.position'({ failed, position, distance, isLongest }, f) {
    f.matched = position - f.first;
    const longest = Math.max(...slidesBy(f, (matched) => slideOf(f.p, matched, f.method)));
    return (
      failed === f.p[f.matched] &&
      distance === slideOf(f.p, f.matched, f.method) &&
      (!isLongest || distance === longest)
    );
  },
  'feedback.alignments': (v, f) => same(v.shifts, shifts(f)),
  'feedback.alignments.start': (_, f) => f.given[0] !== 0,
  'feedback.alignments.ends': ({ shift, stop }, f) =>
    shift === shifts(f).at(-1) && subjectOf(stop) === f.stop && f.given.length > shifts(f).length,
  'feedback.alignments.next'({ shift, next, given }, f) {
    f.matched = alignmentsOf(f.p, f.t, f).find((row) => row.shift === shift).matched;
    return next === after(f, shift) && given === f.given[shifts(f).indexOf(next)] && given !== next;
  },
  'feedback.alignments.goes-on'({ shift, next }, f) {
    f.matched = alignmentsOf(f.p, f.t, f).find((row) => row.shift === shift).matched;
    return next === after(f, shift) && shift === f.given.at(-1);
  },
  'feedback.resume': ({ i, j }, f) =>
    same([i, j], resumed(f, slideOf(f.p, f.matched, f.method))) &&
    i === f.shift + f.matched + f.first,
  'feedback.resume.moves-on': ({ i, j }, f) =>
    same([i, j], resumed(f, slideOf(f.p, f.matched, f.method))) &&
    j === f.first &&
    i > f.shift + f.matched + f.first,

  'slip.restart.rule': (_, f) =>
    f.moves
      ? [...f.moves].every(([c, row]) =>
          row.every((to, k) =>
            [0, +(c === f.p[0]), stateAfter(f.p, f.p.slice(0, k) + c)].includes(to),
          ),
        )
      : slidesSo(f, (matched) => [Math.max(matched, 1), matched + 1, matched]),
  'slip.go-back.rule': (_, f) =>
    f.question.kind === 'resume'
      ? same(f.given, [f.shift + 1 + f.first, f.first]) && f.matched > 1
      : slidesSo(f, () => [1]),
  'slip.one-off.rule': (_, f) =>
    f.question.kind === 'slide'
      ? offBy(f).every((by) => Math.abs(by) <= 1)
      : slidesSo(f, (matched) => [-1, 1].map((by) => slideOf(f.p, matched, f.method) + by)),
  'slip.skip.rule': (_, f) => same(offBy(f), [1, 0]),
  'slip.other-table.rule': (_, f) =>
    slidesSo(f, (matched) => [slideOf(f.p, matched, otherMethod(f))]),
  'slip.numbering.rule': (_, f) =>
    f.moves
      ? [...f.moves].every(([c, row]) =>
          row.every((to, k) => to === 1 + stateAfter(f.p, f.p.slice(0, k) + c)),
        )
      : offBy(f).every((by) => by === (f.first && f.question.kind === 'resume' ? -1 : 1)),
  'slip.gives-cell.rule': (_, f) => same(f.given, f.cells),
};
