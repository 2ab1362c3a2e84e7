// The verdict on one function's tables, or a program's, from made-up outcomes.
import assert from 'node:assert/strict';
import { Unchecked } from '../../web/check-code/unchecked.js';
import { judgeTable } from '../../web/check-code/verdict/table.js';
import { message } from '../../web/messages/message.js';
import { tableOf } from '../support/oracle.js';
import { test } from '../support/suite.js';
import {
  CRASH,
  HANG,
  LPS,
  described,
  except,
  kmp,
  prints,
  returns,
  shown,
  table,
} from './outcomes.js';

const TABLE = { id: 'table' };
const right = (convention, more) => ({ verdict: 'right', convention, on: undefined, ...more });
const wrong = (on, more) => ({ verdict: 'wrong', on, ...more });
const unchecked = (why) => ({ verdict: 'unchecked', why });

const inNotation = (id, spare = 0) => returns(({ pattern, m }) => tableOf(pattern, id, m + spare));
const fromOne = (cellsOf) => returns((one) => [null, ...cellsOf(one)]);
const lastIsZero = ({ lps }) => [...lps.slice(0, -1), 0];
const byRule = (mistake, convention) =>
  returns(({ pattern }) => kmp.mistakenCells(pattern, mistake, { convention }));
const isAab = ({ pattern }) => pattern === 'aab';
const ZEROS = returns(({ lps }) => lps.map(() => 0));
const SEVENS = returns(({ lps }) => lps.map((cell) => cell + 7));
const PRINTS_LPS = prints(({ lps }) => lps.join(' '));

