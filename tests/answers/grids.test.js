// Whole tables, as students paste them.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { CONVENTIONS, KmpError, loadEngine } from '../../web/engine/index.js';
import { TABLE_FORMATS } from '../../web/export/table-formats.js';
import { dryRunGrid, tableGrid } from '../../web/export/table-grids.js';
import { workedTable } from '../../web/pictures/table/worked.js';
import { english } from '../../web/messages/translator.js';
import { LAYOUTS, holds, split, tableOf, wordOver } from '../support/oracle.js';
import { property, test } from '../support/suite.js';

const kmp = await loadEngine();
const read = (pattern, convention, typed) => kmp.diagnose(pattern, typed, { convention }).values;
const anyConvention = fc.constantFrom(...CONVENTIONS);
const transposed = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));

const PASTES = {
  'abab lps 0 0 1 2': [
    'i 0 1 2 3\np a b a b\nLPS value 0 0 1 2',
    'i 0 1 2 3\np a b a b\nc1 0 0 1 2',
    'i 0 1 2 3\np a b a b\nfail[0..3] 0 0 1 2',
    'Индекс 0 1 2 3\nСимвол a b a b\nЗначение 0 0 1 2',
    '0 0 1 2\na b a b\n0 1 2 3',
    'A B A B\n0 0 1 2',
    'Exercise 3: my table\n\ni: 0 1 2 3\nP: a b a b\nlps: 0 0 1 2\n\nIs this right?',
    'index\n0 1 2 3\npattern\na b a b\nmine\n0 0 1 2',
    'i 0 1 2 3 p a b a b lps 0 0 1 2',
    'i\n0\n1\n2\n3\nlps[i]\n0\n0\n1\n2\np\na\nb\na\nb',
    'i 0 1\np a b\nlps 0 0\n\ni 2 3\np a b\nlps 1 2',
    '0 a 0\n1 b 0\n2 a 1\n3 b 2',
    'a: 0\nab: 0\naba: 1\nabab: 2',
    'a -> 0, b -> 0, a -> 1, b -> 2',
    '1. 0\n2. 0\n3. 1\n4. 2',
    '|子串|前缀|后缀|长度|\n|-|-|-|-|\n|a|无|无|0|\n|ab|a|b|0|\n|aba|a, ab|ba, a|1|\n|abab|a, ab, aba|bab, ab, b|2|',
    'prefix a ab aba abab\nborder ε ε a ab\nlength 0 0 1 2',
    '  char  value\n0    a      0\n1    b      0\n2    a      1\n3    b      2',
    '+---+---+---+---+\n| a | b | a | b |\n+---+---+---+---+\n| 0 | 0 | 1 | 2 |\n+---+---+---+---+',
    '<table><tr><td>a</td><td>b</td><td>a</td><td>b</td></tr><tr><td>0</td><td>0</td><td>1</td><td>2</td></tr></table>',
    'P = "abab", lps = [0, 0, 1, 2]',
    'abab\n0012',
    '0-0-1-2',
    '0 - 0 - 1 - 2',
    '0/0/1/2',
    '- 0\n- 0\n- 1\n- 2',
    'LPS - 0 0 1 2',
    'a - 0\nab - 0\naba - 1\nabab - 2',
    'a:0 b:0 a:1 b:2',
    '(index)\tValues\n0\t0\n1\t0\n2\t1\n3\t2',
    '0 0 1 2\nProcess finished with exit code 0',
    '{0: 0, 1: 0, 2: 1, 3: 2}',
    '{0=0, 1=0, 2=1, 3=2}',
    "[('a', 0), ('b', 0), ('a', 1), ('b', 2)]",
    '0: 0\n1: 0\n2: 1\n3: 2\nlength: 4',
    'array([0, 0, 1, 2], dtype=int32)',
    '[0. 0. 1. 2.]',
    '(4) [0, 0, 1, 2]',
    'Int32Array(4) [ 0, 0, 1, 2 ]',
    'Out[7]: [0, 0, 1, 2]',
    '[1] 0 0 1 2',
    '```\n0 0 1 2\n```',
    '2) 0 0 1 2  // my answer',
    'lps[3] = 2\nlps[2] = 1\nlps[1] = 0\nlps[0] = 0',
    'My table:\nlps[0] = 0, lps[1] = 0, lps[2] = 1, lps[3] = 2.',
    'lps[0012]',
    '0.0.1.2',
    '0,0,1,2,,,',
    '| | 0 | 0 | 1 | 2 | | |',
    '0 0 1 2 - -',
    '0\n0\n1\n2',
    'lps: 0\nlps: 0\nlps: 1\nlps: 2',
    'lps\n0 0 1 2\nnext\n0 1 1 2',
    'Answer 3: 0 0 1 2',
    '| lps, from 0 | 0 | 0 | 1 | 2 |',
    'Exercise 3\ni 0 1 2 3\np a b a b\nlps 0 0 1 2',
    'ε a ab aba\n0 0 1 2',
    '0123\nabab\n0012',
    '│ a │ b │ a │ b │\n├───┼───┼───┼───┤\n│ 0 │ 0 │ 1 │ 2 │',
    '<tr><th>i</th><th>0</th><th>1</th><th>2</th><th>3</th></tr><tr><th>v</th><td>0</td><td>0</td><td>1</td><td>2</td></tr>',
    'a & b & a & b \\\\ 0 & 0 & 1 & 2 \\\\',
    '% 4 columns\n0 & 0 & 1 & 2',
    "['0', '0', '1', '2']",
    '[[0, 1, 2, 3], [0, 0, 1, 2]]',
    '| i | p | lps | why |\n|-|-|-|-|\n| 0 | a | 0 | start |\n| 1 | b | 0 | lps[1]=0 |\n| 2 | a | 0 + 1 = 1 | lps[2]=1 |\n| 3 | b | 2 | lps[3]=2 |',
    '| f | k | border |\n|-|-|-|\n| f_0 | 0 | ε |\n| f_1 | 0 | ε |\n| f_2 | 1 | a |\n| f_3 | 2 | ab |',
    'lps 0 0 1 2\nnext 0 1 ? 2',
    'lps 0 0 1 2\n1 based next 0 1 1 2',
    'lps 0 0 1 2\nborder - - a ab',
    'LPS: 0 0 1 2 found at index 6',
    'lps[0] = 0, lps[1] = 0, lps[2] = 0 + 1 = 1, lps[3] = lps[2] + 1 = 2',
    's = "abab"; // 0 0 1 2',
    '4\n0 0 1 2',
    '0 0 1 2\n6',
    '- 0 0 1 2',
    '1: 0 0 1 2',
    '0 0 1 2¹',
    '$2 = {0 <repeats 2 times>, 1, 2}',
    '[0L, 0L, 1L, 2L]',
    '0 0 1 2, 4 values',
    '0 0 1 2\nFound at index 0\nFound at index 2\nFound at index 4\nFound at index 6',
    '| 0 | 0 | 1 (0+1) | 2 (1+1) |',
    'lps 0 0 1 2\nok ✓ ✓ ✓ ✓',
    'lps数组为0012',
    '\\textbf{0 0} 1 2',
    '[0](#a) 0 1 2[^1]',
  ],
  'aaaa lps 0 1 2 3': [
    '0 1 2 3',
    '0 1 2 3\n0 1 2 3',
    'a a a a\n0 1 2 3',
    'Nr 1 2 3 4\nMuster a a a a\nWerte 0 1 2 3',
    'lps 0 1 2 3\np a a a a',
    'a a a a\nЗначение 0 1 2 3\nПозиция 1 2 3 4',
  ],
  'a pi 0': ['pi[1] = 0', 'a\nlps 0', 'p | lps:\na | 0'],
  'aaaa lps 9 9 9 9': ['i 0 1 2 3\np a a a a\nlps 9 9 9 9'],
  '0101 lps 0 0 1 2': [
    '0 1 0 1\n0 0 1 2',
    'i 0 1 2 3\np 0 1 0 1\nv 0 0 1 2',
    '0 0 0\n1 1 0\n2 0 1\n3 1 2',
  ],
  'aaab next 0 1 1 2': ['j 0 1 2 3\nT a a a b\nnext 数组 0 1 1 2'],
  'aaab next 0 1 2 3': ['j 1 2 3 4\nT a a a b\nnext 0 1 2 3\nnextval 0 0 0 3'],
  'aaab nextval 0 0 0 3': [
    'j 1 2 3 4\nT a a a b\nnext 0 1 2 3\nnextval 0 0 0 3',
    'next = [0,1,2,3], next_val = [0,0,0,3]',
  ],
  'abab next 0 1 1 2': [
    '| j | char | next |\n|:-:|:-:|:-:|\n| 1 | a | 0 |\n| 2 | b | 1 |\n| 3 | a | 1 |\n| 4 | b | 2 |',
    '| j | 1234 |\n|:-:|:-:|\n| T | abab |\n| next | 0112 |',
    '0-1-1-2',
    'j 0 1 2 3 4\nnext - 0 1 1 2',
    '[ <1 empty item>, 0, 1, 1, 2 ]',
    '[None, 0, 1, 1, 2]',
    '-1 0 1 1 2',
    '00112',
    '模式串：ａｂａｂ\nｎｅｘｔ：０，１，１，２',
  ],
  'abab shifted -1 0 0 1': [
    'i 0 1 2 3\np a b a b\nT — 0 0 1',
    '-1-0-0-1',
    '| T | × | 0 | 0 | 1 |',
    'next[0]=-1; next[1]=0; next[2]=0; next[3]=1;',
  ],
  'abab strong -1 0 -1 0': [
    '-10-10',
    '-1-0--1-0',
    '- 1 0 - 1 0',
    'next -1 0 0 1\nnextval -1 0 -1 0',
  ],
  'abc last-index -1 -1 -1': ['-1-1-1'],
  'abab next 0 1 1 2 3': ['j T next\n1 a 0\n2 b 1\n3 a 1\n4 b 2\n5 3', '01123'],
  'abab z 0 0 2 0': ['- 0 2 0', 'abab bab ab b\n0 0 2 0'],
  'aaaaaaaaaaaa z 0 11 10 9 8 7 6 5 4 3 2 1': ['01110987654321', '0-11-10-9-8-7-6-5-4-3-2-1'],
};

