// Which reading of a paste is taken, what is said about it, and when the user is asked.
import assert from 'node:assert/strict';
import { LONGEST_ANSWER } from '../../web/answers/limits.js';
import { loadEngine } from '../../web/engine/index.js';
import { test } from '../support/suite.js';

const kmp = await loadEngine();
const shown = (readings) => readings.map(({ values }) => values.join(' '));

/** "values, guesses; the other readings", or "asks: the readings". */
function outcome(convention, typed, pattern = 'xyxx') {
  try {
    const { values, guesses, otherReadings } = kmp.diagnose(pattern, typed, { convention });
    return [[values.join(' '), ...guesses].join(', '), ...shown(otherReadings)].join('; ');
  } catch (error) {
    return error.readings.length ? `asks: ${shown(error.readings).join('; ')}` : error.message;
  }
}

function assertOutcomes(cases) {
  for (const [convention, typed, expected, pattern] of cases)
    assert.equal(outcome(convention, typed, pattern), expected, `${convention}: ${typed}`);
}

test('indices tell slot 0 from the extra cell, whichever reading would be right', () =>
  assertOutcomes([
    ['next', 'j 0 1 2 3 4\nnext 0 1 1 2 2', '1 1 2 2, slot-zero'],
    ['next', 'j 1 2 3 4 5\nnext 0 0 1 1 2', '0 0 1 1 2'],
    ['next', '1 2 3 4 5\n0 0 1 1 2', '0 0 1 1 2'],
    ['next', 'next[0]=7 next[1]=0 next[2]=1 next[3]=1 next[4]=3', '0 1 1 3, slot-zero'],
    ['next', '| j | 0 | 1 | 2 | 3 | 4 |\n| next | | 0 | 1 | 1 | 2 |', '0 1 1 2, slot-zero'],
    ['next', '| j | 1 | 2 | 3 | 4 | 5 |\n| next | - | 1 | 1 | 2 | 2 |', '0 1 1 2 2, dash-cell'],
  ]));

test('without indices the reading that fits is taken and said, and otherwise both are offered', () =>
  assertOutcomes([
    ['next', '[0, 0, 1, 1, 2]', '0 1 1 2, slot-zero; 0 0 1 1 2'],
    ['next', '0 1 1 2 2', '0 1 1 2 2, extra-cell; 1 1 2 2'],
    ['next', '0 1 1 2 3', '0 1 1 2 3, extra-cell; 1 1 2 3'],
    ['next', '0 0 1 1 2 2', '0 1 1 2 2, slot-zero'],
    ['next', '0 0 1 1 3', 'asks: 0 1 1 3; 0 0 1 1 3'],
    ['pi', '0 0 0 1 1', '0 0 1 1, slot-zero'],
    ['pi', '0 0 0 1 2', '0 0 1 2, slot-zero'],
    ['pi', '-1 0 0 1 1', '-1 0 0 1 1, extra-cell; 0 0 1 1'],
    ['shifted-zero', '1 0 0 1 1', '1 0 0 1 1'],
    ['shifted', 'Test 1 -1 0 0 1', 'asks: -1 0 0 1; 1 -1 0 0 1'],
  ]));

test('a value too many is still called that, with slot 0 on offer', () => {
  assert.throws(() => kmp.diagnose('ababaca', '0 0 1 2 3 0 1 1'), {
    code: 'wrong-count',
    message: /7 values\. This answer has 8/,
    readings: [
      {
        values: [0, 1, 2, 3, 0, 1, 1],
        guesses: ['slot-zero'],
        source: null,
        terms: { label: '', firstIndex: null },
      },
    ],
  });
});

test('a first dash is a cell, a minus sign or punctuation', () =>
  assertOutcomes([
    ['shifted', '[None, 0, 0, 1]', '“None” is not a whole number.'],
    ['shifted', '- 0 0 1', '-1 0 0 1, dash-cell'],
    ['shifted', 'T - 0 0 1 1', '-1 0 0 1 1, dash-cell; 0 0 1 1'],
    ['shifted', 'Answer - -1 0 0 1', '-1 0 0 1, dash-skipped; -1 -1 0 0 1'],
    ['shifted-zero', 'next - 0 0 0 1', 'asks: 0 0 0 1; 0 0 0 0 1'],
    ['strong', '- -1 0 -1 1', 'asks: -1 0 -1 1; -1 -1 0 -1 1'],
    ['shifted', '- 1 0 0 1', '-1 0 0 1, minus; 1 0 0 1'],
    ['lps', '- 1 2 3 4', 'asks: -1 2 3 4; 1 2 3 4'],
  ]));

