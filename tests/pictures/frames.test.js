import assert from 'node:assert/strict';
import fc from 'fast-check';
import { CONVENTIONS, METHODS, loadEngine } from '../../web/engine/index.js';
import { byDefinition, tries } from '../../web/pictures/table/column.js';
import { differenceNote, glyph } from '../../web/pictures/glyphs.js';
import { raceAt } from '../../web/views/search/model/race.js';
import { searchFrame } from '../../web/views/search/model/frame.js';
import { workedSearch } from '../../web/pictures/search/worked.js';
import { range } from '../../web/pictures/numbers.js';
import { english } from '../../web/messages/translator.js';
import { tableFrame } from '../../web/pictures/table/frame.js';
import { workedTable } from '../../web/pictures/table/worked.js';
import {
  alignmentsOf,
  border,
  bordersOf,
  comparisonsOf,
  holds,
  occurrences,
  tableOf,
  triesOf,
  wordOver,
} from '../support/oracle.js';
import { test } from '../support/suite.js';

const kmp = await loadEngine();
const plainText = (text) => english.plain(text);
const anyConvention = fc.constantFrom(...CONVENTIONS);
const cellsOf = ({ columns }, row) =>
  range(0, columns).map((column) => row.cell(column - (row.shift ?? 0)) || {});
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
}

test('a frame shows just the cells that have been written by its step, in whatever order it is reached', () => {
  holds([wordOver('aab', 1, 14), fc.array(fc.nat(60), { minLength: 1 })], (p, path) => {
    const worked = workedTable(kmp, p, 'lps');
    // A column takes a step for each comparison and each fallback between them, and one to write.
    let steps = 0;
    const writtenAt = [...p].map((_, i) => (steps += Math.max(1, 2 * triesOf(p, i).length)) - 1);
    for (const n of path.map((step) => step % (steps + 1))) {
      const { picture } = tableFrame(worked, n);
      assert.deepEqual(
        cellsOf(picture, picture.rows[1]).map(({ text }) => text.replace('?', '')),
        tableOf(p).map((value, i) => (writtenAt[i] <= n ? `${value}` : '')),
      );
    }
  });
});

test('every value and sign in a table frame is true, and the last frame has all the values', () => {
  holds([wordOver('aab', 1, 14), anyConvention], (p, convention) => {
    const worked = workedTable(kmp, p, convention);
    const right = tableOf(p, convention);
    for (let n = 0; n <= worked.trace.length; n++) {
      const { picture } = tableFrame(worked, n);
      [...(picture.leadIn ?? []), picture].forEach(assertSignsAreTrue);
      const values = picture.rows
        .flatMap((row) => cellsOf(picture, row))
        .filter(({ part }) => part === 'value');
      assert.equal(values.length, p.length);
      values.forEach(
        ({ text, tone }, j) =>
          (tone !== 'pending' || n === worked.trace.length) && assert.equal(text, `${right[j]}`),
      );
    }
  });
});

test('a mismatch shows only the failure, and its tries give no answer away', () => {
  const worked = workedTable(kmp, 'ababaca', 'pi');
  const search = workedSearch(kmp, 'ababaca', 'abababaca', {
    convention: 'pi',
    method: 'kmp',
    stop: 'end',
  });
  for (const { picture, sentence } of [tableFrame(worked, 9), searchFrame(search, 5)]) {
    const tones = picture.rows.flatMap((row) => cellsOf(picture, row)).map(({ tone }) => tone);
    assert.ok(tones.includes('bad') && !tones.includes('used'));
    assert.doesNotMatch(plainText(sentence), /π/);
  }
  const triesAt = (n) => tries(worked, 5, n)[0].rows.map(({ cells }) => plainText(cells[3]));
  assert.deepEqual([triesAt(9), triesAt(10)], [['…'], ['k = π[3] = 1']]);
});

test('a fallback lights its twins where the copy lay, and then slides the first onto the second', () => {
  const lit = (picture, type) => {
    const cells = cellsOf(
      picture,
      picture.rows.find((row) => row.type === type),
    );
    return range(0, cells.length).filter((at) => cells[at].tone === 'used');
  };
  const copyOf = ({ rows }) => rows.find(({ type }) => type === 'copy');
  holds([wordOver('aab', 2, 12), wordOver('aab', 12, 20)], (p, t) => {
    const table = workedTable(kmp, p, 'lps');
    const search = workedSearch(kmp, p, t, { convention: 'lps', method: 'kmp', stop: 'end' });
    for (const [trace, frameAt] of [
      [table.trace, (n) => tableFrame(table, n)],
      [search.trace(), (n) => searchFrame(search, n)],
    ]) {
      [...trace].forEach(({ kind, i, from }, n) => {
        const { leadIn = [], ...slid } = frameAt(n).picture;
        assert.equal(leadIn.length, Number(kind === 'fallback'));
        if (!leadIn.length) return;
        const [still] = leadIn;
        const kept = border(p, from);
        const [first, second] = [range(i - from, i - from + kept), range(i - kept, i)];
        assert.equal(copyOf(still).shift, copyOf(frameAt(n - 1).picture).shift);
        assert.deepEqual(lit(still, 'copy'), [...new Set([...first, ...second])]);
        assert.deepEqual(
          [lit(still, 'letters'), lit(slid, 'letters'), lit(slid, 'copy')],
          [second, second, second],
        );
        assert.equal(slid.rows.length, still.rows.length);
      });
    }
  });
});

