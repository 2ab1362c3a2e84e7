// The verdict on one search, from made-up outcomes.
import assert from 'node:assert/strict';
import { Unchecked } from '../../web/check-code/unchecked.js';
import { judgeSearch } from '../../web/check-code/verdict/search.js';
import { message } from '../../web/messages/message.js';
import { test } from '../support/suite.js';
import {
  CRASH,
  EVERY,
  FIRST,
  HANG,
  also,
  described,
  except,
  kmp,
  prints,
  returns,
  search,
} from './outcomes.js';

const [ALL, FIRST_TASK, COUNT, CONTAINS] = ['all', 'first', 'count', 'contains'].map((id) => ({
  id,
}));
const right = (task, more) => ({ verdict: 'right', task, on: undefined, ...more });
const wrong = (on, more) => ({ verdict: 'wrong', on, ...more });
const unchecked = (more) => ({ verdict: 'unchecked', ...more });
const manner = (answer, none, base = 0, skipsOverlaps = false) => ({
  answer,
  none,
  base,
  skipsOverlaps,
});

const apart = ({ at, m }) =>
  at.reduce((kept, one) => (one < kept.at(-1) + m ? kept : [...kept, one]), []);
const lines = (at, write) => at.map((one, n) => `${write(one, n)}\n`).join('');
const isLong = ({ m }) => m >= 16;
const isAaInAaa = ({ pattern, text }) => pattern === 'aa' && text === 'aaa';
const FOUND_AT = prints(({ at }) => lines(at, (one) => `Found at ${one}`));
const SHORT_OF_END = returns(({ at, m, text }) => at.filter((one) => one + m < text.length));

