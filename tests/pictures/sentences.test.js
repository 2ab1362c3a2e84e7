// Every message that a picture can come with is checked against the definitions, in every convention.
import assert from 'node:assert/strict';
import {
  CONVENTIONS,
  KINDS,
  METHODS,
  MISTAKES,
  STOPS,
  loadEngine,
} from '../../web/engine/index.js';
import { automatonBlocks } from '../../web/pictures/automaton/columns.js';
import { checkedAutomatonBlocks } from '../../web/questions/diagnosis/automaton.js';
import { CHAPTER_IDS } from '../../web/state/chapters.js';
import { conventionOf } from '../../web/pictures/conventions.js';
import * as cards from '../../web/pictures/cards.js';
import { checkedPaste } from '../../web/views/check/model/checked-paste.js';
import { checkedTableBlocks } from '../../web/questions/diagnosis/table.js';
import { feedbackFor, hintsFor, promptFor } from '../../web/questions/by-kind.js';
import { prepareQuestion } from '../../web/questions/prepare.js';
import { resultFor, verdictFor } from '../../web/views/practice/model/score.js';
import { alignmentGrid } from '../../web/pictures/search/alignments.js';
import { searchFrame } from '../../web/views/search/model/frame.js';
import { joinedBlocks } from '../../web/pictures/search/joined.js';
import { longestSlide } from '../../web/pictures/search/sentences.js';
import { workedSearch } from '../../web/pictures/search/worked.js';
import { searchPrediction } from '../../web/views/search/model/prediction.js';
import { raceAt, raceVerdict } from '../../web/views/search/model/race.js';
import { skippedShifts } from '../../web/views/search/model/skipped.js';
import * as column from '../../web/pictures/table/column.js';
import { costAt } from '../../web/views/table/model/cost.js';
import { dryRun } from '../../web/pictures/table/dry-run.js';
import { tableFrame } from '../../web/pictures/table/frame.js';
import { workedTable } from '../../web/pictures/table/worked.js';
import { tablePrediction } from '../../web/views/table/model/prediction.js';
import { zCost } from '../../web/pictures/table/z.js';
import catalogue from '../../web/messages/en.json' with { type: 'json' };
import { message } from '../../web/messages/message.js';
import {
  LAYOUTS,
  alignmentsOf,
  comparisonsOf,
  slideOf,
  tableOf,
  words,
} from '../support/oracle.js';
import { test } from '../support/suite.js';
import { cellAfter, cellsByRule } from '../support/wrong-rules.js';
import { walkChapter } from './claims/chapter-walk.js';
import { GENERAL } from './claims/general.js';
import { comparisonsFor, definitionCost } from './claims/table.js';
import { CLAIMS, checked, verify } from './claims/verify.js';

const kmp = await loadEngine();
const PATTERNS = [
  ...words('ab', 5),
  'abacabab',
  'aabaabaaa',
  'aaaaaaab',
  'ababaca',
  'abcabcacab',
  'abaababaabaab',
  'aA',
  'O0',
];
/** Long enough for lists to be cut. */
const LONG = [`${'a'.repeat(28)}b`, 'a'.repeat(15), 'abcdefghijklmnopqrstuvwxyz'];
const isComparison = (step) => step?.kind.endsWith('match');
const distinct = (items) =>
  new Set(items.map((item) => JSON.stringify(item))).size === items.length;

function verifyPrediction({ prompt, choices, right }, facts) {
  verify([prompt, choices[right]], facts);
  assert.ok(choices.length > 1 && distinct(choices));
}

function verifyTable(p, convention) {
  const worked = workedTable(kmp, p, convention);
  const { trace, firstPass } = worked;
  const comparisonsInDryRun = dryRun(worked).filter(
    ({ cells }) => typeof cells[2] === 'string',
  ).length;
  for (let n = 0; n <= trace.length; n++) {
    const step = trace.at(n);
    const inFirstPass = trace.at(Math.min(n, firstPass - 1));
    const base = { p, ...LAYOUTS[convention], comparisonsInDryRun };
    const braced = n >= firstPass && step ? step.from : inFirstPass.k;
    verify(tableFrame(worked, n), { ...base, i: step?.i, k: step?.k, braced });
    if (isComparison(step))
      verifyPrediction(tablePrediction(worked, n), { ...base, i: step.i, k: step.k });

    const cost = costAt(worked, n);
    const reached = p.slice(0, inFirstPass.i + 1);
    const [made, bound, slow, secondPass = 0] = cost.bars.map(({ value }) => value);
    verify(cost, { ...base, i: inFirstPass.i });
    assert.deepEqual(
      [made + secondPass, bound, slow],
      [
        (step ?? trace.at(-1)).comparisons,
        2 * reached.length,
        [...reached].reduce((sum, _, i) => sum + definitionCost(p.slice(0, i + 1)), 0),
      ],
    );
    assert.ok(made <= comparisonsFor(reached));

    const i = worked.columnAt(n);
    for (const explain of Object.values(column)) verify(explain(worked, i, n), { ...base, i });
  }
}

