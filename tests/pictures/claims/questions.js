// What prompts, hints, feedback and diagnoses claim. `f.values` is the table that the student gave,
// `f.given` their answer, and `f.question` the engine's question.
import {
  LAYOUTS,
  NAMED,
  agreement,
  border,
  comparisonsOf,
  namedCell,
  tableOf,
  triesOf,
  words,
} from '../../support/oracle.js';
import { cellAfter, cellsByRule } from '../../support/wrong-rules.js';
import { isBorder, longestBorder, same, subjectOf, valueIn } from './helpers.js';

function wrongCells(f, id = f.id) {
  const right = tableOf(f.p, id, f.values.length);
  return right.flatMap((value, j) =>
    value === f.values[j] || (id === 'z' && !j && f.values[0] === f.p.length) ? [] : [j],
  );
}

const carriesOn = (f) =>
  wrongCells(f)
    .slice(1)
    .every((j) => cellAfter(f.p, f.id, f.values, j) === f.values[j]);
const prefixAt = (f) => f.p.slice(0, f.cell + 1 - f.lead);
const claimedLength = (f) => f.claimed ?? f.values[f.cell] - f.add;
const lowestAfterFirst = (f) =>
  Math.min(...[...words('ab', 4)].flatMap((p) => tableOf(p, f.id).slice(1)));
const lowest = (f) => Math.min(lowestAfterFirst(f), tableOf('a', f.id)[0]);
const isAsked = (f, table) => NAMED[table][0] === f.id;
const namesLastCell = (f, target) =>
  target.endsWith(`[${f.p.length - 1 + f.first + f.lead}]`) && isAsked(f, target.split('[')[0]);
const count = (f, options) => comparisonsOf(f.p, f.t, { stop: f.question.stop, ...options });

/** Whether following a rule gives the student's answer, in whichever kind of question. */
function ruleGives(f, rule) {
  const { p, question: q } = f;
  if (q?.kind === 'borders') {
    const picks = {
      'whole-string': (s) => s === p || isBorder(s, p),
      'no-overlap': (s) => isBorder(s, p) && 2 * s.length <= p.length,
      mirror: (s) => s !== p && [...s].every((_, j) => p[j] === p.at(-1 - j)),
    };
    return same(
      q.choices.filter(picks[rule]),
      q.choices.filter((s) => f.given.includes(s)),
    );
  }
  if (q?.kind === 'chain') {
    const next =
      { 'retry-first': () => 0, 'step-down': (k) => k - 1, 'wrong-cell': (k) => border(p, k + 1) }[
        rule
      ] ?? ((k) => border(p, k));
    const most = { reset: 1, 'fall-once': 2 }[rule] ?? Infinity;
    const tried = [border(p, p.length - 1)];
    while (
      tried.length < most &&
      tried.at(-1) &&
      p[tried.at(-1)] !== p.at(-1) &&
      tried.at(-1) !== tried.at(-2)
    )
      tried.push(next(tried.at(-1)));
    return same(tried, f.given);
  }
  return [q?.table, []].some((shown) =>
    same(cellsByRule(p, rule, f.id, shown).slice(0, f.values.length), f.values),
  );
}

function firstWrongCell({ target, right, given }, f) {
  [f.cell] = wrongCells(f);
  const [, name, index] = /^(.+)\[(\d+)\]$/.exec(target);
  return (
    isAsked(f, name) &&
    +index === f.cell + f.first &&
    right === namedCell(f.p, name, +index) &&
    given === f.values[f.cell]
  );
}

const missed = (v, f) =>
  v.whole === prefixAt(f) &&
  isBorder(v.border, v.whole) &&
  v.border.length > claimedLength(f) &&
  v.border.length + f.add === tableOf(f.p, f.id, f.cell + 1)[f.cell];
const differs = (v, f) =>
  f.kind === 'strong' &&
  f.p.startsWith(v.border + v.next) &&
  f.p.startsWith(v.whole + v.own) &&
  v.next !== v.own;
const sameNext = ({ whole, border: b = '', next }, f) =>
  f.kind === 'strong' &&
  whole === prefixAt(f) &&
  b.length === claimedLength(f) &&
  isBorder(b, whole) &&
  f.p.startsWith(whole + next) &&
  f.p.startsWith(b + next);
const hintsAt = (f, i, v) =>
  v.border === longestBorder(f.p.slice(0, i)) && f.p.startsWith(v.border + v.next);