for (const [name, pastes] of Object.entries(PASTES)) {
  const [pattern, convention, ...values] = name.split(' ');
  test(`${name} is read however it is pasted`, () => {
    for (const typed of pastes) {
      let result;
      try {
        result = read(pattern, convention, typed).join(' ');
      } catch (error) {
        result = error.message;
      }
      assert.equal(result, values.join(' '), `${typed}\n${result}`);
    }
  });
}

test('a row that cannot be read is named with its cause, and nothing else is marked in its place', () => {
  for (const [pattern, typed, message] of [
    ['aaaa', 'i 0 1 2 3\np a a a a\nlps 9 9 9', /row “lps”.*3 values, not 4/],
    ['aaaa', '0 1 2 3\n9 9 9', /Line 2.*3 values, not 4/],
    ['aaaa', 'i 0 1 2 3\np a a a a', /no row of values/],
    ['aaaa', '0 1 2 3\na a a a', /no row of values/],
    ['aaaa', 'p a a a a\nindex 0 1 2 3', /no row of values/],
    ['aaaa', 'a a a a\n0 1 2 3\nlps', /row “lps”.*0 values/],
    ['aaaa', 'a a a a\n0 1 2 3\nWerte ? ? ? ?', /row “Werte”.*1st cell/],
    ['aaaa', '0 a\n1 a\n2 a\n3 a', /no row of values/],
    ['abab', 'q 1 2 3 4\nP a b a b\nπ 0 0 ? 2', /row “π”.*3rd cell is not filled in/],
    ['abab', '| i | 0 | 1 | 2 | 3 |\n| v | 0 | | 1 | 2 |', /row “v”.*2nd cell is not filled in/],
    ['abab', 'i 0 1 2 3\nlps 0 O 1 2', /row “lps”.*“O” is not a whole number/],
    ['abab', 'i p v\n0 a 0\n1 b\n2 a 1\n3 b 2', /column “v”.*2nd cell/],
    ['abab', 'i 0 1 2 3\np a b a c\nlps 0 0 1 0', /for “abac”, which is not the pattern here/],
    ['abab', 'i 0 1 2 3\nold 0 0 1 1\nnew 0 0 1 2', /several rows.*“old” and “new”/],
    ['abab', 'Correct LPS: 0 0 1 2\nMine: 0 0 1 1', /several rows.*“Correct LPS” and “Mine”/],
    ['abab', 'i 3 2 1 0\nlps 2 1 0 0', /several rows/],
    ['abab', 'lps 0 0 ? 2\nnext 0 1 1 2', /row “lps”/],
    ['abab', 'theirs 0 0 1 2\nmine 0 0 1', /row “mine”/],
    ['abab', 'f[0] = 0, f[1] = 0\nthen 1 and 2', /row “f”.*2 values/],
    ['abab', '&frown;1 0 0 1 2', /not a whole number/],
    ['abab', 'f[0] = 0, f[1] = 0, f[2] = 0 + 1, f[3] = 2', /“0 \+ 1” is not a whole number/],
    ['abab', '0 0 one 2', /“one” is not a whole number/],
    ['abab', 'size=3 {0, 0, 1}', /This answer has 3/],
    ['abab', '- 0 1 2', /1st cell is not filled in/],
    ['abab', '0 a 0\n1 b 0\n2 a ?\n3 b 2', /Column 3.*3rd cell/],
    ['abab', '0 0 1 2\n0 0 1 2\n0 0 1 1', /“0 0 1 2” and “0 0 1 1”/],
    ['abab', '0012\n0011', /several rows/],
    ['abab', 'lps: 0 0 1 2\ncorrected: 0 0 1 1', /several rows/],
    ['abab', 'f[0] = 0, f[1] = 0, f[3] = 2, f[4] = 0', /3rd cell is not filled in/],
    [
      'abab',
      'f[0] = 0, f[1] = 0, f[2] = 1, f[3] = 2, f[1] = 1',
      /f\[1\] is given two different values/,
    ],
  ]) {
    assert.throws(() => read(pattern, 'lps', typed), { name: 'KmpError', message }, typed);
  }
});