function verifyZ(p) {
  const worked = workedTable(kmp, p, 'z');
  const base = { p, ...LAYOUTS.z, comparisonsInAll: worked.trace.at(-1).comparisons };
  for (let n = 0; n <= worked.trace.length; n++) {
    const step = worked.trace.at(n);
    const facts = { ...base, i: step?.i, k: step?.k };
    verify([tableFrame(worked, n), zCost(worked, n)], facts);
    if (isComparison(step)) verifyPrediction(tablePrediction(worked, n), facts);
  }
}

function verifyRun(p, t, stop) {
  const worked = workedSearch(kmp, p, t, { convention: 'pi', method: 'automaton', stop });
  for (let n = 0; n <= worked.trace().length; n++) {
    const step = worked.trace().at(n);
    const facts = { p, t, stop, first: 1, i: step?.i };
    verify(searchFrame(worked, n), facts);
    if (step?.kind === 'move') verifyPrediction(searchPrediction(worked, n), facts);
  }
}

function verifySearch(p, t, convention, method, stop) {
  const worked = workedSearch(kmp, p, t, { convention, method, stop });
  const { first, add } = LAYOUTS[convention];
  // A strong search shows kmpNext where indices start at 0, and nextval where they start at 1.
  const base = { p, t, first, add: method === 'strong' ? first : add, method, stop };
  verify(
    [raceVerdict(worked), raceAt(worked), searchFrame(worked, Infinity), alignmentGrid(worked)],
    base,
  );
  verify([searchFrame(worked, Infinity, { match: 2 }), longestSlide(worked)], base);
  verify(joinedBlocks(worked, 1), { ...base, add, p: `${p}$${t}`, pattern: p });

  const skipping = alignmentsOf(p, t, base).find(
    ({ shift }, n, all) => all[n + 1]?.shift > shift + 1,
  );
  verify(skippedShifts(worked), { ...base, ...skipping });

  const steps = [...worked.trace()];
  const shiftAt = ({ i, k }) => i - k;
  let slid = base;
  steps.forEach((step, n) => {
    const before = /fallback|advance/.test(step.kind) ? steps[n - 1] : step;
    // How far the pattern really moves before the next comparison.
    const nextComparison = steps.findIndex((later, at) => at > n && isComparison(later));
    const nextMove = shiftAt(steps.at(nextComparison)) - shiftAt(step);
    const race = raceAt(worked, step);
    const comparisonsPastHeading = steps.filter(
      (made, at) => at <= n && isComparison(made) && made.i >= race.heading.values.passed,
    ).length;
    const facts = {
      ...base,
      i: step.i,
      k: step.k,
      shift: shiftAt(before),
      matched: before.k,
      nextMove,
      comparisonsPastHeading,
    };
    verify([searchFrame(worked, n), race], facts);
    if (before !== step) slid = facts;
    verify(skippedShifts(worked, step), slid);
    assert.equal(race.bars[METHODS.indexOf(method)].value, step.comparisons);
    if (isComparison(step)) verifyPrediction(searchPrediction(worked, n), facts);
  });
}

/** Right and wrong tables: other conventions, wrong rules, and slips that are carried on or not. */
function* tablesFor(p, convention, everySlip) {
  const right = tableOf(p, convention);
  for (const rule of MISTAKES) yield cellsByRule(p, rule, convention).slice(0, p.length);
  for (const method of ['kmp', 'strong']) yield [...p].map((_, j) => slideOf(p, j, method));
  yield [...p].map((_, j) => slideOf(p, j + 1));
  for (const other of CONVENTIONS) {
    const table = tableOf(p, other);
    yield table;
    yield table.with(-1, table.at(-1) + 2);
  }
  for (let cell = 0; cell < p.length; cell++) {
    for (const value of everySlip
      ? Array.from({ length: cell + 6 }, (_, n) => n - 2)
      : [right[cell] - 1]) {
      const slipped = right.with(cell, value);
      yield slipped;
      yield slipped.with(-1, 1);
      const carried = [...slipped];
      for (let j = cell + 1; j < p.length; j++)
        carried[j] = cellAfter(p, LAYOUTS[convention].plain, carried, j) ?? 0;
      yield carried;
    }
  }
}