test('a search that has not been played shows its start, and each match has its own two ends', () => {
  const worked = workedSearch(kmp, 'aba', 'abbababaabbbbabab', {
    convention: 'lps',
    method: 'kmp',
    stop: 'end',
  });
  const { picture } = searchFrame(worked, Infinity, { showsStart: true });
  assert.deepEqual([picture.focus, picture.rows[3].shift], [2, 0]);
  const text = cellsOf(picture, picture.rows[2]);
  const where = (mark) => range(0, text.length).filter((at) => text[at][mark]);
  assert.deepEqual(
    [where('startsMatch'), where('endsMatch')],
    [
      [3, 5, 13],
      [5, 7, 15],
    ],
  );
});

test('a frame that asks gives nothing away', () => {
  const { picture } = tableFrame(workedTable(kmp, 'ababaca', 'pi'), 9, true);
  const tones = picture.rows.flatMap((row) => cellsOf(picture, row)).map(({ tone }) => tone);
  assert.ok(tones.includes('asked') && !tones.includes('bad') && !tones.includes('used'));
});

test('the rows of the definition and of the tries are true', () => {
  holds([wordOver('aab', 2, 14)], (p) => {
    const worked = workedTable(kmp, p, 'lps');
    const i = p.length - 1;
    const { rows } = byDefinition(worked, i)[1];
    assert.deepEqual(
      rows.map(({ cells }) => plainText(cells[1]) + plainText(cells[3])),
      range(1, p.length).map((k) => p.slice(0, k) + p.slice(-k)),
    );
    assert.deepEqual(
      rows.filter(({ marked }) => marked).map(({ cells }) => +cells[0]),
      bordersOf(p).filter(Boolean).reverse(),
    );
    assert.deepEqual(
      tries(worked, i, worked.trace.length)[0].rows.map(({ cells }) => +cells[0]),
      triesOf(p, i),
    );
  });
  const deep = tries(workedTable(kmp, 'abcabdabcabeabcabdabcabc', 'pi'), 23, 99)[0];
  assert.deepEqual(
    deep.rows.map(({ cells }) => cells[0]),
    ['11', '5', '2'],
  );
});

/** Each row's marks agree with the text, the earlier rows are the last few, and the height is fixed. */
function assertRowsAreTrue(worked, n, p, t) {
  const { picture } = searchFrame(worked, n);
  const placed = picture.rows.filter(({ type }) => type === 'trail' || type === 'copy');
  const all = alignmentsOf(p, t, worked);
  const passed = all.filter(({ shift }) => shift < placed.at(-1).shift);
  const earlier = passed.slice(Math.max(0, passed.length - Math.min(3, all.length - 1)));
  assert.deepEqual(
    placed.slice(0, -1).map((row) => [
      row.shift,
      ...cellsOf(picture, row)
        .filter(({ tone }) => /prefix|bad/.test(tone))
        .map(() => 1),
    ]),
    earlier.map(({ shift, comparisons }) => [shift, ...Array(comparisons).fill(1)]),
  );
  for (const row of placed) {
    cellsOf(picture, row).forEach(({ text, tone = 'faint' }, at) => {
      if (tone && tone !== 'faint') assert.equal(text === t[at], tone !== 'bad');
    });
  }
  assert.equal(picture.rows.length, searchFrame(worked, 0).picture.rows.length);
  const [i, j] = picture.rows
    .filter(({ type }) => type === 'pointer')
    .map(({ note }) => note?.split(' = ')[1]);
  const step = worked.trace().at(n);
  if (i) assert.equal(i - worked.plain.firstIndex, step.i);
  if (j) assert.equal(j - worked.plain.firstIndex, step.k);
}

test('search frames are true, mark every match, and the race ends on the real counts', () => {
  holds(
    [wordOver('aab', 1, 5), wordOver('aab', 1, 20), anyConvention, fc.constantFrom(...METHODS)],
    (p, t, convention, method) => {
      const worked = workedSearch(kmp, p, t, { convention, method, stop: 'end' });
      for (let n = 0; n <= worked.trace().length; n++) assertRowsAreTrue(worked, n, p, t);
      const { picture } = searchFrame(worked, Infinity);
      const lastShift = picture.rows.find(({ type }) => type === 'copy').shift;
      assert.equal(lastShift, alignmentsOf(p, t, worked).at(-1)?.shift ?? 0, 'It shows the end.');
      const covered = [...t].map((_, at) =>
        occurrences(p, t).some((shift) => at >= shift && at < shift + p.length),
      );
      assert.deepEqual(
        cellsOf(picture, picture.rows[2])
          .slice(0, t.length)
          .map(({ found }) => found),
        covered,
      );
      assert.deepEqual(
        raceAt(worked).bars.map(({ value }) => value),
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
    plainText(tableFrame(workedTable(kmp, 'aа', 'pi'), 1).sentence),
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
    assert.match(differenceNote(a, b).id, /look-alike/);
  assert.match(differenceNote('a', 'A').id, /case/);
  assert.deepEqual(
    [differenceNote('a', 'b'), differenceNote('e', 'é'), differenceNote('\u200b', '\u200c')],
    [false, false, false],
  );
});