test('among several tables, the row that books would name for the notation is read', () => {
  const borders = ['π', 'pi', 'lps', 'sp', 'PMT', 'PM', 'prefix'];
  for (const [convention, labels] of Object.entries({
    pi: borders,
    lps: borders,
    shifted: ['mpNext', 'next'],
    'shifted-zero': ['border', 'next'],
    'last-index': ['f', 'fail', 'failure', 'next'],
    next: ['next'],
    strong: ['kmpNext', 'nextval', 'T'],
    nextval: ['next val'],
    'sp-prime': ['sp′', 'sp prime'],
    z: ['Z'],
  })) {
    const other = convention === 'z' ? 'lps' : 'z';
    for (const label of labels) {
      const typed = `${other}: 0 0 0 0\n${label}: 0 0 1 1`;
      assert.deepEqual(read('abab', convention, typed), [0, 0, 1, 1], `${convention}: ${label}`);
    }
  }
});

test('the student’s own name for the table comes before any other, and the row is reported', () => {
  const typed = 'lps: 0 0 0 0\nold: 0 0 1 0\nRand: 0 0 1 1';
  const { values, source } = kmp.diagnose('abab', typed, { convention: 'lps', name: 'Rand' });
  assert.deepEqual(values, [0, 0, 1, 1]);
  assert.deepEqual(source, { direction: 'row', number: 3, label: 'Rand' });
});

