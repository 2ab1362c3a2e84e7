// The verdict on a whole program, from made-up outcomes.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { reportOf } from '../../web/check-code/report/index.js';
import { TASKS } from '../../web/check-code/task.js';
import { Unchecked } from '../../web/check-code/unchecked.js';
import { STATUSES, verdictOf } from '../../web/check-code/verdict/index.js';
import { message } from '../../web/messages/message.js';
import { english } from '../../web/messages/translator.js';
import { test } from '../support/suite.js';
import {
  CRASH,
  EVERY,
  FIRST,
  HANG,
  LPS,
  also,
  except,
  kmp,
  prints,
  returns,
  search,
  shown,
  table,
} from './outcomes.js';

const [TABLE, ALL, COUNT] = ['table', 'all', 'count'].map((id) => ({ id }));
const lastIsZero = ({ lps }) => [...lps.slice(0, -1), 0];
const quadratic = ({ m }) => ({ steps: m * m });
const isAgain = (one) => one.isAgain;
const refusal = (id = 'code.no-input') => ({
  refusal: new Unchecked(message(id)),
  short: [],
  long: [],
  again: [],
});

const RIGHT_TABLE = table(LPS);
const WRONG_TABLE = table(returns(lastIsZero));
const SLOW_TABLE = table(also(LPS, quadratic));
const ODD_TABLE = table(returns(({ lps }) => lps.map((cell) => cell + 7)));
const PRINTS_TABLE = shown(prints(({ lps }) => `${lps}`));
const PRINTS_WRONG_TABLE = shown(prints((one) => `${lastIsZero(one)}`));
const PRINTS_PERIOD = shown(prints(({ lps, m }) => `${m - lps.at(-1)}`));
const RIGHT_SEARCH = search(EVERY);
const WRONG_SEARCH = search(
  returns(({ at }) => at.slice(1)),
  { name: 'other' },
);
const SLOW_SEARCH = search(also(EVERY, quadratic));
const FROM_ONE = search(
  returns(({ at }) => at.map((one) => one + 1)),
  { name: 'other' },
);
const STALE_SEARCH = search(except(EVERY, isAgain, { returned: [9] }), { name: 'other' });
const COUNTER = search(
  returns(({ at }) => at.length),
  { name: 'count', uses: ['search'] },
);
const LIBRARY = { uncounted: { name: 'find', line: 2, isSearch: true } };
const program = (words, traits) =>
  search(prints(words), { name: 'main', isProgram: true, uses: ['search', 'other'], ...traits });
const RIGHT_PROGRAM = program(({ at }) => `${at}`);
const UNREAD_PROGRAM = program(({ at }) => at.map((one) => `${one}-${one}`).join(' '));
const main = (outcome, traits) => ({
  name: 'main',
  isProgram: true,
  short: [{ pattern: 'a', ...outcome }],
  long: [],
  again: [],
  ...traits,
});
const [OTHER_TABLE, OTHER_SEARCH] = [true, false].map((isTable) => ({
  name: 'other',
  line: 9,
  isTable,
}));

const judged = (task, evidence) =>
  verdictOf(kmp, task, { shown: [], searches: [], others: [], ...evidence });
const summaryOf = ({ about, verdict, isRemark, why }) =>
  `${isRemark ? '!' : ''}${about === 'other' ? why.sentences[0].id.slice(5) : `${about} ${verdict}`}`;

