// An instructor's list as a workbook, and files that are no list at all.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { loadEngine } from '../../web/engine/index.js';
import { readListFile } from '../../web/export/list-file.js';
import { readPatternList } from '../../web/export/pattern-list.js';
import { test } from '../support/suite.js';

const kmp = await loadEngine();
/** Saved by LibreOffice 7.4. Its first sheet holds a remark, and its second the list. */
const WORKBOOK = readFileSync(new URL('../fixtures/list.xlsx', import.meta.url));

async function listIn(bytes) {
  const { name, text } = await readListFile('-', bytes);
  return readPatternList(kmp, text, name);
}

/** The workbook with other rows in each sheet, given as cells such as `{ A1: 'ab', B2: 7 }`. */
function withSheets(...sheets) {
  const parts = unzipSync(WORKBOOK);
  for (const n of [0, 1]) {
    const rows = Object.entries(sheets[n] ?? {}).map(([at, value]) => {
      const cell =
        typeof value === 'string'
          ? `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`
          : `<c r="${at}"><v>${value}</v></c>`;
      return `<row r="${at.replace(/\D+/, '')}">${cell}</row>`;
    });
    const name = `xl/worksheets/sheet${n + 1}.xml`;
    const xml = strFromU8(parts[name]).replace(
      /(?<=<sheetData>).*(?=<\/sheetData>)/,
      rows.join(''),
    );
    parts[name] = strToU8(xml);
  }
  return zipSync(parts);
}

test('a workbook gives the questions on its sheet with a “pattern” column', async () => {
  assert.deepEqual((await listIn(WORKBOOK)).questions, [
    { kind: 'fill', pattern: 'ababaca' },
    { kind: 'fill', pattern: '0101' },
    { kind: 'comparisons', pattern: 'a,b', text: 'aa,ba,b', stop: 'end' },
    { kind: 'borders', pattern: '中文中' },
  ]);
});

test('a lone column needs no heading, wherever it is', async () => {
  const { patterns } = await listIn(withSheets({}, { C2: 'abab', C4: 'a,b;a' }));
  assert.deepEqual(patterns, ['abab', 'a,b;a']);
});

test('a workbook that could mean two things is refused', async () => {
  for (const [bytes, message] of [
    [withSheets({ A1: 'ab' }, { A1: 'ba' }), /any of the sheets “Notes” and “List”/],
    [
      withSheets({ A1: 'pattern', A2: 'ab', A3: 101 }),
      /Row 3 holds 101, which is not stored as text/,
    ],
    [withSheets({ A1: '1. abab' }), /If you mean “abab”/],
    [withSheets(), /no patterns/],
  ])
    await assert.rejects(listIn(bytes), message);
});

test('a small file that would unpack to a huge one is refused', async () => {
  for (const cells of [{ A1: 'a'.repeat(1e7) }, { XFD1048576: 'a' }])
    await assert.rejects(listIn(withSheets(cells)), /limit of 10 MB or 10 million cells/);
});

test('another kind of document is refused, whatever it is called', async () => {
  for (const bytes of [
    Buffer.from('{\\rtf1\\ansi abab\\par}'),
    Buffer.from('%PDF-1.7'),
    Buffer.from('\xd0\xcf\x11\xe0', 'latin1'),
    Buffer.from('\ufeff<html><body>abab'),
    zipSync({ 'word/document.xml': strToU8('<w/>') }),
    WORKBOOK.subarray(0, 2000),
  ])
    await assert.rejects(listIn(bytes), /Save the list as \.xlsx, CSV or plain text/);
});