const WRITERS = [
  (rows) => rows.map((row) => row.join(' ')).join('\n'),
  (rows) => rows.map((row) => row.join('\t')).join('\r\n'),
  (rows) => rows.map((row) => row.join(';')).join('\n'),
  (rows) => rows.map((row) => `| ${row.join(' | ')} |`).join('\n'),
  (rows) => rows.map((row) => `${row.join(' & ')} \\\\ \\hline`).join('\n'),
];

/** The index, the pattern and the values, under labels that say nothing, across or down. */
const anyGrid = fc.record({
  pattern: wordOver('aab', 3, 13),
  convention: anyConvention,
  labels: fc.constantFrom(['Stelle', 'Zeichen', 'Wert'], ['番号', '文字', '値'], []),
  hasIndex: fc.boolean(),
  isTall: fc.boolean(),
  write: fc.constantFrom(...WRITERS),
});

function written({ pattern, convention, labels, hasIndex, isTall, write }, values) {
  const index = [...pattern].map((_, j) => j + LAYOUTS[convention].first);
  const rows = [index, [...pattern], values]
    .map((row, n) => [...labels.slice(n, n + 1), ...row])
    .slice(hasIndex ? 0 : 1);
  return write(isTall ? transposed(rows) : rows);
}

property('the values of any grid are read as they stand, right or wrong', 1500, (runs, seed) => {
  holds(
    [anyGrid, fc.nat(), fc.integer({ min: 0, max: 2 })],
    (grid, cell, slip) => {
      const values = tableOf(grid.pattern, grid.convention);
      values[cell % values.length] += slip;
      assert.deepEqual(read(grid.pattern, grid.convention, written(grid, values)), values);
    },
    runs,
    seed,
  );
});

property('a grid with one cell spoilt is always refused', 1500, (runs, seed) => {
  holds(
    [anyGrid, fc.nat(), fc.constantFrom('?', '_', 'l', '1.5')],
    (grid, cell, spoilt) => {
      const values = tableOf(grid.pattern, grid.convention);
      const typed = written(grid, values.with(1 + (cell % (values.length - 1)), spoilt));
      assert.throws(() => read(grid.pattern, grid.convention, typed), KmpError, typed);
    },
    runs,
    seed,
  );
});

property(
  'every table and dry run that the app exports pastes back, whatever the pattern',
  1500,
  (runs, seed) => {
    const signs = [...'aAb01-,;|&"\'\\$%#_=:<>[](){}*. \t?/pπ←þąế中é²', '👍🏽', '\u200b'];
    const alphabet = fc.uniqueArray(fc.constantFrom(...signs), { minLength: 1, maxLength: 3 });
    holds(
      [alphabet.chain((letters) => wordOver(letters, 1, 12)), anyConvention],
      (pattern, convention) => {
        const lesson = workedTable(kmp, pattern, convention);
        for (const write of Object.values(TABLE_FORMATS)) {
          const table = write(tableGrid(lesson, english), english);
          const m = split(pattern).length;
          assert.deepEqual(
            read(pattern, convention, table).slice(0, m),
            tableOf(split(pattern), convention),
            table,
          );
          const dryRun = write(dryRunGrid(lesson, english), english);
          assert.equal(kmp.diagnose(pattern, dryRun, { convention }).verdict, 'correct', dryRun);
        }
      },
      runs,
      seed,
    );
  },
);
