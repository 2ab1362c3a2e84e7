// Tables and traces as text, to copy or download.
import assert from 'node:assert/strict';
import { marked } from 'marked';
import Papa from 'papaparse';
import { loadEngine } from '../../web/engine/index.js';
import { TABLE_FORMATS } from '../../web/export/table-formats.js';
import { searchGrid, tableGrid } from '../../web/export/table-grids.js';
import { workedSearch } from '../../web/pictures/search/worked.js';
import { workedTable } from '../../web/pictures/table/worked.js';
import { english } from '../../web/messages/translator.js';
import { holds, wordOver } from '../support/oracle.js';
import { property, test } from '../support/suite.js';
import { all, html } from './readers.js';

const kmp = await loadEngine();

test('the whole trace is a grid while that is small, and then a list', () => {
  const gridOf = (p, t) =>
    searchGrid(
      workedSearch(kmp, p, t, { convention: 'next', method: 'kmp', stop: 'end' }),
      english,
    );
  assert.deepEqual(
    gridOf('aabaac', 'aabaabaabaac').map((row) => row.filter(Boolean).join(' ')),
    [
      'i 1 2 3 4 5 6 7 8 9 10 11 12 Known Compared Outcome',
      'text a a b a a b a a b a a c',
      's = 0 a a b a a [c] 0 6 mismatch',
      's = 3 {a} {a} b a a [c] 2 4 mismatch',
      's = 6 {a} {a} b a a c 2 4 match',
    ],
  );
  const long = gridOf(`${'a'.repeat(999)}b`, 'a'.repeat(100000));
  assert.deepEqual([long.length, long[2]], [99003, ['1', '998', '2', 'mismatch']]);
});

test('signs stay text in every format', () => {
  const worked = workedTable(kmp, '\\&|<="%,', 'lps');
  const grid = tableGrid(worked, english);
  const row = (format, n) => TABLE_FORMATS[format](grid, english).split('\n')[n];
  assert.equal(row('txt', 1), 'p       \\  &  |  <  =  "  %  ,');
  assert.equal(row('md', 2), '| p | \\\\ | \\& | \\| | \\< | = | " | % | , |');
  assert.equal(
    row('tex', 2),
    'p & \\textbackslash{} & \\& & \\textbar{} & \\textless{} & = & \\texttt{\\char34} & \\% & , \\\\',
  );
  assert.deepEqual(Papa.parse(TABLE_FORMATS.csv(grid)).data[1], [
    'p',
    '\\',
    '&',
    '|',
    '<',
    "'=",
    '"',
    '%',
    ',',
  ]);
});

test('no cell of a CSV starts a formula, and a number stays a number', () => {
  const cell = (text) => Papa.parse(TABLE_FORMATS.csv([[text]]), { delimiter: ',' }).data[0][0];
  for (const formula of ['=A1', '+1', '-', '-1+A1', '-A-1', '@SUM(A1)'])
    assert.equal(cell(formula), `'${formula}`);
  for (const plain of ['-1', '-12', 'a=b', 'a@b', 'f(1)', '(1) a', 'a;b', 'a\nb'])
    assert.equal(cell(plain), plain);
  assert.deepEqual(['(2)', '(-1)', '(12)'].map(cell), ['2', '-1', '12']);
});

test('one table in each format', () => {
  const grid = tableGrid(workedTable(kmp, 'a中', 'shifted'), english);
  const lines = (format) => TABLE_FORMATS[format](grid, english).split('\n');
  assert.deepEqual(lines('txt'), [
    'j          0   1   2',
    'p          a   中',
    'mpNext[j]  -1  0   (0)',
    '',
  ]);
  assert.deepEqual(lines('md').slice(0, 2), ['| j | 0 | 1 | 2 |', '| --- | --- | --- | --- |']);
  assert.deepEqual(lines('csv'), ['j,0,1,2\r', 'p,a,中,\r', 'mpNext[j],-1,0,0\r', '']);
  assert.deepEqual(lines('tex').slice(1), [
    '\\begin{tabular}{l|ccc}',
    'j & 0 & 1 & 2 \\\\ \\hline',
    'p & a & 中 &  \\\\',
    'mpNext[j] & -1 & 0 & (0) \\\\',
    '\\end{tabular}',
    '',
  ]);
});

test('LaTeX loses no sign and no accent', () => {
  const cell = (text) =>
    TABLE_FORMATS.tex([[text]], english)
      .split('\n')
      .at(-3)
      .replace(/ \\\\.*$/, '');
  assert.deepEqual([...'~^>␣←≠≥⇥↵éþ'].map(cell), [
    '\\textasciitilde{}',
    '\\textasciicircum{}',
    '\\textgreater{}',
    '\\textvisiblespace{}',
    '$\\gets$',
    '$\\neq$',
    '$\\geq$',
    '$\\to$',
    '$\\hookleftarrow$',
    "\\'{e}",
    '{\\fontencoding{T1}\\selectfont þ}',
  ]);
  assert.equal(cell('#\ufe0f\u20e3'), '\\#\ufe0f\u20e3');
});

property('a Markdown parser finds only text in a table’s name', 1000, (runs, seed) => {
  const pieces = [
    ...'![]()*_`<>&|~\\^:a',
    '](b)',
    '][a]',
    'http://a.b',
    'www.a.b',
    'a@b.cc',
    '&lt;',
  ];
  holds(
    [wordOver(pieces, 1, 6)],
    (name) => {
      const table = TABLE_FORMATS.md([['j'], [`${name}[j]`]], english);
      const [cell] = all(html(marked(table)), 'td');
      assert.deepEqual([cell.textContent, all(cell, '*')], [`${name}[j]`, []], table);
    },
    runs,
    seed,
  );
});

test('in LaTeX, a name joins neither the row before it nor its own signs', () => {
  const row = (name) => TABLE_FORMATS.tex([['j'], [name]], english).split('\n')[2];
  assert.deepEqual(['[x]', '*', 'a[*]', 'a---b', "f''", '!`'].map(row), [
    '{}[x] \\\\',
    '{}* \\\\',
    'a[*] \\\\',
    'a-{}-{}-b \\\\',
    "f'{}' \\\\",
    '!{}` \\\\',
  ]);
});