/** The right answer to a question, and wrong ones of each sort that its feedback tells apart. */
function answersTo({ kind, answer, pattern, text, table, choices, shift, stop, tableConvention }) {
  const off = (values) =>
    values.flatMap((value, n) => [-1, 1, -2].map((by) => values.with(n, value + by)));
  const byRules = () =>
    MISTAKES.map((rule) => cellsByRule(pattern, rule, tableConvention, table))
      .filter((cells) => cells.length >= table.length)
      .map((cells) => [
        ...cells.filter((_, j) => table[j] === null),
        ...(kind === 'next' ? [3] : []),
      ]);
  const subsets = () =>
    Array.from({ length: 2 ** choices.length }, (_, bits) =>
      choices.filter((_, n) => (bits >> n) & 1),
    ).slice(1);
  const wrong = {
    fill: () =>
      [...tablesFor(pattern, tableConvention, false)].filter(
        ({ length }) => length === pattern.length,
      ),
    blanks: () => [...off(answer), ...byRules()],
    next: () => [...off(answer), ...byRules()],
    'hidden-middle': () => [...off(answer), ...byRules()],
    chain: () => [...off(answer), answer.slice(0, 1), answer.slice(0, 2), [answer[0], 0]],
    borders: subsets,
    bound: () => subsets().slice(0, 5),
    invent: () => [
      'none',
      ...['a', 'ab', 'abc', 'aab'].map((block) => block.repeat(20).slice(0, table.length)),
    ],
    shift: () => [answer - shift, answer + 1],
    joined: () => off(answer),
    rotations: () => [answer + 1],
    comparisons: () => [
      0,
      ...STOPS.map((other) => comparisonsOf(pattern, text, { stop: other })),
      ...METHODS.map((method) => comparisonsOf(pattern, text, { method, stop })),
    ],
    counterexample: () => [...words('ab', 4)],
    alignments: () => [
      ...off(answer),
      ...answer.flatMap((_, n) => [2, 3, 4].map((by) => answer.with(n, answer[n] + by))),
      ...METHODS.map((method) =>
        alignmentsOf(pattern, text, { method, stop }).map((row) => row.shift),
      ),
      answer.map((value) => value + 1),
      answer.slice(0, -1),
      [...answer, 40],
    ],
    slide: () => {
      const rows = METHODS.map((method) => [...pattern].map((_, j) => slideOf(pattern, j, method)));
      rows.push(
        [...pattern].map((_, j) => Math.max(j, 1)),
        tableOf(pattern, tableConvention),
      );
      return answer.length
        ? [...rows, ...off(answer)]
        : [...rows.map((row) => Math.max(...row)), answer + 1];
    },
    resume: () => [...text].flatMap((_, i) => [...pattern].map((__, j) => [i, j])),
    automaton: () => [
      ...off(answer),
      answer.map((to) => to + 1),
      answer.map((to) => (to > 2 ? to : 0)),
    ],
  };
  return [answer, ...wrong[kind]()];
}

