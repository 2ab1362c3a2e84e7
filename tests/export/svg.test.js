// A frame as a picture file: it must show what the page shows, where the page shows it.
import assert from 'node:assert/strict';
import { loadEngine } from '../../web/engine/index.js';
import { frameDrawing } from '../../web/export/svg.js';
import { range } from '../../web/pictures/numbers.js';
import { PALETTE } from '../../web/pictures/palette.js';
import { searchFrame } from '../../web/views/search/model/frame.js';
import { workedSearch } from '../../web/pictures/search/worked.js';
import { tableFrame } from '../../web/pictures/table/frame.js';
import { workedTable } from '../../web/pictures/table/worked.js';
import { english } from '../../web/messages/translator.js';
import { test } from '../support/suite.js';
import { all, parse, textOf } from './readers.js';

const kmp = await loadEngine();
const CHARACTER_WIDTH = 9;
const columnAt = (x) => Math.floor((x - 120) / 48);

function drawn(frame) {
  const { svg, width, height } = frameDrawing(
    frame,
    english,
    (text) => CHARACTER_WIDTH * text.length,
  );
  const root = parse(svg).documentElement;
  const shapes = (name) =>
    all(root, name).map((node) => ({
      ...Object.fromEntries([...node.attributes].map(({ name, value }) => [name, value])),
      words: node.textContent,
    }));
  const texts = shapes('text').filter(({ words }) => words);
  const [, ...boxes] = shapes('rect');
  const holds = (box, { x, y }) =>
    x - box.x === box.width / 2 && y - box.y > box.height / 2 && y - box.y < +box.height;
  return {
    svg,
    width,
    height,
    texts,
    bars: shapes('path').flatMap(({ d, stroke }) => {
      const [, from, to] = /^M(\d+) \d+(?:v5)?H(\d+)/.exec(d) ?? [];
      return from ? { from: columnAt(from), to: columnAt(to - 1) + 1, stroke } : [];
    }),
    title: textOf(root, 'title'),
    boxes: boxes.map((box) => ({
      ...box,
      words: texts.find((text) => holds(box, text))?.words ?? '',
    })),
    caption: texts.filter((text) => text['text-anchor'] === 'start').map(({ words }) => words),
  };
}

/** Each cell of a frame that is drawn as a box, row by row. */
const boxedCells = ({ picture: { rows, columns } }) =>
  rows
    .filter(({ type }) => /letters|values|copy|trail|hanging/.test(type))
    .flatMap((row) =>
      Array.from({ length: columns }, (_, column) => {
        const isBehind = row.before && column < row.shift;
        const { cell: cellAt, shift = 0 } = isBehind ? row.before : row;
        const cell = cellAt(column - shift);
        return cell ? [{ ...cell, column, isBehind }] : [];
      }).flat(),
    );

const everyFrame = (worked, frameOf, trace = worked.trace) =>
  Array.from({ length: trace.length + 1 }, (_, step) => frameOf(worked, step));

const searchFrames = (pattern, text) => {
  const worked = workedSearch(kmp, pattern, text, {
    convention: 'lps',
    method: 'kmp',
    stop: 'end',
  });
  return everyFrame(worked, searchFrame, worked.trace());
};

const columnsUnder = (bars, colour) =>
  bars
    .filter(({ stroke }) => stroke === PALETTE[colour][0])
    .flatMap(({ from, to }) => range(from, to));

test('every cell is in its column and its colour, and all lies inside the picture', () => {
  for (const frame of [
    ...everyFrame(workedTable(kmp, 'aabaaa', 'strong'), tableFrame),
    ...everyFrame(workedTable(kmp, 'aaba', 'z'), tableFrame),
    ...searchFrames('aba', 'aababa'),
  ]) {
    const { svg, boxes, texts, caption, title, width, height } = drawn(frame);
    const cells = boxedCells(frame);
    assert.deepEqual(
      boxes.map(({ words, x }) => [words, columnAt(x)]),
      cells.map(({ text, extra, column }) => [extra && text ? `(${text})` : text, column]),
    );
    cells.forEach(({ tone, isBehind }, n) => {
      if (PALETTE[tone]) assert.equal(boxes[n].stroke, PALETTE[tone][0]);
      if (PALETTE[`${tone}-fill`] && !isBehind)
        assert.equal(boxes[n].fill, PALETTE[`${tone}-fill`][0]);
    });
    assert.equal(new Set(texts.map(({ x, y }) => `${x} ${y}`)).size, texts.length);
    assert.ok(texts.every(({ x, y }) => x > 0 && x < width && y > 0 && y < height));
    assert.ok(caption.every((line) => CHARACTER_WIDTH * line.length < width));
    assert.deepEqual([title, caption.join(' ')], Array(2).fill(english.plain(frame.sentence)));
    assert.doesNotMatch(svg, /NaN|undefined|=""/);
  }
});

test('a fallback shows its twins, what the copy left behind, and the cell that knew', () => {
  const { bars, boxes, texts } = drawn(tableFrame(workedTable(kmp, 'aabaabaaa', 'pi'), 18));
  assert.deepEqual(columnsUnder(bars, 'used'), [3, 4, 6, 7]);
  const named = (test) => boxes.filter(test).map(({ words, x }) => `${words}${columnAt(x)}`);
  assert.deepEqual(
    named((box) => box['stroke-dasharray']),
    ['?8', 'a3', 'a4', 'b5'],
  );
  assert.deepEqual(
    named(({ fill }) => fill === PALETTE['used-fill'][0]),
    ['24', 'a6', 'a7', 'a6', 'a7'],
  );
  assert.ok(texts.some(({ words }) => words === 'k = π[5] = 2'));
});

test('a long name for the table is not cut off', () => {
  const name = 'partial match table';
  const { texts } = drawn(tableFrame(workedTable(kmp, 'ab', 'pi', name), 0));
  const { x, words } = texts.find((text) => text.words.startsWith(name));
  assert.ok(x >= CHARACTER_WIDTH * words.length);
});

test('a search shows its matches, and its pointers on the characters being compared', () => {
  const pictures = searchFrames('ab', 'bab').map(drawn);
  const pointers = ({ texts }) =>
    texts.filter(({ words }) => /[▼▲]/.test(words)).map(({ words, x }) => [words, columnAt(x)]);
  assert.deepEqual(pointers(pictures.find(({ title }) => /^Match/.test(title))), [
    ['i = 1 ▼', 1],
    ['j = 0 ▲', 1],
  ]);
  assert.deepEqual(
    [pictures[0], pictures.at(-1)].map(({ bars }) => columnsUnder(bars, 'good')),
    [[], [1, 2]],
  );
});

test('each row has its label, and signs stay text', () => {
  const worked = workedTable(kmp, '\\&<"', 'lps');
  const { texts } = drawn(tableFrame(worked, worked.trace.length));
  assert.match(texts.map(({ words }) => words).join(' '), /^i 0 1 2 3 lps\[i\] 0 0 0 0 p \\ & < "/);
});

test('a long pattern shows the forty columns around the action, and says so', () => {
  const worked = workedTable(kmp, 'ab'.repeat(50), 'lps');
  for (const [step, first] of [
    [0, '0'],
    [120, '30'],
    [worked.trace.length, '60'],
  ]) {
    const { texts, boxes, title, width } = drawn(tableFrame(worked, step));
    assert.deepEqual([texts[1].words, texts[41].words], [first, 'lps[i]']);
    assert.ok(boxes.every(({ x }) => x > 0 && x < width - 48));
    assert.match(title, /40 of .*100/);
  }
});
