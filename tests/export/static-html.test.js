// Sentences, pictures and grids as HTML that survives a platform's sanitizer.
import assert from 'node:assert/strict';
import { StaticHtml } from '../../web/export/static-html.js';
import { wholeString } from '../../web/pictures/pieces.js';
import { message } from '../../web/messages/message.js';
import { english } from '../../web/messages/translator.js';
import { test } from '../support/suite.js';
import { all, html } from './readers.js';

const writer = new StaticHtml(english);

/** Each row's cells, with a heading's scope after it. */
const rowsIn = (source) =>
  all(html(source), 'tr').map(({ childNodes }) =>
    [...childNodes].map((cell) => `${cell.textContent} ${cell.getAttribute('scope') ?? ''}`.trim()),
  );

test('a picture keeps a slid row in its columns, and leaves out what is only decoration', () => {
  const row = (type, shift) => ({
    type,
    shift,
    label: type,
    cell: (n) => n === 0 && { text: 'a' },
  });
  const decoration = ['brace', 'arrow', 'links', 'pointer', 'space'].map((type) => row(type));
  const picture = { columns: 2, rows: [row('letters'), ...decoration, row('copy', 1)] };
  assert.deepEqual(rowsIn(writer.block(picture)), [
    ['letters row', 'a', ''],
    ['copy row', '', 'a'],
  ]);
});

test('a grid has its headings, and a nested block keeps its sentences', () => {
  const grid = { headings: ['k', 'π'], rows: [{ cells: ['1', '<'] }] };
  assert.deepEqual(rowsIn(writer.block(grid)), [
    ['k col', 'π col'],
    ['1', '<'],
  ]);
  const sentence = [message('bank.yes-no')];
  assert.equal(
    html(writer.block({ nested: [sentence, sentence] })).textContent,
    english.plain(sentence).repeat(2),
  );
});

test('stress is kept, and an invisible character is named', () => {
  const whole = wholeString(['a', '\u200b']);
  const page = html(writer.text(message('prompt.blanks', { table: 'π', whole })));
  assert.deepEqual(
    ['strong', 'code'].map((name) => all(page, name)[0].textContent),
    ['π', 'a‹U+200B›'],
  );
});