function verifyQuestion(question) {
  const prepared = prepareQuestion(kmp, question);
  const { kind, pattern, text: t, table, shift, matched, stop, tableConvention } = question;
  const p = kind === 'joined' ? `${pattern}$${t}` : pattern;
  const base = {
    p,
    pattern,
    t,
    i: pattern?.length - 1,
    ...LAYOUTS[tableConvention],
    question,
    shift,
    matched,
    stop,
    method: LAYOUTS[tableConvention].kind === 'strong' ? 'strong' : 'kmp',
    cells: pattern && tableOf(pattern, tableConvention),
  };
  const prompt = promptFor(prepared);
  verify([prompt, hintsFor(kmp, prepared)], base);
  const namesTable = prompt.sentence.some(({ values }) => values.table || values.target);
  assert.equal(
    prompt.definition.length > 0,
    namesTable && tableConvention !== question.convention,
    'A table that was not chosen is defined.',
  );

  for (const given of answersTo(question).filter((one) => one.length !== 0)) {
    const mark = kmp.grade(question, given);
    const blanks = [given].flat();
    const values = kind === 'invent' ? table : table?.map((cell) => cell ?? blanks.shift());
    const cells = [given].flat();
    const moves =
      question.moves &&
      new Map(
        question.letters.map((c, n) => [c, question.moves[n].map((to) => to ?? cells.shift())]),
      );
    const facts = { ...base, p: p ?? given, given, values, moves, share: mark.score };
    const { blocks } = feedbackFor(kmp, prepared, mark, typeof given === 'string' ? given : '');
    verify(
      [verdictFor(mark.score), resultFor(mark.score), blocks],
      kind === 'counterexample' ? { ...facts, p: mark.correct ? given : question.answer } : facts,
    );
  }
}

function verifyChecked(p, convention, answer, more) {
  const diagnosis = kmp.diagnose(p, answer, { convention });
  const blocks = checkedTableBlocks(
    kmp,
    kmp.characters(p),
    conventionOf(kmp, convention),
    diagnosis,
  );
  verify(blocks, { p, ...LAYOUTS[convention], values: answer, ...more });
}

for (const convention of CONVENTIONS) {
  test(`${convention}: every message of the Table view is true`, () => {
    for (const p of [...PATTERNS, LONG[0]])
      (convention === 'z' ? verifyZ : verifyTable)(p, convention);
  });

  test(`${convention}: every message of the Search view is true, and its counts agree`, () => {
    const t = 'abaabababbaaabacababacabbbbbbbbbba';
    const patterns = [
      'abbbbbbbbbbb',
      'abbbbbbbbbb',
      'bbbbbbbba',
      ...PATTERNS.filter((_, n) => n % 4 === 0 || n > 60),
    ];
    for (const method of METHODS) {
      patterns.forEach((p, variant) => verifySearch(p, t, convention, method, STOPS[variant % 3]));
      verifySearch('aaab', 'aac', convention, method, 'end');
    }
  });

  test(`${convention}: every message of Explore and of a diagnosis is true`, () => {
    for (const p of [...PATTERNS, ...LONG]) {
      for (const card of Object.values(cards))
        verify(card(kmp, kmp.characters(p), conventionOf(kmp, convention)), {
          p,
          ...LAYOUTS[convention],
        });
    }
    for (const p of PATTERNS.filter((word) => word[0] !== 'b')) {
      for (const table of tablesFor(p, convention, true))
        if (table.length === p.length) verifyChecked(p, convention, table);
      if (LAYOUTS[convention].lead) verifyChecked(p, convention, [...tableOf(p, convention), -1]);
    }
  });

  test(`${convention}: every prompt, hint and reason in Practice is true, for wrong answers too`, () => {
    for (const kind of KINDS) {
      for (let seed = 0; seed < 9; seed++)
        verifyQuestion(kmp.question({ kind, level: 1 + Math.floor(seed / 3), seed, convention }));
    }
  });
}

test('every message about the automaton is true', () => {
  for (const [n, p] of [...PATTERNS, ...LONG].entries()) {
    const split = kmp.characters(p);
    for (let state = 0; state <= p.length; state++)
      verify(automatonBlocks(kmp, split, state), { p });
    verifyRun(p, 'abaabababbaaabacababacabbba', STOPS[n % 3]);
    for (const change of [(to) => to, (to) => to + 1, (to, k) => (to > k ? to : 0), (to, k) => k]) {
      const moves = new Map([...kmp.automaton(p)].map(([c, row]) => [c, row.map(change)]));
      verify(checkedAutomatonBlocks(kmp, split, kmp.diagnoseAutomaton(p, moves)), { p, moves });
    }
  }
});

test('every prompt, hint and reason is true on an instructor’s own pattern and text too', () => {
  const text = 'abaabaabacacaabaabcc';
  const kinds = KINDS.filter((kind) => !['fill', 'bound', 'counterexample'].includes(kind));
  const posed = new Set();
  for (const [n, pattern] of ['a', 'ab', 'aab', 'abaabc', 'aabaab', 'aaaabcdeaaaaa'].entries()) {
    for (const [k, kind] of kinds.entries()) {
      const spec = {
        kind,
        pattern,
        text,
        stop: STOPS[n % 3],
        convention: CONVENTIONS[(n + k) % 10],
      };
      let question;
      try {
        question = kmp.question(spec);
      } catch (error) {
        assert.equal(error.code, 'unsuited');
        continue;
      }
      verifyQuestion(question);
      posed.add(kind);
    }
  }
  assert.deepEqual([...posed].sort(), kinds.sort());
});

