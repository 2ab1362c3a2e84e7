import assert from 'node:assert/strict';
import fc from 'fast-check';
import { CONVENTIONS, KmpError, loadEngine } from '../../web/engine/index.js';
import { holds, tableOf, wordOver } from '../support/oracle.js';
import { property, test } from '../support/suite.js';

const kmp = await loadEngine();
const read = (typed, pattern = 'ababaa', convention = 'shifted') =>
  kmp.diagnose(pattern, typed, { convention }).values;

test('a row reads the same however it is typed', () => {
  const forms = [
    '-1 0 0 1 2 3',
    '  -1,0,0,1,2,3,  ',
    '-1\t0\t0\t1\t2\t3\r\n',
    '-1\n0\n0\n\n1\n2\n3',
    '-1 0 0\n1 2 3',
    '[-1, 0, 0, 1, 2, 3]',
    '(-1; 0; 0; 1; 2; 3).',
    '⟨-1, 0, 0, 1, 2, 3⟩',
    'lps = {-1, 0, 0, 1, 2, 3};',
    'int next[6] = {-1,0,0,1,2,3};',
    'int[] t = new int[]{-1,0,0,1,2,3};',
    'std::vector<int> pi = {-1, 0, 0, 1, 2, 3};',
    'π[1..6]: -1 0 0 1 2 3',
    'T[0]=-1, T[1]=0, T[2]=0, T[3]=1, T[4]=2, T[5]=3',
    'next[j]  -1 0 0 1 2 3',
    '| -1 | 0 | 0 | 1 | 2 | 3 |',
    '| **f(j)** | -1 | 0 | 0 | 1 | 2 | 3 |',
    '| j | 0 | 1 | 2 | 3 | 4 | 5 |\n|---|---|---|---|---|---|---|\n| p | a | b | a | b | a | a |\n| T | -1 | 0 | 0 | 1 | 2 | 3 |',
    '-1 & 0 & 0 & 1 & 2 & 3 \\\\',
    '$\\pi[q]$ & $-1$ & 0 & 0 & 1 & 2 & 3 \\\\ \\hline',
    '\\texttt{next} & -1 & 0 & 0 & 1 & 2 & 3 \\\\',
    '−1 0 0 1 2 3',
    '–1\u00a00\u00a00 1 2 3',
    '- 1, 0, 0, 1, 2, 3',
    '－１，０，０，１，２，３',
    '-1、0、0、1、2、3。',
    '\ufeff-1 0 0\u200b 1 2 3',
    '"-1","0","0","1","2","3"',
    '-100123',
  ];
  for (const form of forms) assert.deepEqual(read(form), [-1, 0, 0, 1, 2, 3], form);
  assert.deepEqual(read('-1 0 0 1 2 3 (1)'), [-1, 0, 0, 1, 2, 3, 1]);
});

test('digits run together are split only when one reading fits', () => {
  assert.deepEqual(read('0012301', 'ababaca', 'lps'), [0, 0, 1, 2, 3, 0, 1]);
  assert.deepEqual(read('0123456789101112', 'a'.repeat(13), 'lps'), tableOf('a'.repeat(13)));
  assert.throws(() => read('0123456789111', 'a'.repeat(12), 'lps'), {
    code: 'ambiguous-answer',
    message: /several ways/,
  });
  assert.throws(() => read('001230155', 'ababaca', 'lps'), {
    code: 'wrong-count',
    message: /7 values/,
  });
});

test('what cannot be read is named, not marked', () => {
  const cases = [
    ['0 0 1', 'wrong-count', /6 characters.*has 3/],
    ['', 'wrong-count', /has 0/],
    ['00123', 'wrong-count', /“00123” does not split into 6/],
    ['0 0 1 2 3 1 5', 'wrong-count', /has 7/],
    ['0 0 1 x 3 1', 'unreadable-answer', /“x”/],
    ['0 0 1 2.5 3 1', 'unreadable-answer', /“2.5”/],
    ['0 0 1 2 3 99999999999', 'unreadable-answer', /too large/],
    ['0 0 1 2 3 1\n0 0 1 2 3 0', 'ambiguous-answer', /several rows/],
    ['dunno', 'unreadable-answer', /no numbers/],
    [[0, 0, 1, 2, 3, NaN], 'unreadable-answer', /NaN/],
  ];
  for (const [typed, code, message] of cases)
    assert.throws(() => read(typed, 'ababaa', 'lps'), { code, message }, `${typed}`);
});

property(
  'no right table is ever marked wrong, whatever separates its values',
  600,
  (runs, seed) => {
    const separators = fc.constantFrom(' ', ',', ', ', '\t', '\n', ' | ', ' & ', '，', ';');
    holds(
      [wordOver('aab', 1, 24), fc.constantFrom(...CONVENTIONS), separators],
      (pattern, convention, separator) => {
        const right = tableOf(pattern, convention);
        assert.equal(
          kmp.diagnose(pattern, right.join(separator), { convention }).verdict,
          'correct',
        );
        try {
          assert.equal(kmp.diagnose(pattern, right.join(''), { convention }).verdict, 'correct');
        } catch (error) {
          assert.equal(error.code, 'ambiguous-answer');
        }
      },
      runs,
      seed,
    );
  },
);

property('any text gives a diagnosis or a KmpError', 1500, (runs, seed) => {
  const pieces = [...'0123 -,|&=[]{}()\\$\n:.', 'lps', '−', '\\hline', '\ud800', '９'];
  holds(
    [fc.oneof(wordOver(pieces, 0, 16), fc.string({ unit: 'binary' }))],
    (typed) => {
      try {
        assert.ok([3, 4].includes(read(typed, 'aab').length));
      } catch (error) {
        assert.ok(error instanceof KmpError, error);
      }
    },
    runs,
    seed,
  );
});