/** Each is a task, the evidence, and then the verdict, the task and the parts that must come of it. */
const CASES = {
  'a table task is decided by the table that comes out': [
    [TABLE, { table: RIGHT_TABLE }, 'right table: table right, speed right'],
    [{}, { table: RIGHT_TABLE }, 'right table: table right, speed right'],
    [{}, { table: WRONG_TABLE }, 'wrong table: table wrong'],
    [{}, { table: ODD_TABLE }, 'unchecked -: table unchecked'],
    [TABLE, { shown: [PRINTS_TABLE] }, 'right table: table right, speed right'],
    [TABLE, { table: RIGHT_TABLE, shown: [PRINTS_TABLE] }, 'right table: table right, speed right'],
    [
      TABLE,
      { table: RIGHT_TABLE, shown: [PRINTS_WRONG_TABLE] },
      'wrong table: table wrong, table right, speed right',
    ],
    [TABLE, { table: WRONG_TABLE, shown: [PRINTS_WRONG_TABLE] }, 'wrong table: table wrong'],
    [TABLE, { table: ODD_TABLE, shown: [PRINTS_WRONG_TABLE] }, 'wrong table: table wrong'],
    [TABLE, { table: WRONG_TABLE, shown: [PRINTS_TABLE] }, 'right table: table right, speed right'],
    [
      TABLE,
      { table: WRONG_TABLE, shown: [{ ...PRINTS_TABLE, isProgram: false }] },
      'wrong table: table wrong',
    ],
    [
      TABLE,
      { table: ODD_TABLE, shown: [{ ...PRINTS_TABLE, isProgram: false }] },
      'right table: table right, speed right',
    ],
    [
      TABLE,
      { table: table(except(LPS, isAgain, { returned: [9] })), shown: [PRINTS_TABLE] },
      'wrong table: table wrong',
    ],
    [
      TABLE,
      { shown: [PRINTS_WRONG_TABLE, { ...PRINTS_TABLE, isProgram: false }] },
      'wrong table: table wrong, table right, speed right',
    ],
    [
      TABLE,
      { table: RIGHT_TABLE, shown: [PRINTS_PERIOD] },
      'unchecked table: table unchecked, table right, speed right',
    ],
    [
      TABLE,
      { table: RIGHT_TABLE, shown: [{ ...PRINTS_PERIOD, searches: true }] },
      'right table: table right, speed right',
    ],
    [
      TABLE,
      { table: RIGHT_TABLE, shown: [{ ...PRINTS_PERIOD, isProgram: false }] },
      'right table: table right, speed right',
    ],
    [
      {},
      { table: RIGHT_TABLE, shown: [{ ...PRINTS_PERIOD, isProgram: false }] },
      'unchecked table: table unchecked, table right, speed right',
    ],
    [
      TABLE,
      {
        table: table(except(LPS, ({ m }) => m === 12, { returned: [] })),
        shown: [{ ...PRINTS_TABLE, long: [] }],
      },
      'wrong table: table wrong',
    ],
    [
      TABLE,
      { shown: [shown(LPS, refusal()), PRINTS_PERIOD], inside: WRONG_TABLE },
      'unchecked table: table unchecked, !table wrong',
    ],
    [
      TABLE,
      { shown: [PRINTS_PERIOD, { ...PRINTS_TABLE, isProgram: false }] },
      'unchecked table: table unchecked, table right, speed right',
    ],
    [{}, { shown: [PRINTS_TABLE, table(LPS, refusal())] }, 'right table: table right, speed right'],
    [
      {},
      { shown: [PRINTS_PERIOD, { ...PRINTS_TABLE, isProgram: false }] },
      'unchecked table: table unchecked, table right, speed right',
    ],
    [TABLE, {}, 'unchecked table: no-function'],
    [{}, {}, 'unchecked -: no-function'],
  ],
  'a look inside explains, and never earns a tick or decides': [
    [TABLE, { shown: [PRINTS_PERIOD], inside: RIGHT_TABLE }, 'unchecked table: table unchecked'],
    [
      TABLE,
      { shown: [PRINTS_PERIOD], inside: WRONG_TABLE },
      'unchecked table: table unchecked, !table wrong',
    ],
    [TABLE, { shown: [PRINTS_WRONG_TABLE], inside: WRONG_TABLE }, 'wrong table: table wrong'],
    [
      ALL,
      { searches: [RIGHT_SEARCH], inside: RIGHT_TABLE },
      'right all: search right, speed right',
    ],
    [
      {},
      { searches: [RIGHT_SEARCH], inside: WRONG_TABLE },
      'right all: search right, speed right, !table wrong',
    ],
    [
      ALL,
      { searches: [WRONG_SEARCH], inside: WRONG_TABLE },
      'wrong all: search wrong, table wrong',
    ],
  ],
  'a search task is decided by the search, and the table explains': [
    [
      ALL,
      { searches: [RIGHT_SEARCH], table: RIGHT_TABLE },
      'right all: search right, table right, speed right',
    ],
    [ALL, { searches: [WRONG_SEARCH], table: RIGHT_TABLE }, 'wrong all: search wrong, table right'],
    [ALL, { searches: [WRONG_SEARCH], table: WRONG_TABLE }, 'wrong all: search wrong, table wrong'],
    [
      ALL,
      { searches: [RIGHT_SEARCH], table: WRONG_TABLE },
      'right all: search right, speed right, !table wrong',
    ],
    [ALL, { searches: [RIGHT_SEARCH], table: ODD_TABLE }, 'right all: search right, speed right'],
    [
      ALL,
      { searches: [UNREAD_PROGRAM], table: WRONG_TABLE },
      'unchecked all: search unchecked, !table wrong',
    ],
    [ALL, { table: RIGHT_TABLE }, 'unchecked all: no-search'],
    [
      ALL,
      { searches: [program(({ at, lps }) => `${at}\n${lps}`)] },
      'right all: search right, table right, speed right',
    ],
    [
      ALL,
      { searches: [program(({ at, lps }) => `${at}\n${lps}`)], table: RIGHT_TABLE },
      'right all: search right, table right, speed right',
    ],
    [
      ALL,
      { searches: [program((one) => `${one.at}\n${lastIsZero(one)}`)], table: RIGHT_TABLE },
      'wrong all: table wrong, search right, speed right',
    ],
    [
      ALL,
      { searches: [program((one) => `${one.at}\n${lastIsZero(one)}`)], table: WRONG_TABLE },
      'wrong all: table wrong, search right, speed right',
    ],
    [
      ALL,
      { searches: [program(({ at, m }) => `${at}\n${m + 7}`)] },
      'right all: search right, speed right',
    ],
  ],
  'with no task, the table and the search both count': [
    [
      {},
      { searches: [RIGHT_SEARCH], table: RIGHT_TABLE },
      'right all: search right, table right, speed right',
    ],
    [
      {},
      { searches: [WRONG_SEARCH], table: RIGHT_TABLE },
      'unchecked -: search unchecked, table right',
    ],
    [
      {},
      { searches: [WRONG_SEARCH], table: WRONG_TABLE },
      'wrong -: table wrong, search unchecked',
    ],
    [
      {},
      { searches: [RIGHT_SEARCH], table: WRONG_TABLE },
      'unchecked all: which-counts, search right, speed right, !table wrong',
    ],
    [
      { convention: 'next' },
      { searches: [RIGHT_SEARCH], table: RIGHT_TABLE },
      'wrong all: table wrong, search right, speed right',
    ],
    [
      {},
      { searches: [search(FIRST, { name: 'strStr' })], table: WRONG_TABLE },
      'right first: search right, speed right, !table wrong',
    ],
  ],
  'of several searches, the program or the one that does the task decides': [
    [ALL, { searches: [RIGHT_PROGRAM, WRONG_SEARCH] }, 'right all: search right, speed right'],
    [
      ALL,
      { searches: [RIGHT_PROGRAM, STALE_SEARCH] },
      'wrong all: search wrong, search right, speed right',
    ],
    [
      ALL,
      { searches: [{ ...RIGHT_PROGRAM, uses: [] }, FROM_ONE] },
      'right all: search right, speed right',
    ],
    [
      ALL,
      { searches: [program(({ at }) => at.map((one) => `at ${one + 5}`).join(' ')), RIGHT_SEARCH] },
      'unchecked all: search unchecked',
    ],
    [
      ALL,
      { searches: [program(({ at }) => `${at.slice(0, 1)}`), RIGHT_SEARCH] },
      'wrong all: search wrong',
    ],
    [
      ALL,
      { searches: [UNREAD_PROGRAM, WRONG_SEARCH] },
      'wrong all: search wrong, search unchecked',
    ],
    [
      ALL,
      { searches: [UNREAD_PROGRAM, search(EVERY, refusal())] },
      'unchecked all: search unchecked',
    ],
    [COUNT, { searches: [RIGHT_SEARCH, COUNTER] }, 'right count: search right, speed right'],
    [ALL, { searches: [RIGHT_SEARCH, COUNTER] }, 'right all: search right, speed right'],
    [
      ALL,
      { searches: [RIGHT_SEARCH, FROM_ONE] },
      'unchecked all: search unchecked, search right, speed right',
    ],
    [
      ALL,
      { searches: [WRONG_SEARCH, RIGHT_SEARCH] },
      'unchecked all: search unchecked, search right, speed right',
    ],
    [
      ALL,
      { searches: [RIGHT_SEARCH, { ...WRONG_SEARCH, uses: ['search'] }] },
      'unchecked all: search unchecked, search right, speed right',
    ],
    [
      ALL,
      { searches: [{ ...RIGHT_SEARCH, uses: ['other'] }, WRONG_SEARCH] },
      'right all: search right, speed right',
    ],
    [
      ALL,
      { searches: [RIGHT_SEARCH, { ...COUNTER, ...refusal() }] },
      'right all: search right, speed right',
    ],
    [
      {},
      { searches: [RIGHT_SEARCH, { ...COUNTER, ...refusal() }] },
      'unchecked all: search unchecked, search right, speed right',
    ],
    [
      ALL,
      { searches: [search(EVERY, refusal()), WRONG_SEARCH, FROM_ONE] },
      'wrong all: search wrong',
    ],
    [
      ALL,
      { searches: [search(EVERY, refusal())], main: main({}, refusal()) },
      'unchecked all: search unchecked',
    ],
  ],
  'what is right must be linear too': [
    [TABLE, { table: SLOW_TABLE }, 'slow table: speed slow, table right'],
    [
      TABLE,
      { table: RIGHT_TABLE, shown: [shown(also(LPS, quadratic))] },
      'slow table: speed slow, table right',
    ],
    [
      TABLE,
      { table: SLOW_TABLE, shown: [PRINTS_WRONG_TABLE] },
      'wrong table: table wrong, speed slow, table right',
    ],
    [
      ALL,
      { searches: [SLOW_SEARCH, STALE_SEARCH] },
      'wrong all: search wrong, speed slow, search right',
    ],
    [
      ALL,
      { searches: [{ ...UNREAD_PROGRAM, isProgram: false, uses: [] }, SLOW_SEARCH] },
      'slow all: speed slow, search unchecked, search right',
    ],
    [
      TABLE,
      {
        table: RIGHT_TABLE,
        shown: [
          shown(
            also(
              prints(({ m }) => `${m}`),
              quadratic,
            ),
            { searches: true },
          ),
        ],
      },
      'right table: table right, speed right',
    ],
    [TABLE, { table: SLOW_TABLE, main: main(CRASH) }, 'slow table: speed slow, table right'],
    [ALL, { searches: [SLOW_SEARCH] }, 'slow all: speed slow, search right'],
    [ALL, { searches: [{ ...SLOW_SEARCH, ...LIBRARY }] }, 'slow all: speed slow, search right'],
    [
      ALL,
      { searches: [search(also(EVERY, ({ m, family }) => ({ steps: family === 2 ? m * m : m })))] },
      'slow all: speed slow, search right',
    ],
    [
      ALL,
      { searches: [search(also(EVERY, ({ m }) => ({ steps: 9000 + m * Math.log2(m) })))] },
      'right all: search right, speed right',
    ],
    [
      ALL,
      {
        searches: [
          search(also(EVERY, ({ m, family }) => ({ steps: family ? m : 5 + Number(m > 8) }))),
        ],
      },
      'right all: search right, speed right',
    ],
    [
      ALL,
      { searches: [search(also(EVERY, () => ({ steps: 5 })))] },
      'unchecked all: speed unchecked, search right',
    ],
    [
      ALL,
      {
        searches: [
          search(
            except(EVERY, ({ m, family }) => m > 4 && family >= 0, CRASH),
            { fixedSize: 9 },
          ),
        ],
      },
      'unchecked all: speed unchecked, search right',
    ],
    [ALL, { searches: [search(EVERY, LIBRARY)] }, 'unchecked all: speed unchecked, search right'],
    [
      ALL,
      { searches: [search(EVERY, { uncounted: { name: 'strlen', line: 2, isSearch: false } })] },
      'right all: search right, speed right, !speed unchecked',
    ],
    [
      ALL,
      { searches: [{ ...RIGHT_PROGRAM, ...LIBRARY }, RIGHT_SEARCH] },
      'right all: search right, speed right',
    ],
    [
      ALL,
      { searches: [{ ...RIGHT_PROGRAM, long: [] }, FROM_ONE] },
      'right all: search right, speed right',
    ],
    [
      ALL,
      { searches: [{ ...RIGHT_PROGRAM, long: [] }, WRONG_SEARCH] },
      'unchecked all: speed unchecked, search right',
    ],
    [
      ALL,
      { searches: [{ ...RIGHT_PROGRAM, uses: [] }, SLOW_SEARCH] },
      'right all: search right, speed right',
    ],
  ],
  'its own main must not crash': [
    [TABLE, { table: RIGHT_TABLE, main: main({}) }, 'right table: table right, speed right'],
    [
      TABLE,
      { table: RIGHT_TABLE, main: main(CRASH) },
      'crash table: main crash, table right, speed right',
    ],
    [
      ALL,
      { searches: [WRONG_SEARCH], table: RIGHT_TABLE, main: main(CRASH) },
      'wrong all: search wrong, table right',
    ],
    [
      ALL,
      { searches: [RIGHT_SEARCH], table: WRONG_TABLE, main: main(CRASH) },
      'crash all: main crash, search right, speed right, !table wrong',
    ],
    [
      TABLE,
      { table: RIGHT_TABLE, main: main({ ...CRASH, detail: 'NullPointerException' }) },
      'crash table: main crash, table right, speed right',
    ],
    [
      TABLE,
      {
        table: RIGHT_TABLE,
        main: main({ ...CRASH, detail: 'ReferenceError: describe is not defined' }),
      },
      'unchecked table: main unchecked, table right, speed right',
    ],
    [
      TABLE,
      { table: RIGHT_TABLE, main: main(HANG) },
      'unchecked table: main unchecked, table right, speed right',
    ],
    [
      TABLE,
      { table: RIGHT_TABLE, main: main(CRASH, { doubt: message('code.needs-files') }) },
      'unchecked table: main unchecked, table right, speed right',
    ],
    [
      TABLE,
      { table: RIGHT_TABLE, main: main({}, refusal()) },
      'unchecked table: main unchecked, table right, speed right',
    ],
    [
      TABLE,
      { table: RIGHT_TABLE, unpaddedOn: 4 },
      'wrong table: main wrong, table right, speed right',
    ],
  ],
  'a function that was not run counts if it may be the task’s': [
    [
      TABLE,
      { table: RIGHT_TABLE, others: [OTHER_TABLE] },
      'unchecked table: others, table right, speed right',
    ],
    [
      TABLE,
      { table: RIGHT_TABLE, others: [OTHER_SEARCH] },
      'right table: table right, speed right, !not-asked',
    ],
    [TABLE, { table: WRONG_TABLE, others: [OTHER_TABLE] }, 'wrong table: table wrong'],
    [
      ALL,
      { searches: [RIGHT_SEARCH], others: [OTHER_TABLE] },
      'right all: search right, speed right',
    ],
    [
      ALL,
      { searches: [RIGHT_SEARCH], others: [OTHER_SEARCH] },
      'unchecked all: others, search right, speed right',
    ],
    [
      {},
      { searches: [RIGHT_SEARCH], others: [OTHER_TABLE] },
      'unchecked all: others, search right, speed right',
    ],
  ],
};