const distanceTo = (f, title) => wrongCells(f, subjectOf(title)).length;
const fewestWrong = (f) =>
  Math.min(
    ...Object.keys(LAYOUTS)
      .filter((id) => f.values.length <= f.p.length + LAYOUTS[id].lead)
      .map((id) => wrongCells(f, id).length),
  );
const canFollow = (from, to, cells) => to <= from + cells;
const faultOf = ({ rule }, f) => subjectOf(rule) === f.question.mistake;
const bound =
  (sign) =>
  ({ table, value, cells }, f) =>
    isAsked(f, table) && value === f.question.value && sign * cells === f.question.distance;

export const QUESTION_CLAIMS = {
  'diagnosis.rule': ({ rule }, f) => ruleGives(f, subjectOf(rule)),
  'diagnosis.one-of-rules': ({ rule }, f) => ruleGives(f, subjectOf(rule)),
  'diagnosis.one-wrong': (v, f) => firstWrongCell(v, f) && wrongCells(f).length === 1,
  'diagnosis.first-wrong': (v, f) => firstWrongCell(v, f) && wrongCells(f).length > 1,
  'diagnosis.carried': (v, f) => v.count === wrongCells(f).length - 1 && carriesOn(f),
  'diagnosis.others': (v, f) => v.count === wrongCells(f).length - 1,
  'diagnosis.others.separate': (v, f) => v.count === wrongCells(f).length - 1 && !carriesOn(f),
  'diagnosis.right': ({ title }, f) => subjectOf(title) === f.id && !wrongCells(f).length,
  'diagnosis.not-right': (_, f) => wrongCells(f).length > 0,
  'diagnosis.nearest': (v, f) => v.count === distanceTo(f, v.title) && v.count === fewestWrong(f),
  'diagnosis.nearest.tie': (v, f) =>
    v.titles.every(({ title }) => distanceTo(f, title) === v.count) && v.count === fewestWrong(f),
  'diagnosis.nearest.asked': (v, f) =>
    subjectOf(v.title) === f.id && v.count === wrongCells(f).length && v.count > 1,
  'diagnosis.nearest.asked.carried': (v, f) =>
    subjectOf(v.title) === f.id && v.count === wrongCells(f).length && carriesOn(f),
  // What follows this sentence is about that convention.
  'diagnosis.nearest.reading': ({ title }, f) =>
    distanceTo(f, title) < wrongCells(f).length &&
    Object.assign(f, LAYOUTS[subjectOf(title)], { question: undefined }),
  'diagnosis.other-convention': (v, f) =>
    subjectOf(v.title) === f.id && v.titles.every(({ title }) => distanceTo(f, title) === 0),
  'diagnosis.other-convention.rule': ({ rules }, f) =>
    rules.every((rule) => ruleGives(f, subjectOf(rule))),
  'diagnosis.other-convention.differs': ({ title, cell }, f) =>
    subjectOf(title) === f.id && cell.includes(`[${wrongCells(f)[0] + f.first}]`),
  'read.from': ({ place }, f) => (place.label ?? place.number) === f.label,
  'read.guess.label': ({ place }, f) => place.label === f.label,
  'read.guess.whole-row': ({ place }, f) => place.label === f.label,
  'read.guess.slot-zero': (_, f) => same(f.printed.slice(1), f.values),
  'read.guess.extra-cell': (_, f) => f.values.length === f.p.length + 1,
  'read.guess.dash-cell': (_, f) => same(f.printed, f.values.slice(1)),
  'read.guess.dash-skipped': (_, f) => same(f.printed, f.values),
  'read.guess.minus': (_, f) => f.values[0] === -1,

  'proof.overlay': ({ length, end }, f) => length <= end && end <= f.p.length,
  'proof.fixed': (_, f) =>
    f.cell === 0 && new Set([...words('ab', 3)].map((p) => tableOf(p, f.id)[0])).size === 1,
  'proof.too-low': (_, f) => f.values[f.cell] < lowest(f),
  'proof.only-first-so-low': (_, f) =>
    f.values[f.cell] === lowest(f) && lowest(f) < lowestAfterFirst(f),
  'proof.not-proper': ({ claimed, whole, length }, f) =>
    claimed === claimedLength(f) &&
    whole === prefixAt(f) &&
    length === whole.length &&
    claimed >= length,
  'proof.not-a-border'({ claimed, start, whole, end, inStart, inEnd }, f) {
    const at = [...start].findIndex((c, j) => c !== end[j]);
    return (
      at >= 0 &&
      same(
        [claimed, whole, start, end, inStart, inEnd],
        [
          claimedLength(f),
          prefixAt(f),
          whole.slice(0, claimed),
          whole.slice(-claimed),
          start[at],
          end[at],
        ],
      )
    );
  },
  'proof.missed': missed,
  'proof.missed.strong': (v, f) => missed(v, f) && differs(v, f),
  'proof.missed.empty': (v, f) => missed(v, f) && !v.border,
  'proof.missed.empty.strong': (v, f) => missed(v, f) && !v.border && differs(v, f),
  'proof.same-next': sameNext,
  'proof.same-next.empty': sameNext,
  'proof.run.differs': (v, f) =>
    v.length === agreement(f.p, f.cell) &&
    v.there === f.p[f.cell + v.length] &&
    v.atStart === f.p[v.length],
  'proof.run.ends': ({ length }, f) =>
    length === agreement(f.p, f.cell) && f.cell + length === f.p.length,

  'prompt.fill': ({ table, whole, first }, f) =>
    isAsked(f, table) && whole === f.p && first === f.first,
  'prompt.blanks': ({ table, whole }, f) => isAsked(f, table) && whole === f.p,
  'prompt.next': ({ newest, before, target }, f) =>
    before + newest === f.p && newest.length === 1 && namesLastCell(f, target),
  'prompt.hidden-middle': ({ table }, f) => isAsked(f, table) && f.question.answer.length === 2,
  'prompt.chain': ({ target, newest }, f) => newest === f.p.at(-1) && namesLastCell(f, target),
  'prompt.borders': ({ whole }, f) => whole === f.p,
  'prompt.bound.before': bound(-1),
  'prompt.bound.after': bound(1),
  'prompt.invent': ({ m, table }, f) => isAsked(f, table) && m === f.question.table.length,
  'prompt.shift': ({ shift, matched, table }, f) =>
    isAsked(f, table) &&
    f.t.startsWith(f.p.slice(0, matched), shift) &&
    f.t[shift + matched] !== f.p[matched],
  'prompt.joined': ({ table }, f) =>
    same(f.question.table, tableOf(f.p, NAMED[table][0], f.question.table.length)),
  'prompt.joined.hidden': ({ table }, f) =>
    same(f.question.table, tableOf(f.p, NAMED[table][0], f.question.table.length)),
  'prompt.rotations': ({ m, whole }, f) => whole === f.p && m === f.p.length,
  'prompt.comparisons': ({ whole, table, stop }, f) =>
    whole === f.p &&
    isAsked(f, table) &&
    f.kind === 'plain' &&
    count(f, { stop: subjectOf(stop) }) === f.question.answer,
  'prompt.counterexample': ({ table }, f) => isAsked(f, table),
  'prompt.plain-table': ({ table }, f) =>
    isAsked(f, table) && f.kind === 'plain' && f.question.convention !== f.id,

  'hint.fall-back': (_, f) => f.kind === 'plain',
  'hint.step': (v, f) => hintsAt(f, v.position - f.first, v),
  'hint.step.last': (v, f) => hintsAt(f, f.p.length - 1, v),
  'hint.step.no-border': ({ position }, f) => border(f.p, position - f.first) === 0,
  'hint.z': ({ m }, f) => f.id === 'z' && m === f.p.length,
  'hint.strong': (_, f) => f.kind === 'strong' && f.lead,
  'hint.sp-prime': (_, f) => f.id === 'sp-prime',
  'hint.hidden-middle': (_, f) => border(f.p, f.p.length - 1) < f.question.gap[0],
  'hint.bound.rise': (_, f) => f.kind === 'plain',
  'hint.invent.forced': (_, f) => f.kind === 'plain',
  'hint.shift.idea'(_, f) {
    let shift = f.shift + 1;
    while (!f.p.startsWith(f.t.slice(shift, f.shift + f.matched))) shift++;
    return shift === f.question.answer;
  },
  'hint.shift.matched': ({ read }, f) =>
    read === f.t.slice(f.shift, f.shift + f.matched) &&
    f.shift + read.length - border(read) === f.question.answer,
  'feedback.joined.stray': ({ shift }, f) =>
    f.given.includes(shift) && (shift < 0 || !f.t.startsWith(f.pattern, shift)),
  'feedback.joined.missed': ({ shift }, f) =>
    !f.given.includes(shift) && f.t.startsWith(f.pattern, shift),
  'hint.joined.value': ({ value }, f) =>
    f.question.table.filter((cell) => cell === value).length === f.question.answer.length,
  'hint.joined.index': ({ index }, f) =>
    tableOf(`${f.pattern}$${f.pattern}`, f.id, index + 1)[index - f.first] ===
    f.pattern.length + f.add,
  'hint.rotations.block': ({ m }, f) => m === f.p.length,
  'hint.rotations.period': ({ length, period, m }, f) =>
    length === border(f.p) &&
    m === f.p.length &&
    period === m - length &&
    f.question.answer === (m % period ? 1 : m / period),
  'hint.counterexample.fault': faultOf,

  'verdict.right': (_, f) => f.share === 1,
  'verdict.wrong': (_, f) => f.share === 0,
  'verdict.partly': ({ score }, f) => score > 0 && score < 1 && Math.abs(score - f.share) < 0.0051,
  'result.right': (_, f) => f.share === 1,
  'result.wrong': (_, f) => f.share === 0,
  'result.partly': ({ score }, f) => score > 0 && score < 1 && Math.abs(score - f.share) < 0.0051,

  'feedback.hidden-middle': ({ whole, m }, f) => whole === f.p && m === whole.length,
  'feedback.case'({ outcome }, f) {
    const k = border(f.p, f.i);
    return subjectOf(outcome) === (f.p[k] === f.p[f.i] ? 'grows' : k ? 'falls' : 'stays');
  },
  'feedback.chain': ({ lengths }, f) => same(lengths, triesOf(f.p, f.i)),
  // The proof that follows is about the length of this choice.
  'feedback.borders.picked': ({ choice }, f) =>
    f.given.includes(choice) &&
    !isBorder(choice, f.p) &&
    Object.assign(f, { claimed: choice.length, cell: f.i + f.lead }),
  'feedback.borders.missed': (v, f) => isBorder(v.border, f.p) && !f.given.includes(v.border),
  'feedback.bound': (_, f) => f.kind === 'plain',
  'feedback.bound.least': ({ limit, possible }, { question: q }) =>
    limit === q.value + q.distance &&
    same(
      possible,
      q.choices.filter((other) => canFollow(other, q.value, -q.distance)),
    ),
  'feedback.bound.most': ({ limit, possible }, { question: q }) =>
    limit === q.value + q.distance &&
    same(
      possible,
      q.choices.filter((other) => canFollow(q.value, other, q.distance)),
    ),
  'feedback.invent.differs'({ cell, wanted }, f) {
    [f.cell] = wrongCells(f);
    return (
      cell.includes(`[${f.cell + f.first}]`) &&
      wanted === f.question.table[f.cell] &&
      wanted !== valueIn(cell)
    );
  },
  // tests/c/test_questions.c searches every pattern for those that are said to have none.
  'feedback.invent.none': (_, f) => f.question.answer === 'none',
  'feedback.invent.example': ({ example }, f) => same(tableOf(example, f.id), f.question.table),
  'feedback.shift': (v, f) =>
    v.read === f.p.slice(0, f.matched) && v.border === longestBorder(v.read),
  'feedback.shift.distance': (_, f) => f.given + f.shift === f.question.answer,
  'feedback.comparisons': (v, f) => v.count === count(f),
  'feedback.comparisons.stop': ({ stop }, f) => f.given === count(f, { stop: subjectOf(stop) }),
  'feedback.comparisons.naive': (_, f) => f.given === count(f, { method: 'naive' }),
  'feedback.comparisons.strong': (_, f) => f.given === count(f, { method: 'strong' }),
  'feedback.counterexample.survives': (_, f) =>
    same(cellsByRule(f.given, f.question.mistake, 'lps'), tableOf(f.given)),
  'feedback.counterexample.fault': faultOf,
  'feedback.counterexample.writes': ({ whole, written, right, index }, f) =>
    written === cellsByRule(whole, f.question.mistake, f.id)[index - f.first] &&
    right === tableOf(whole, f.id, index + 1)[index - f.first] &&
    written !== right,
  'feedback.counterexample.never-ends': ({ whole, index }, f) =>
    cellsByRule(whole, f.question.mistake, f.id).length === index - f.first,
};