test('a label decides between rows, and being right never does', () =>
  assertOutcomes([
    ['lps', 'lps 0 0 1 0\nlen 0 0 1 1', '0 0 1 0, label; 0 0 1 1'],
    ['lps', 'LPS array: 0 0 1 0\nshift 1 2 2 3', '0 0 1 0, label; 1 2 2 3'],
    ['lps', '部分匹配值 0 0 1 0\nnext -1 0 0 1', '0 0 1 0, label; -1 0 0 1'],
    ['next', 'next+1 1 2 2 3\nnext 0 1 1 2', '0 1 1 2, label; 1 2 2 3'],
    ['lps', 'lps 0 0 1 1\nlps 0 0 1 1', '0 0 1 1'],
    ['lps', 'Ann 0 0 1\nBen 0 0 1 0', '0 0 1 0, whole-row'],
    ['lps', 'Ann 0 0 1 0\nBen 0 0 1 1', 'asks: 0 0 1 0; 0 0 1 1'],
    ['lps', 'lps 0 0 1 1\nmine 0 0 1 0', 'asks: 0 0 1 1; 0 0 1 0'],
    ['lps', 'book lps 0 0 1 1\nAnn 0 0 1 0', 'asks: 0 0 1 1; 0 0 1 0'],
    ['lps', '0 0 1 1 or 0 0 1 0', 'asks: 0 0 1 1; 0 0 1 0'],
    ['lps', 'Ann 0 1 2 3\nBen 0 1 2 2', 'asks: 0 1 2 3; 0 1 2 2', 'aaaa'],
    ['lps', '0 1 2 3\nlps 0 1 2 2', '0 1 2 2', 'aaaa'],
    ['lps', 'Nr 0 1 2 3\nWert 0 0 1 0', '0 0 1 0'],
  ]));

test('only a row of the right length is a rival, and only the name’s row is the answer', () =>
  assertOutcomes([
    ['lps', 'Ann 0 0 1 1 5\nBen 0 0 1 0', '0 0 1 0, whole-row'],
    ['lps', 'lps 0 0 1\n0 0 1 1', 'The row “lps” cannot be read. It has 3 values, not 4.'],
    ['lps', 'i 0 1 2 3\nj 0 0 1 0\nlps 0 0 1 1', '0 0 1 1, label; 0 0 1 0'],
    ['lps', 'lps 0 0 1 1\nmine 0 0 1', '0 0 1 1'],
    ['pi', 'x y x x\n0 0 1 1 1', 'asks: 0 1 1 1'],
    ['pi', '0 0 0 2 2', '0 0 2 2, slot-zero'],
    ['pi', '7 0 0 1 1', '0 0 1 1, slot-zero'],
    ['pi', '0 1 1 2 2', '0 1 1 2 2, extra-cell; 1 1 2 2'],
    ['shifted', '1 0 0 1 1', '1 0 0 1 1'],
    ['shifted', '1 -1 0 0 1', 'asks: -1 0 0 1; 1 -1 0 0 1'],
    ['shifted-zero', 'Test 1 0 0 0 1', 'asks: 0 0 0 1; 1 0 0 0 1'],
    ['shifted', '- -1 0 0 1 1', '-1 0 0 1 1'],
    ['lps', '| - | 0 | 0 | 1 | 1 |', 'The 1st cell is not filled in.'],
  ]));

test('what is passed over is listed, beside a reading or a question', () => {
  const table = (...columns) =>
    ['Exercise 3', 'i p why', '0 x start', '1 y no', '2 x yes', '3 x back']
      .map((line, n) => (n ? [line, ...columns.map((cells) => cells[n - 1])].join(' ') : line))
      .join('\n');
  const passedOver = [
    { direction: 'column', number: 1, label: 'i', role: 'index' },
    { direction: 'column', number: 2, label: 'p', role: 'pattern' },
    { direction: 'column', number: 3, label: 'why', role: 'other' },
    { direction: 'row', number: 1, label: 'Exercise', role: 'other' },
  ];
  const [mine, theirs] = [
    ['mine', 0, 0, 1, 0],
    ['theirs', 0, 0, 1, 1],
  ];
  assert.deepEqual(kmp.diagnose('xyxx', table(mine)).passedOver, passedOver);
  assert.throws(() => kmp.diagnose('xyxx', table(mine, theirs)), {
    code: 'ambiguous-answer',
    message: /“mine” and “theirs”/,
    passedOver,
    readings: [mine, theirs].map(([label, ...values], n) => ({
      values,
      guesses: [],
      source: { direction: 'column', number: 4 + n, label },
      terms: { label, firstIndex: 0 },
    })),
  });
});

test('the largest table fits the size limit, and a longer answer of any kind is refused', () => {
  const pattern = 'abaab'.repeat(2000);
  const row = (cells) => `<tr>\n${cells.map((cell) => `  <td>${cell}</td>\n`).join('')}</tr>\n`;
  const values = kmp.table(pattern);
  const html = [values.map((_, j) => j + 1), [...pattern], values].map(row).join('');
  assert.equal(kmp.diagnose(pattern, html).verdict, 'correct');

  const tooLong = '0'.padEnd(LONGEST_ANSWER + 1);
  const refusal = { code: 'answer-too-long', message: /1,000,000 characters/ };
  assert.throws(() => kmp.diagnose('a', tooLong), refusal);
  assert.throws(() => kmp.diagnose('a', '0\n'.repeat(100_001)), refusal);
  assert.throws(() => kmp.diagnoseAutomaton('a', tooLong), refusal);
  for (const kind of ['invent', 'borders', 'resume'])
    assert.throws(() => kmp.grade(kmp.question({ kind }), tooLong), refusal, kind);
  assert.match(outcome('lps', '0 0 1 1\n'.repeat(201)), /more than 200 rows/);
});