const CASES = {
  'a right table is right in its own notation, however it comes out': [
    [table(LPS), right('lps', { source: 'returned', tested: 135, spare: 0, chosenBy: 'guessed' })],
    [table(inNotation('shifted', 1)), right('shifted', { spare: 1 })],
    [
      table(
        fromOne(({ pattern, m }) => tableOf(pattern, 'next', m + 1)),
        { isPadded: true },
      ),
      right('next', { spare: 2 }),
    ],
    [table(({ lps }) => ({ stored: lps, returned: 0 })), right('lps', { source: 'stored' })],
    [table(returns(({ lps }) => lps.join(', '))), right('lps')],
    [table(returns(({ lps }) => lps.join(''))), right('lps')],
    [
      table(
        returns(({ lps }) => lps.at(-1)),
        { gives: 'last' },
      ),
      right('lps', { source: 'last' }),
    ],
    [
      table(
        returns(({ lps, pattern }) => pattern.slice(0, lps.at(-1))),
        { gives: undefined },
      ),
      right('lps', { source: 'last' }),
    ],
    [table(returns(({ pattern }) => [7, ...tableOf(pattern, 'z').slice(1)])), right('z')],
    [
      table(inNotation('strong'), { name: 'get_nextval' }),
      right('strong', { chosenBy: 'guessed' }),
    ],
    [shown(PRINTS_LPS), right('lps', { source: 'printed' })],
    [shown((one) => ({ ...PRINTS_LPS(one), returned: 0 })), right('lps', { source: 'printed' })],
    [
      shown((one) => ({ ...PRINTS_LPS(one), returned: one.lps.map(() => 7) })),
      right('lps', { source: 'printed' }),
    ],
    [
      table(
        returns(({ pattern }) => tableOf(pattern, 'last-index').at(-1)),
        { gives: 'last' },
      ),
      right('last-index'),
    ],
    [shown(prints(({ lps }) => `Table 1 of 1, 2024: ${lps}`)), right('lps')],
    [shown(prints(({ lps }) => `7 7 7: -1 ${lps}`)), { verdict: 'right' }],
    [
      shown(prints(({ lps }) => lps.map((cell, j) => `${j} of 9: ${cell}\n`).join(''))),
      right('lps'),
    ],
    [shown(prints(({ lps }) => lps.map((cell, j) => `f[${j}]=${cell} `).join(''))), right('lps')],
    [
      shown(
        prints(({ lps }) => `${lps} 7 7 7`),
        { searches: true },
      ),
      right('lps'),
    ],
  ],
  'a wrong table comes with the right one, and with its rule': [
    [
      table(returns(lastIsZero)),
      wrong('aa', {
        convention: 'lps',
        expected: [0, 1],
        got: [0, 0],
        firstWrong: 1,
        mistake: undefined,
        rightIn: undefined,
        isAgain: false,
      }),
    ],
    [table(byRule('fall-once', 'lps')), wrong('aaab', { mistake: 'fall-once', failures: 5 })],
    [
      table(byRule('fall-once', 'lps'), { cutShort: message('code.too-slow', { count: 1 }) }),
      wrong('aaab', { mistake: undefined }),
    ],
    [
      table(
        returns(({ lps }) => lps.slice(0, -1)),
        { name: 'lps' },
      ),
      wrong('a', { got: [null] }),
    ],
    [
      table(fromOne(lastIsZero), { isPadded: true }),
      wrong('aa', { convention: 'pi', got: [0, 0] }),
    ],
    [
      table(returns(({ lps }) => lps.map((cell) => Math.min(cell, 9)))),
      wrong('a'.repeat(11), { mistake: undefined }),
    ],
    [
      table(
        returns(({ lps }) => Math.min(lps.at(-1), 9)),
        { gives: 'last' },
      ),
      wrong('a'.repeat(11)),
    ],
    [
      table(
        returns(({ lps }) => Math.min(lps.at(-1), 2)),
        { gives: 'last' },
      ),
      wrong('aaaa'),
    ],
    [
      table(except(LPS, ({ isAgain }) => isAgain, { returned: [9] })),
      wrong('ab', { isAgain: true }),
    ],
    [table(() => ({}), { fillsTable: true }), wrong('a')],
    [
      table(
        returns(({ lps }) => lps.map(() => null)),
        { fillsTable: true },
      ),
      wrong('a'),
    ],
    [
      table(except(inNotation('shifted'), isAab, { returned: [-1, 0, 0] })),
      wrong('aab', { expected: [-1, 0, 1] }),
    ],
    [
      table(except(inNotation('shifted', 1), isAab, { returned: [-1, 0, 1, 1] })),
      wrong('aab', { expected: [-1, 0, 1, 0], firstWrong: 3 }),
    ],
    [
      shown((one) => ({ returned: one.m, printed: `${lastIsZero(one)}` })),
      wrong('aa', { source: 'printed' }),
    ],
    [shown(prints((one) => `${lastIsZero(one)}`)), wrong('aa', { source: 'printed' })],
  ],
  'a notation that is asked for, or that a name promises, is held to': [
    [
      table(LPS),
      wrong('a', { chosenBy: 'asked', convention: 'shifted', rightIn: 'lps' }),
      { convention: 'shifted' },
    ],
    [table(returns(lastIsZero)), wrong('a', { rightIn: undefined }), { convention: 'shifted' }],
    [table(LPS), right('pi'), { convention: 'pi' }],
    [table(SEVENS), wrong('a'), { convention: 'lps' }],
    [
      table(inNotation('shifted'), { name: 'getNextVal' }),
      wrong('aa', { chosenBy: 'named', convention: 'strong', rightIn: 'shifted' }),
    ],
    [
      table(
        fromOne(({ pattern }) => tableOf(pattern, 'next')),
        { name: 'get_nextval', isPadded: true },
      ),
      wrong('aa', { convention: 'nextval' }),
    ],
    [table(SEVENS, { name: 'get_nextval' }), unchecked('no-notation')],
    [table(SEVENS, { name: 'get_nextval', isPlainCall: true }), wrong('a')],
  ],
  'the code’s names help to guess the notation of a wrong table': [
    [table(SEVENS, { variable: 'lps' }), wrong('a', { convention: 'lps', chosenBy: 'guessed' })],
    [table(SEVENS, { variable: 'lps', isPadded: true }), unchecked('no-notation')],
    [
      table(byRule('fall-once', 'shifted'), { variable: 'lps' }),
      { convention: 'shifted', mistake: 'fall-once' },
    ],
    [table(byRule('fall-once', 'shifted-zero'), { variable: 'lps' }), { convention: 'lps' }],
    [table(byRule('fall-once', 'next'), { variable: 'lps' }), { convention: 'next' }],
    [
      table(except(inNotation('shifted'), isAab, { returned: [-1, 0, 0] }), {
        variable: 'nextval',
      }),
      { convention: 'strong' },
    ],
    [
      table(except(inNotation('shifted'), isAab, { returned: [-1, 0, 0] }), { variable: 'values' }),
      wrong('aab', { convention: 'shifted' }),
    ],
    [table(returns(lastIsZero), { name: 'z_function' }), { convention: 'z' }],
    [table(ZEROS, { isPlainCall: true }), wrong('aa', { convention: 'lps' })],
    [
      table(
        returns(({ lps }) => lps.map((_, j) => j)),
        { isPlainCall: true },
      ),
      { verdict: 'wrong' },
    ],
  ],
  'numbers that may be something else are not called wrong': [
    [table(SEVENS), unchecked('no-notation')],
    [table(SEVENS, { isPlainCall: true }), unchecked('no-notation')],
    [table(ZEROS), unchecked('no-notation')],
    [table(() => ({})), unchecked('no-table')],
    [table(returns(() => 0)), unchecked('no-table')],
    [
      table(
        returns(({ lps }) => Math.max(...lps)),
        { gives: undefined },
      ),
      unchecked('not-a-table'),
    ],
    [shown(prints(({ lps, m }) => `${m - lps.at(-1)}`)), unchecked('not-a-table')],
    [shown(prints(({ lps }) => `${lps} 7 7 7`)), unchecked('not-a-table')],
    [shown(prints(() => '0 0 1')), unchecked('not-a-table'), {}],
    [
      shown(
        prints(() => '0 0 1'),
        { searches: true },
      ),
      unchecked('not-a-table'),
    ],
    [
      shown(
        prints(() => '0 0 1'),
        { isProgram: false },
      ),
      unchecked('not-a-table'),
    ],
    [shown(prints(() => '0 0 1')), wrong('aa', { isConstant: true, convention: 'lps' })],
    [shown(() => ({})), wrong('a', { isConstant: true })],
  ],
  'a crash, a hang or an exit counts, unless it may not be the code’s own': [
    [
      table(except(LPS, isAab, CRASH)),
      { verdict: 'crash', on: 'aab', expected: [0, 1, 0], got: undefined },
    ],
    [table(except(LPS, isAab, HANG)), { verdict: 'timeout', on: 'aab' }],
    [table(except(LPS, isAab, { hasExited: true })), { verdict: 'crash', on: 'aab' }],
    [shown((one) => ({ ...PRINTS_LPS(one), hasExited: true })), right('lps')],
    [table(except(SEVENS, isAab, CRASH)), { verdict: 'crash', on: 'aab', convention: undefined }],
    [table(except(ZEROS, isAab, HANG)), { verdict: 'wrong' }],
    [table(() => CRASH), { verdict: 'crash', on: 'a' }],
    [table(() => ({ ...CRASH, detail: 'NameError' })), unchecked('cannot-run')],
    [
      table(except(returns(lastIsZero), isAab, { ...CRASH, detail: "No module named 'numpy'" })),
      unchecked('no-module'),
    ],
    [table(returns(lastIsZero), { doubt: message('code.no-shape') }), unchecked('no-shape')],
    [table(SEVENS, { doubt: message('code.no-shape') }), unchecked('no-shape')],
    [table(LPS, { cutShort: message('code.too-slow', { count: 1 }) }), unchecked('too-slow')],
    [
      table(LPS, { short: [], cutShort: message('code.too-slow', { count: 1 }) }),
      unchecked('too-slow'),
    ],
    [table(LPS, { short: [] }), unchecked('no-table')],
    [table(LPS, { refusal: new Unchecked(message('code.no-input')) }), unchecked('no-input')],
  ],
};

test('numbers that are no table are quoted for one telling pattern', () => {
  const reasonFor = (runs) => judgeTable(kmp, TABLE, runs).why;
  assert.match(reasonFor(table(SEVENS)).message, /^For ababc it gives 7, 7, 8, 9, 7\./);
  for (const [runs, words, detail] of [
    [shown(prints(({ m }) => `period ${m}`)), /ababc it prints what is below/, 'period 5'],
    [shown(returns(({ m }) => m)), /ababc it returns what is below/, '5'],
    [shown(() => ({}), { searches: true }), /ababc it prints nothing/, ''],
  ]) {
    assert.match(reasonFor(runs).message, words);
    assert.equal(reasonFor(runs).detail, detail);
  }
});

for (const [rule, cases] of Object.entries(CASES)) {
  cases.forEach(([runs, expected, task = TABLE], n) =>
    test(`${rule}: ${n + 1}`, () => {
      assert.deepEqual(described(judgeTable(kmp, task, runs), expected), expected);
    }),
  );
}