for (const [rule, cases] of Object.entries(CASES)) {
  cases.forEach(([task, evidence, expected], n) =>
    test(`${rule}: ${n + 1}`, () => {
      const { verdict, task: found = '-', parts } = judged(task, evidence);
      assert.equal(`${verdict} ${found}: ${parts.map(summaryOf).join(', ')}`, expected);
    }),
  );
}

test('the exit status is 0 for right, 2 for not checked, and 1 for all else', () => {
  assert.deepEqual(STATUSES, { right: 0, wrong: 1, crash: 1, timeout: 1, slow: 1, unchecked: 2 });
});

test('each function’s own verdict is kept, so that more can be tried where it failed', () => {
  const evidence = {
    searches: [RIGHT_PROGRAM, WRONG_SEARCH],
    table: RIGHT_TABLE,
    inside: WRONG_TABLE,
  };
  assert.deepEqual(judged(ALL, evidence).judged.map(summaryOf), [
    'search right',
    'search wrong',
    'table right',
    'table wrong',
  ]);
});

test('a slip of the search is named only if its table is not wrong', () => {
  const searches = [search(returns(({ at }) => at.map((one) => one - 1)))];
  const slipWith = (runs) => judged(ALL, { searches, table: runs }).parts[0].slip;
  assert.deepEqual([slipWith(RIGHT_TABLE), slipWith(WRONG_TABLE)], ['one-low', undefined]);
});

