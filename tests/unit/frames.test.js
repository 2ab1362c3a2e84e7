import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DOMParser } from '@xmldom/xmldom';
import fc from 'fast-check';
import Papa from 'papaparse';
import { CONVENTIONS, METHODS, loadEngine } from '../../web/engine/index.js';
import { byDefinition, tries } from '../../web/lesson/column.js';
import { differenceNote, glyph } from '../../web/lesson/glyphs.js';
import { gridOf } from '../../web/lesson/picture.js';
import { raceAt } from '../../web/lesson/race.js';
import { searchFrame } from '../../web/lesson/search-frame.js';
import { searchLesson } from '../../web/lesson/search-lesson.js';
import { plainText, range } from '../../web/lesson/sentence.js';
import { frameSvg } from '../../web/lesson/svg.js';
import { TABLE_FORMATS } from '../../web/lesson/table-formats.js';
import { tableFrame } from '../../web/lesson/table-frame.js';
import { tableLesson } from '../../web/lesson/table-lesson.js';
import {
  bordersOf,
  comparisonsOf,
  holds,
  occurrences,
  tableOf,
  triesOf,
  wordOver,
} from './oracle.js';

const kmp = await loadEngine();
const anyConvention = fc.constantFrom(...CONVENTIONS);
const cellsOf = ({ columns }, row) =>
  range(0, columns).map((column) => row.cell(column - (row.shift ?? 0)) || {});
const drawn = ({ picture, sentence }) => [
  sentence,
  picture.rows.map((row) => [row.note, cellsOf(picture, row)]),
];

/** Wherever the picture draws = or ≠, the characters above and below must bear it out. */
function assertSignsAreTrue(picture) {
  const [above, signs, below] = ['letters', 'signs', 'copy'].map((type) =>
    cellsOf(
      picture,
      picture.rows.find((row) => row.type === type),
    ),
  );
  signs.forEach(
    ({ text }, column) =>
      text && assert.equal(above[column].text === below[column].text, text === '='),
  );
  const ghost = cellsOf(picture, picture.rows.at(-1));
  ghost.forEach(
    ({ text, tone }, column) => tone === 'prefix' && assert.equal(text, above[column].text),
  );
}

test('a frame is the same however it is reached', () => {
  holds(
    [wordOver('aab', 1, 14), anyConvention, fc.array(fc.nat(60), { minLength: 1 })],
    (p, convention, path) => {
      const lesson = tableLesson(kmp, p, convention);
      const steps = path.map((n) => n % (lesson.trace.length + 1));
      const walked = steps.map((n) => drawn(tableFrame(lesson, n)));
      assert.deepEqual(
        walked.at(-1),
        drawn(tableFrame(tableLesson(kmp, p, convention), steps.at(-1))),
      );
    },
  );
});

test('every value and sign in a table frame is true, and the last frame has all the values', () => {
  holds([wordOver('aab', 1, 14), anyConvention], (p, convention) => {
    const lesson = tableLesson(kmp, p, convention);
    const right = tableOf(p, convention);
    for (let n = 0; n <= lesson.trace.length; n++) {
      const { picture } = tableFrame(lesson, n);
      assertSignsAreTrue(picture);
      const values = picture.rows
        .flatMap((row) => cellsOf(picture, row))
        .filter(({ part }) => part === 'value');
      assert.equal(values.length, p.length);
      values.forEach(
        ({ text, tone }, j) =>
          (tone !== 'pending' || n === lesson.trace.length) && assert.equal(text, `${right[j]}`),
      );
    }
  });
});

test('a frame that asks gives nothing away', () => {
  const { picture } = tableFrame(tableLesson(kmp, 'ababaca', 'pi'), 9, true);
  const tones = picture.rows.flatMap((row) => cellsOf(picture, row)).map(({ tone }) => tone);
  assert.ok(tones.includes('asked') && !tones.includes('bad') && !tones.includes('used'));
  assert.equal(picture.rows.at(-1).note, '');
});

