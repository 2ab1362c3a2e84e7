// Typed answers that are not a whole table: a list, a pair of indices, or a question's blanks.
import assert from 'node:assert/strict';
import { readBlanks } from '../../web/answers/blanks.js';
import { readIndices } from '../../web/answers/indices.js';
import { readList } from '../../web/answers/list.js';
import { test } from '../support/suite.js';

test('a list may have any length, and digits that could be several values are refused', () => {
  assert.deepEqual(readList(' \n'), []);
  assert.deepEqual(readList('3,, 1, 0'), [3, 1, 0]);
  assert.deepEqual(readList('0 - 1 - 4'), [0, 1, 4]);
  assert.deepEqual(readList('- 1'), [-1]);
  assert.deepEqual(readList('100'), [100]);
  const isSeveral = () => true;
  assert.deepEqual(readList('12 3', isSeveral), [12, 3]);
  assert.deepEqual(readList('-12', isSeveral), [-12]);
  assert.deepEqual(readList('12.0', isSeveral), [12]);
  assert.throws(() => readList('12', isSeveral), { code: 'ambiguous-answer', message: /“12”/ });
  assert.throws(() => readList('036'), { code: 'ambiguous-answer', message: /“036”/ });
  assert.throws(() => readList(' dunno '), { code: 'unreadable-answer', message: /“dunno”/ });
  assert.throws(() => readList('1 2.5'), { code: 'unreadable-answer', message: /“2.5”/ });
});

test('words that join or count the numbers are passed over, and words that hedge are not', () => {
  for (const typed of [
    '0, 3 and 9',
    '0, 3, and 9.',
    '0 then 3 and then 9',
    '0、3和9',
    '位移0与3及9',
  ])
    assert.deepEqual(readList(typed), [0, 3, 9], typed);
  for (const typed of ['10次', '比较10次', '10 comparisons', '10 times'])
    assert.deepEqual(readList(typed), [10], typed);
  for (const typed of ['3 or 4', '3或4', '10k'])
    assert.throws(() => readList(typed), { code: 'unreadable-answer' }, typed);
});

test('the text’s index comes first, in whichever order the two are named', () => {
  for (const typed of [
    '15 12',
    '(15, 12)',
    'i=15 j=12',
    'j=12 i=15',
    'J = 12, I = 15',
    '(j: 12; i: 15).',
    'q = 12 and i = 15',
    'ｊ＝１２，ｉ＝１５',
  ]) {
    assert.deepEqual(readIndices(typed), [15, 12], typed);
  }
  assert.deepEqual(readIndices('j = -1, i = 4'), [4, -1]);
  assert.deepEqual(readIndices('5'), [5]);
  assert.throws(() => readIndices('52'), { code: 'ambiguous-answer' });
});

/** Reads an answer to the lps table of a run of a's, in which `?` is a blank. */
function blanksOf(row, typed) {
  const table = row.split(' ').map((cell) => (cell === '?' ? null : +cell));
  const layout = { firstIndex: 0, cellOffset: 0, firstCellValue: 0, valueOffset: 0 };
  const expected = { characters: table.map(() => 'a'), convention: 'lps', layout };
  return readBlanks(typed, expected, table, table.filter((cell) => cell === null).length).values;
}

test('blanks are read from their values alone, or from the whole table', () => {
  for (const typed of ['1 3', '13', '0 1 2 3 4', '01234'])
    assert.deepEqual(blanksOf('0 ? 2 ? 4', typed), [1, 3], typed);
  assert.deepEqual(blanksOf('0 ? 2 ? 4', '0 1 2 3 4 5'), [0, 1, 2, 3, 4, 5]);
  assert.throws(() => blanksOf('0 ? 2 ? 4', '134'), /into 2 values/);
  assert.throws(() => blanksOf('0 ? 2 ? 4', '0 1 7 3 4'), {
    code: 'unreadable-answer',
    message: /3rd/,
  });
});

test('in digits run together, only a blank far enough along may take two', () => {
  const row = '0 ? 2 3 4 5 6 7 8 9 10 ?';
  assert.deepEqual(blanksOf(row, '111'), [1, 11]);
  assert.deepEqual(blanksOf(row, '112'), [1, 12]);
  assert.throws(() => blanksOf(row, '113'), { code: 'wrong-count' });
});
