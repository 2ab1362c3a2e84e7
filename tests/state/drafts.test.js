import assert from 'node:assert/strict';
import { loadEngine } from '../../web/engine/index.js';
import { prepareQuestion } from '../../web/lesson/questions/prepare.js';
import {
  answerOf,
  isFinishedRow,
  withPasted,
  withRowSpread,
} from '../../web/state/practice/drafts.js';
import { test } from '../support/suite.js';

const kmp = await loadEngine();
const ask = (spec) => prepareQuestion(kmp, kmp.question(spec));
const withBlanks = (count) =>
  Array.from({ length: 40 }, (_, seed) => ask({ kind: 'blanks', level: count - 1, seed })).find(
    ({ answer }) => answer.length === count,
  );

test('a pasted row fills the cells', () => {
  const fill = ask({ pattern: 'abab', convention: 'shifted' });
  assert.deepEqual(answerOf(fill, withPasted(fill, [], 2, 'T = {−1, 0, 0, 1, 2};')), [-1, 0, 0, 1]);
  assert.deepEqual(withPasted(fill, ['-1'], 2, '0 1'), ['-1', '', '0', '1']);
  assert.deepEqual(withPasted(fill, [], 3, '1'), ['', '', '', '1']);
  assert.throws(() => withPasted(fill, [], 2, '0 1 2'), /3 values.*room for 2/);
});

test('a pasted grid gives its values, and never its index', () => {
  const fill = ask({ pattern: 'aaaa', convention: 'lps' });
  assert.deepEqual(withPasted(fill, [], 0, 'i 0 1 2 3\np a a a a\nLPS value 0 1 2 2'), [
    '0',
    '1',
    '2',
    '2',
  ]);
  assert.throws(() => withPasted(fill, [], 0, 'i 0 1 2 3\np a a a a\nlps 9 9 9'), /row “lps”/);
});

test('blanks take their own values, or the whole table if it agrees with what is shown', () => {
  const question = withBlanks(3);
  const table = kmp.table(question.pattern);
  assert.deepEqual(withPasted(question, [], 0, '012'), ['0', '1', '2']);
  for (const typed of [table.join('\t'), table.join(''), question.answer.join('')]) {
    assert.deepEqual(answerOf(question, withPasted(question, [], 0, typed)), question.answer);
    assert.ok(kmp.grade(question, typed).correct);
  }
  assert.throws(
    () => withPasted(question, [], 0, table.map((value) => value + 1).join(' ')),
    /1st value is 1, but the question shows 0/,
  );
});

test('digits typed into one cell are spread only once the row must be finished', () => {
  assert.deepEqual(
    ['01', '012'].map((typed) => isFinishedRow(withBlanks(3), typed)),
    [false, true],
  );
  const long = ask({ pattern: 'a'.repeat(13) });
  const typed = long.answer.join('');
  assert.deepEqual(
    [...typed].map((_, n) => isFinishedRow(long, typed.slice(0, n + 1))).indexOf(true),
    typed.length - 1,
  );
  assert.deepEqual(answerOf(long, withRowSpread(long, [typed])), long.answer);
  assert.deepEqual(withRowSpread(withBlanks(2), ['04']), ['0', '4']);
});

test('several values in one cell or one word are refused, not marked as one number', () => {
  assert.throws(() => answerOf(withBlanks(3), ['012', '1', '2']), { code: 'ambiguous-answer' });
  const chain = kmp.question({ kind: 'chain', level: 3, seed: 1 });
  assert.throws(() => kmp.grade(chain, chain.answer.join('')), { code: 'ambiguous-answer' });
  for (const gap of ['-', ' - ', ' → ', '->'])
    assert.ok(kmp.grade(chain, chain.answer.join(gap)).correct, gap);
});