const CASES = {
  'each task takes its own answer': [
    [
      ALL,
      EVERY,
      right('all', { manner: manner('every', 'nothing'), source: 'returned', tested: 472 }),
    ],
    [FIRST_TASK, FIRST, right('first')],
    [FIRST_TASK, returns(({ at }) => at[0]), right('first')],
    [FIRST_TASK, returns(({ at }) => at[0] ?? false), right('first')],
    [FIRST_TASK, returns(({ at }) => at[0] ?? 'none'), right('first')],
    [
      FIRST_TASK,
      returns(({ at }) => at[0] ?? 'at -1'),
      right('first', { manner: manner('first', 'minus-one') }),
    ],
    [{ id: 'first', from: 1 }, returns(({ at }) => (at[0] ?? -1) + 1), right('first')],
    [COUNT, returns(({ at }) => at.length), right('count')],
    [
      COUNT,
      prints(({ at }) => `${at.length}\n${at.map((one) => one + 1).join(' ')}`),
      right('count'),
    ],
    [ALL, prints(({ at }) => `${at.join(' ')}\n${at.length}`), right('all')],
    [CONTAINS, returns(({ at }) => at.length > 0), right('contains')],
    [CONTAINS, returns(({ at }) => at.length > 0 || undefined), right('contains')],
  ],
  'a stated task takes no other': [
    [
      ALL,
      returns(apart),
      wrong('aa in aaa', {
        slip: 'forgets-overlaps',
        expected: [0, 1],
        got: [0],
        rightAs: manner('every', 'nothing', 0, true),
      }),
    ],
    [COUNT, returns((one) => apart(one).length), wrong('aa in aaa')],
    [ALL, FIRST, wrong('a in aa', { rightAs: manner('first', 'minus-one'), slip: undefined })],
    [FIRST_TASK, EVERY, wrong('a in aa')],
    [CONTAINS, FIRST, wrong('a in a')],
    [COUNT, returns(({ at }) => at.length > 0), wrong('a in aa')],
    [
      FIRST_TASK,
      returns(({ at }) => (at.length ? at[0] + 1 : -1)),
      wrong('a in a', { slip: 'one-high' }),
    ],
    [{ id: 'all', from: 1 }, EVERY, wrong('a in a', { slip: 'one-low', expected: [1] })],
    [
      ALL,
      SHORT_OF_END,
      wrong('a in a', { slip: 'stops-short', rightAs: undefined, isAgain: false }),
    ],
    [ALL, returns(({ at }) => at.map((one) => one + 5)), wrong('a in a', { slip: undefined })],
    [ALL, returns(() => []), wrong('a in a')],
    [ALL, returns(({ at }) => at.slice(0, 1)), wrong('a in aa', { got: [0] })],
    [
      CONTAINS,
      returns(({ at, m }) => at.length > 0 && m < 5),
      { verdict: 'wrong', slip: undefined },
    ],
    [ALL, returns(() => [7]), wrong('a in a')],
    [FIRST_TASK, returns(({ m }) => m + 7), wrong('a in a')],
    [FIRST_TASK, returns(({ at }) => at[0]), wrong('a in b'), { mustReturn: true }],
    [ALL, returns(({ at }) => (at.length ? at : undefined)), right('all'), { mustReturn: true }],
  ],
  'with no task, only an exact fit is right, and nothing else is wrong': [
    [{}, EVERY, right('all')],
    [{}, FIRST, right('first')],
    [{}, returns(({ at }) => at.length), right('count')],
    [{}, returns(({ at }) => at.length > 0), right('contains')],
    [{}, returns(apart), right('all', { manner: manner('every', 'nothing', 0, true) })],
    [
      {},
      returns(({ at }) => at.map((one) => one + 1)),
      right('all', { manner: manner('every', 'nothing', 1) }),
    ],
    [{ from: 0 }, returns(({ at }) => at.map((one) => one + 1)), unchecked({ on: 'a in a' })],
    [{}, returns(({ at }) => at.slice(0, 1)), unchecked({ on: 'a in aa' })],
    [
      {},
      SHORT_OF_END,
      unchecked({
        task: undefined,
        on: 'a in a',
        got: [],
        expected: null,
        slip: 'stops-short',
        rightAs: undefined,
      }),
    ],
    [
      {},
      returns(({ at }) => at.map((one) => one - 1)),
      unchecked({ manner: manner('every', 'nothing'), slip: 'one-low' }),
    ],
  ],
  'the name strStr states the task': [
    [{}, FIRST, right('first'), { name: 'strStr' }],
    [{}, returns(({ at }) => at[0]), wrong('a in b', { task: 'first' }), { name: 'index_of' }],
    [
      {},
      returns(({ at }) => (at[0] ?? -1) + 1),
      wrong('a in a'),
      { name: 'strStr', entry: { start: 'zero' } },
    ],
    [
      {},
      returns(({ at }) => (at[0] ?? -1) + 1),
      right('first'),
      { name: 'strStr', entry: { start: 'one' } },
    ],
    [{ from: 1 }, returns(({ at }) => (at[0] ?? -1) + 1), right('first'), { name: 'strStr' }],
    [COUNT, returns(({ at }) => at.length), right('count'), { name: 'strStr' }],
    [{}, EVERY, right('all'), { name: 'indexOf' }],
  ],
  'an answer is found among all else that comes out': [
    [ALL, FOUND_AT, right('all', { source: 'printed', tables: [] })],
    [ALL, also(FOUND_AT, () => ({ returned: 0 })), right('all', { source: 'printed' })],
    [ALL, prints(({ at, text }) => `Text 1: ${text}\n${at.join(', ') || 'none'}`), right('all')],
    [ALL, prints(({ at }) => lines(at, (one, n) => `Match ${n + 1}: ${one}`)), right('all')],
    [ALL, prints(({ at, m }) => lines(at, (one) => `from ${one} to ${one + m - 1}`)), right('all')],
    [
      ALL,
      prints(({ at, text }) => `${lines(at, (one) => `at ${one}`)}steps ${text.length + 2}`),
      right('all'),
    ],
    [ALL, prints(({ at, lps }) => `${lps.join(' ')}\n${at.join(' ')}`), right('all')],
    [ALL, returns(({ at }) => at.join(' ')), right('all', { source: 'returned' })],
    [ALL, returns(({ at }) => [...at, -1, 0, 0]), right('all')],
    [ALL, ({ at }) => ({ stored: at }), right('all', { source: 'stored' })],
    [ALL, ({ at }) => ({ stored: at, returned: 0 }), right('all')],
    [ALL, ({ at }) => ({ stored: [at.length, 0], returned: [...at, 0, 0] }), right('all')],
    [ALL, ({ at }) => ({ stored: [...at, 0, 0], returned: at.length }), right('all')],
    [ALL, also(EVERY, () => ({ printed: '1 2', isCut: true })), right('all')],
    [CONTAINS, prints(({ at }) => (at.length ? 'Yes' : 'No')), right('contains')],
    [
      CONTAINS,
      prints(({ at, pattern }) => `${pattern} ${at.length ? 'is there' : 'isn’t there'}`),
      right('contains'),
    ],
    [CONTAINS, prints(({ at }) => (at.length ? 'Oui' : 'Non')), right('contains')],
    [CONTAINS, prints(({ at }) => (at.length ? '' : 'Rien')), right('contains')],
    [
      CONTAINS,
      prints(({ at, lps }) => `${lps.join(' ')} ${at.length ? 'Oui' : 'Non'}`),
      right('contains'),
    ],
  ],
  'what is printed is wrong only if it surely is the answer': [
    [ALL, except(FOUND_AT, isAaInAaa, { printed: 'Found at 0\n' }), wrong('aa in aaa')],
    [
      ALL,
      except(FOUND_AT, isAaInAaa, { printed: lines([0, 1, 2], (one) => `Found at ${one}`) }),
      wrong('aa in aaa'),
    ],
    [ALL, except(FOUND_AT, ({ text }) => text === 'a', {}), wrong('a in a')],
    [
      ALL,
      prints(({ at }) => at.map((one) => one - 1).join(' ')),
      wrong('a in a', { slip: 'one-low' }),
    ],
    [CONTAINS, prints(({ at }) => (at.length ? 'No' : 'Yes')), wrong('a in a')],
    [CONTAINS, prints(({ at }) => ['Non', 'Oui', 'Deux'][at.length] ?? 'Trois'), unchecked()],
    [ALL, prints(() => 'Done'), wrong('a in a'), { isProgram: true }],
    [ALL, () => ({}), wrong('a in a'), { prints: true }],
    [ALL, () => ({}), unchecked({ on: 'a in a' })],
    [
      { id: 'all', from: 1 },
      prints(({ at }) => at.map((one) => one + 1).join('')),
      unchecked({ on: 'a in aa' }),
    ],
    [
      ALL,
      prints(({ at, m }) => at.map((one) => `${one}-${one + m - 1}`).join(' ')),
      unchecked({ expected: null }),
    ],
    [ALL, prints(({ at }) => at.map((one) => one + 5).join(' ')), wrong('a in a')],
    [ALL, prints(({ at }) => lines(at, (one) => `at ${one + 5}`)), unchecked()],
    [ALL, returns(({ at }) => at.map(() => null)), unchecked()],
    [ALL, prints(({ at }) => `${lines(at, (one) => `at ${one}`) || 'at 9'}`), unchecked()],
    [ALL, prints(({ at }) => at.slice(0, 2).join('')), unchecked({ on: 'a in aa' })],
    [COUNT, prints(({ at }) => `${at.length + 1}`), wrong('a in a')],
    [ALL, returns(({ at }) => [...at, 9, 9]), unchecked()],
    [ALL, returns(({ at, text }) => [...text].map((_, i) => Number(at.includes(i)))), unchecked()],
    [ALL, also(FOUND_AT, () => ({ isCut: true })), unchecked({ why: 'search.prints-much' })],
  ],
  'a right answer does not excuse a second one that is wrong': [
    [ALL, prints(({ at }) => `${lines(at, (one) => `At ${one}`)}Total ${at.length}`), right('all')],
    [
      ALL,
      prints(({ at }) => `${lines(at, (one) => `At ${one}`)}Total ${Math.min(at.length, 2)}`),
      unchecked({ why: 'search.two-answers' }),
    ],
    [
      ALL,
      prints(({ at }) => `${lines(at, (one) => `At ${one}`)}Not found`),
      unchecked({ why: 'search.two-answers' }),
    ],
    [
      ALL,
      also(EVERY, ({ at }) => ({ printed: at.map((one) => one - 1).join(' ') })),
      unchecked({ why: 'search.two-answers' }),
    ],
    [ALL, also(EVERY, ({ at }) => ({ printed: at.map((one) => one + 7).join(' ') })), right('all')],
    [ALL, also(FOUND_AT, ({ at }) => ({ returned: at.length })), right('all')],
    [
      ALL,
      also(FOUND_AT, ({ at }) => ({ returned: Math.min(at.length, 2) })),
      unchecked({ why: 'search.two-answers' }),
    ],
    [ALL, prints(({ at }) => lines(at, (one) => `At ${one}`) || 'Not found'), right('all')],
    [ALL, also(EVERY, () => ({ printed: 'Ends when no match is left' })), right('all')],
    [
      ALL,
      also(EVERY, ({ at }) => ({ printed: `${at.length} matches ${at} and ${at.length + 2}` })),
      right('all'),
    ],
    [ALL, also(EVERY, ({ at }) => ({ printed: `Count ${at.length} and at ${at}` })), right('all')],
    [ALL, also(FOUND_AT, ({ text }) => ({ returned: text.length + 3 })), right('all')],
  ],
  'long strings and repeated calls count too': [
    [
      ALL,
      except(EVERY, isLong, { returned: [] }),
      wrong(`${'a'.repeat(15)}b in ${'a'.repeat(19)}b`),
    ],
    [ALL, except(EVERY, isLong, { returned: [], isCut: true }), right('all')],
    [ALL, except(EVERY, isLong, CRASH), { verdict: 'crash' }],
    [ALL, except(EVERY, isLong, CRASH), right('all'), { fixedSize: 38 }],
    [ALL, except(EVERY, isLong, CRASH), { verdict: 'crash' }, { fixedSize: 39 }],
    [ALL, except(EVERY, isLong, { returned: [] }), { verdict: 'wrong' }, { fixedSize: 10 }],
    [ALL, except(EVERY, isLong, HANG), { verdict: 'timeout' }, { fixedSize: 10 }],
    [
      ALL,
      except(
        also(EVERY, ({ m }) => ({ steps: m * m })),
        isLong,
        HANG,
      ),
      right('all'),
    ],
    [
      {},
      except(EVERY, ({ isAgain }) => isAgain, { returned: [9] }),
      wrong('ab in cab', { isAgain: true }),
    ],
  ],
  'a crash or a hang counts, unless it may not be the code’s own': [
    [ALL, except(EVERY, isAaInAaa, CRASH), { verdict: 'crash', on: 'aa in aaa', isAgain: false }],
    [ALL, except(EVERY, isAaInAaa, HANG), { verdict: 'timeout' }],
    [ALL, except(SHORT_OF_END, ({ m }) => m === 4, HANG), wrong('a in a', { slip: 'stops-short' })],
    [ALL, except(SHORT_OF_END, isAaInAaa, CRASH), wrong('a in a')],
    [{}, except(SHORT_OF_END, isAaInAaa, CRASH), { verdict: 'crash', on: 'aa in aaa' }],
    [{}, except(EVERY, isAaInAaa, CRASH), unchecked({ on: 'aa in aaa' }), { isHelper: true }],
    [ALL, except(EVERY, isAaInAaa, CRASH), { verdict: 'crash' }, { isHelper: true }],
    [
      FIRST_TASK,
      except(FIRST, ({ at }) => !at.length, CRASH),
      unchecked({ why: 'search.throws' }),
      { throwsOn: [2, 7] },
    ],
    [
      FIRST_TASK,
      except(FIRST, ({ at }) => !at.length, { ...CRASH, line: 0, detail: 'exception' }),
      unchecked({ why: 'search.throws' }),
      { throwsOn: [2] },
    ],
    [
      FIRST_TASK,
      except(FIRST, ({ at }) => !at.length, CRASH),
      { verdict: 'crash' },
      { throwsOn: [2] },
    ],
    [
      FIRST_TASK,
      except(FIRST, ({ at }) => !at.length, HANG),
      { verdict: 'timeout' },
      { throwsOn: [3] },
    ],
    [FIRST_TASK, except(FIRST, isAaInAaa, CRASH), { verdict: 'crash' }, { throwsOn: [7] }],
    [ALL, () => CRASH, { verdict: 'crash', on: 'a in a' }],
    [ALL, () => HANG, { verdict: 'timeout' }],
    [ALL, () => ({ ...CRASH, detail: 'NameError' }), unchecked({ why: 'cannot-run' })],
    [
      ALL,
      () => ({ ...CRASH, detail: 'NameError' }),
      unchecked({ why: 'stops' }),
      { isProgram: true },
    ],
    [ALL, except(EVERY, isAaInAaa, { ...CRASH, detail: 'NameError' }), { verdict: 'crash' }],
    [
      ALL,
      except(EVERY, isAaInAaa, { ...CRASH, detail: "RuntimeError: can't start new thread" }),
      unchecked({ why: 'no-system' }),
    ],
    [ALL, except(EVERY, isAaInAaa, { ...CRASH, detail: 'ValueError' }), { verdict: 'crash' }],
    [
      ALL,
      except(EVERY, isAaInAaa, { ...CRASH, detail: 'EOFError' }),
      unchecked({ why: 'stops' }),
      { isProgram: true },
    ],
    [
      ALL,
      except(EVERY, isAaInAaa, { ...CRASH, detail: "No module named 'numpy'" }),
      unchecked({ why: 'no-module' }),
    ],
  ],
  'a doubt about the call, or cases left out, give no verdict': [
    [ALL, SHORT_OF_END, unchecked({ why: 'no-shape' }), { doubt: message('code.no-shape') }],
    [ALL, EVERY, right('all'), { doubt: message('code.no-shape') }],
    [
      ALL,
      EVERY,
      unchecked({ why: 'too-slow' }),
      { cutShort: message('code.too-slow', { count: 1 }) },
    ],
    [ALL, SHORT_OF_END, wrong('a in a'), { cutShort: message('code.too-slow', { count: 1 }) }],
    [
      ALL,
      EVERY,
      unchecked({ why: 'no-input', task: 'all' }),
      { refusal: new Unchecked(message('code.no-input')) },
    ],
  ],
};

for (const [rule, cases] of Object.entries(CASES)) {
  cases.forEach(([task, behave, expected, traits], n) =>
    test(`${rule}: ${n + 1}`, () => {
      assert.deepEqual(
        described(judgeSearch(kmp, task, search(behave, traits)), expected),
        expected,
      );
    }),
  );
}
