// What grade, diagnose and judge make of what they are given, and the words of their refusals.
import assert from 'node:assert/strict';
import { loadEngine } from '../../web/engine/index.js';
import { tableOf, words } from '../support/oracle.js';
import { test } from '../support/suite.js';

const kmp = await loadEngine();
const ask = (kind, more) => kmp.question({ kind, level: 3, seed: 1, convention: 'lps', ...more });

test('each kind of wrong cell has its own proof', () => {
  for (const [convention, answer, kind] of [
    ['shifted', [0, 0, 0, 1], 'fixed'],
    ['lps', [0, -1, 1, 2], 'too-low'],
    ['lps', [0, 0, 3, 2], 'not-proper'],
    ['lps', [0, 1, 1, 2], 'not-a-border'],
    ['lps', [0, 0, 1, 0], 'missed'],
    ['strong', [-1, 0, 0, 0], 'same-next'],
    ['z', [0, 0, 1, 0], 'run'],
  ]) {
    assert.equal(kmp.diagnose('abab', answer, { convention }).proof.kind, kind);
  }
});

test('digits that could be several values are refused, and a number that could not is marked', () => {
  for (const [kind, several, one] of [
    ['chain', ['31', '135'], '11'],
    ['joined', ['03', '135'], '13'],
    ['alignments', ['03', '135'], '13'],
    ['bound', ['03', '135'], '13'],
    ['automaton', ['13'], null],
    ['comparisons', [], '135'],
  ]) {
    for (const typed of several)
      assert.throws(() => kmp.grade(ask(kind), typed), { code: 'ambiguous-answer' }, kind);
    if (one) assert.deepEqual(kmp.grade(ask(kind), one).values, [+one], kind);
  }
});

test('blanks may be answered with the whole table, and slides with digits run together', () => {
  for (const kind of ['blanks', 'hidden-middle']) {
    const question = ask(kind);
    assert.ok(kmp.grade(question, tableOf(question.pattern, 'lps').join(' ')).correct, kind);
  }
  for (const question of [ask('next', { level: 1 }), ask('slide', { level: 1, pattern: 'aabaab' })])
    assert.ok(kmp.grade(question, question.answer.join('')).correct, question.kind);
});

test('a typed pattern may have spaces around it, and “none” is read in either language', () => {
  const possible = ask('invent', { pattern: 'abaab' });
  assert.ok(kmp.grade(possible, ' xyxxy ').correct);
  const impossible = Array.from({ length: 30 }, (_, seed) => ask('invent', { seed })).find(
    ({ answer }) => answer === 'none',
  );
  for (const typed of [null, ' None ', 'ｎｏｎｅ', '无', '没有', '不存在'])
    assert.ok(kmp.grade(impossible, typed).correct, typed);
  assert.ok(kmp.grade(ask('invent', { pattern: 'abacd' }), 'nonez').correct);
});

test('an answer that cannot be marked is refused with its cause', () => {
  const pattern = 'abaab';
  for (const [question, answer, code, message] of [
    [ask('borders', { pattern }), 'zz', 'unreadable-answer', /“zz” is not one of the choices/],
    [ask('borders', { pattern }), 2, 'bad-argument', /must be a list/],
    [ask('invent', { pattern }), ' ', 'empty-pattern', /answer is empty/],
    [ask('invent', { pattern }), 'ab', 'wrong-count', /needs 5 characters.*has 2/],
    [ask('shift'), '1 2', 'wrong-count', /needs 1 number,.*has 2/],
    [ask('shift'), {}, 'bad-argument', /numbers or text/],
    [ask('shift'), 1e9, 'unreadable-answer', /far too large/],
    [ask('fill', { pattern, convention: 'next' }), '0 1', 'wrong-count', /5 values.*6.*has 2/],
  ]) {
    assert.throws(() => kmp.grade(question, answer), { code, message }, `${message}`);
  }
  assert.throws(() => kmp.diagnose('', '0'), { code: 'empty-pattern' });
});

test('an instructor’s strings are taken up to each limit', () => {
  const text = 'ab'.repeat(24);
  assert.equal(ask('alignments', { pattern: text.slice(24), text }).text, text);
  assert.equal(ask('fill', { pattern: text + text }).answer.length, 96);
  for (const stop of ['first', 'end'])
    assert.equal(ask('alignments', { pattern: 'ab', text, stop }).stop, stop);
  assert.throws(() => ask('fill', { seed: 2 ** 32 }), /seed must be a whole number/);
  assert.throws(() => ask('fill', { seed: 1.5 }), /seed must be a whole number/);
  assert.throws(() => ask('next', { expose: ['reset'] }), /Only a fill question/);
});

test('judge names the notation and its layout, or the first run that fails', () => {
  const patterns = [...words('ab', 5)].sort((a, b) => a.length - b.length);
  const runs = patterns.map((pattern) => ({
    pattern,
    cells: [null, ...tableOf(pattern, 'next', pattern.length + 1)],
  }));
  const { fit, ...right } = kmp.judge(runs);
  assert.deepEqual(right, {
    convention: 'next',
    isClear: true,
    start: 1,
    extra: true,
    failures: 0,
    first: null,
    firstWrong: null,
    mistakes: [],
  });
  for (const [change, firstWrong] of [
    [{ cells: [null, 0.5, 1] }, 0],
    [{ cells: [null, null, 1] }, 0],
    [{ ending: 'hung' }, null],
    [{ ending: 'crashed' }, null],
  ]) {
    const found = kmp.judge(runs.with(0, { ...runs[0], ...change }), { convention: 'next' });
    assert.deepEqual([found.failures, found.first, found.firstWrong], [1, 0, firstWrong]);
    assert.ok(found.fit <= fit);
  }
  const blind = patterns.map((pattern) => ({ pattern, cells: [...pattern].fill(7) }));
  assert.equal(kmp.judge(blind).isClear, false);
});

test('judgeSearch names the manner of answering, or the first run that fails', () => {
  const runs = [
    { text: 'b', pattern: 'a', answer: [] },
    { text: 'aaa', pattern: 'aa', answer: [1] },
    { text: 'abab', pattern: 'ab', answer: [1, 3] },
  ];
  assert.deepEqual(kmp.judgeSearch(runs), {
    manner: { answer: 'every', none: 'nothing', base: 1, skipsOverlaps: true },
    failures: 0,
    first: null,
    expected: null,
    matching: 2,
    rightMatching: 2,
    slips: [],
  });
  const { first, expected } = kmp.judgeSearch(runs, { answers: ['first'], bases: [1] });
  assert.deepEqual([first, expected], [2, [1]]);
  assert.deepEqual(kmp.judgeSearch(runs, { bases: [1], needsOverlaps: true }).slips, [
    'forgets-overlaps',
  ]);
});