test('the speed is that of the worst family, on its two longest patterns', () => {
  const runs = search(also(EVERY, ({ m, family }) => ({ steps: family === 1 ? m * m : m })));
  const [{ of, sizes, steps }] = judged(ALL, { searches: [runs] }).parts;
  assert.deepEqual({ of, sizes, steps }, { of: 'search', sizes: [8, 16], steps: [64, 256] });
});

test('whatever the evidence, the status follows the report’s worst mark, and every sentence can be said', () => {
  const all = Object.values(CASES)
    .flat()
    .map(([, evidence]) => evidence);
  const field = (key) =>
    fc.constantFrom(
      undefined,
      ...all.flatMap((evidence) => [evidence[key] ?? []]).filter((value) => value.length !== 0),
    );
  const keys = ['table', 'shown', 'inside', 'searches', 'main', 'others'];
  const property = fc.property(
    fc.constantFrom(undefined, ...TASKS),
    fc.tuple(...keys.map(field)),
    (id, values) => {
      const evidence = Object.fromEntries(
        keys.flatMap((key, n) => (values[n] ? [[key, values[n]]] : [])),
      );
      const finding = { ...judged({ id }, evidence), source: '', stated: { id } };
      const { items } = reportOf(kmp, finding);
      const marks = items.map(({ mark }) => mark);
      assert.equal(
        STATUSES[finding.verdict],
        marks.includes('wrong') ? 1 : marks.includes('unchecked') ? 2 : 0,
      );
      if (finding.verdict === 'right')
        assert.ok(
          finding.parts.some(({ about, verdict }) => about === 'speed' && verdict === 'right'),
        );
      for (const { lead } of items) assert.doesNotMatch(english.plain(lead), /^$|undefined|NaN/);
    },
  );
  fc.assert(property, { seed: 1977, numRuns: 60 });
});