test('the rows of the definition and of the tries are true', () => {
  holds([wordOver('aab', 2, 14)], (p) => {
    const lesson = tableLesson(kmp, p, 'lps');
    const i = p.length - 1;
    const { rows } = byDefinition(lesson, i)[1];
    assert.deepEqual(
      rows.map(({ cells }) => plainText([...cells[1], ...cells[3]])),
      range(1, p.length).map((k) => p.slice(0, k) + p.slice(-k)),
    );
    assert.deepEqual(
      rows.filter(({ marked }) => marked).map(({ cells }) => +cells[0]),
      bordersOf(p).filter(Boolean).reverse(),
    );
    assert.deepEqual(
      tries(lesson, i, 0)[0].rows.map(({ cells }) => +cells[0]),
      triesOf(p, i),
    );
  });
  const deep = tries(tableLesson(kmp, 'abcabdabcabeabcabdabcabc', 'pi'), 23, 0)[0];
  assert.deepEqual(
    deep.rows.map(({ cells }) => cells[0]),
    ['11', '5', '2'],
  );
});

test('search frames are true, mark every match, and the race ends on the real counts', () => {
  holds(
    [wordOver('aab', 1, 5), wordOver('aab', 1, 20), anyConvention, fc.constantFrom(...METHODS)],
    (p, t, convention, method) => {
      const lesson = searchLesson(kmp, p, t, { convention, method, stop: 'end' });
      for (let n = 0; n <= lesson.trace().length; n++)
        assertSignsAreTrue(searchFrame(lesson, n).picture);
      const { picture } = searchFrame(lesson, Infinity);
      const covered = [...t].map((_, at) =>
        occurrences(p, t).some((shift) => at >= shift && at < shift + p.length),
      );
      assert.deepEqual(
        cellsOf(picture, picture.rows[1])
          .slice(0, t.length)
          .map(({ found }) => found),
        covered,
      );
      assert.deepEqual(
        raceAt(lesson).bars.map(({ value }) => value),
        METHODS.map((runner) => comparisonsOf(p, t, { method: runner })),
      );
    },
  );
});

test('nothing in a pattern is invisible, and look-alikes are told apart', () => {
  assert.deepEqual([' ', '\t', '\n', '\u200b', '\u00a0', '\ud800', '\u0301', '👍🏽'].map(glyph), [
    '␣',
    '⇥',
    '↵',
    'U+200B',
    'U+00A0',
    'U+D800',
    '◌\u0301',
    '👍🏽',
  ]);
  assert.match(
    plainText(tableFrame(tableLesson(kmp, 'aа', 'pi'), 1).sentence),
    /look alike but differ: U\+0061 and U\+0430/,
  );
  for (const [a, b] of [
    ['l', '1'],
    ['O', 'Ο'],
    ['a', 'a\u200d'],
    ['❤', '❤\ufe0f'],
    ['ａ', 'a'],
    [' ', '␣'],
  ])
    assert.match(differenceNote(a, b), /look alike/);
  assert.match(differenceNote('a', 'A'), /case/);
  assert.deepEqual(
    [differenceNote('a', 'b'), differenceNote('e', 'é'), differenceNote('\u200b', '\u200c')],
    ['', '', ''],
  );
});

test('signs stay text in every export', () => {
  const lesson = tableLesson(kmp, '\\&|<="%,', 'lps');
  const frame = tableFrame(lesson, lesson.trace.length);
  const grid = gridOf(frame.picture);
  const row = (format, n) => TABLE_FORMATS[format].write(grid).split('\n')[n];
  assert.equal(row('txt', 2), 'p       \\  &  |  <  =  "  %  ,');
  assert.equal(row('md', 3), '| p | \\\\ | \\& | \\| | \\< | = | " | % | , |');
  assert.equal(
    row('tex', 3),
    'p & \\textbackslash{} & \\& & \\textbar{} & \\textless{} & = & \\texttt{\\char34} & \\% & , \\\\',
  );
  assert.deepEqual(Papa.parse(TABLE_FORMATS.csv.write(grid)).data[2], [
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
  assert.equal(TABLE_FORMATS.csv.write([['-1', '-']]), "-1,'-\r\n");

  const svg = new DOMParser({ onError: assert.fail }).parseFromString(
    frameSvg(frame),
    'image/svg+xml',
  );
  const texts = [...svg.getElementsByTagName('text')].map((node) => node.textContent).join('');
  assert.ok(texts.includes('p\\&|<="%,'));
});