test('what was read from a paste is said, and so is each guess', () => {
  for (const [convention, typed, facts] of [
    ['lps', 'i 0 1 2\nmine 0 0 1', { label: 'mine' }],
    ['lps', 'a b a\n0 0 1', { label: 2 }],
    ['lps', 'p mine\na 0\nb 0\na 1', { label: 'mine' }],
    ['lps', '0 a 0\n1 b 0\n2 a 1', { label: 3 }],
    ['lps', 'len 0 1 1\nlps 0 0 1', { label: 'lps' }],
    ['lps', 'Ann 0 ? 1\nBen 0 0 1', { label: 'Ben' }],
    ['pi', '0 0 0 1', { printed: [0, 0, 0, 1] }],
    ['next', '0 1 1 2', {}],
    ['shifted', '- 0 0', { printed: [0, 0] }],
    ['lps', '- 0 0 1', { printed: [0, 0, 1] }],
    ['shifted', '- 1 0 0', {}],
  ]) {
    const asked = conventionOf(kmp, convention);
    const { verdict, note, values } = checkedPaste(kmp, kmp.characters('aba'), asked, typed).marked;
    assert.ok(verdict.length + note.length > 2, typed);
    verify([verdict, note], { p: 'aba', ...LAYOUTS[convention], values, ...facts });
  }
});

test('what is said of a wrong row of slides is true', () => {
  for (const [n, p] of PATTERNS.entries()) {
    const convention = CONVENTIONS[n % CONVENTIONS.length];
    const values = kmp.slides(p, { method: METHODS[n % 2] }).with(n % p.length, 30);
    const typed = `slides: ${values.join(' ')}`;
    const { marked, blocks } = checkedPaste(
      kmp,
      kmp.characters(p),
      conventionOf(kmp, convention),
      typed,
    );
    verify([marked.verdict, blocks], { p, ...LAYOUTS[convention], values });
  }
});

test('every answer that a chapter gives to any move is true, and the right moves finish it', () => {
  for (const id of CHAPTER_IDS) {
    for (const convention of CONVENTIONS) walkChapter(kmp, id, '', convention);
    const patterns = [...words('ab', 6), 'abacabab', 'aabaabaaa', 'abcabdabca'];
    const own = patterns.filter(
      (p, n) => walkChapter(kmp, id, p, CONVENTIONS[n % CONVENTIONS.length]) === p,
    );
    assert.ok(own.length > 20, `${id} took only ${own.length} of the learner's patterns`);
  }
});

test('a chapter takes the pattern that it suggests in place of one that it cannot use', () => {
  const suggested = CHAPTER_IDS.map((id) => [
    id,
    /such as (\w+)/.exec(catalogue[`learn.needs.${id}`])?.[1],
  ]).filter(([, p]) => p);
  assert.equal(suggested.length, 5);
  for (const [id, p] of suggested) assert.equal(walkChapter(kmp, id, p, 'pi'), p);
});

test('each message has a check that ran, or is marked as general', () => {
  const ids = Object.keys(catalogue);
  assert.deepEqual(
    ids.filter((id) => id in CLAIMS === GENERAL.has(id)),
    [],
  );
  assert.deepEqual(
    [...Object.keys(CLAIMS), ...GENERAL].filter((id) => !ids.includes(id)),
    [],
  );
  assert.deepEqual(
    Object.keys(CLAIMS).filter((id) => !checked.has(id)),
    [],
  );
});

test('a false message fails, and so does one that nothing accounts for', () => {
  const facts = { p: 'aba', i: 2, ...LAYOUTS.next };
  verify(message('table.write', { cell: 'next[4] = 2' }), facts);
  assert.throws(() => verify(message('table.write', { cell: 'next[4] = 1' }), facts));
  assert.throws(() => verify(message('proof.too-low'), { ...facts, cell: 1, values: [0, 0, 1] }));
  assert.throws(() => verify(message('not.listed'), facts));
});
