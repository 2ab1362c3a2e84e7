import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CONVENTIONS, loadEngine } from '../../web/engine/index.js';
import { latexTable } from '../../web/export/latex.js';
import { dryRunGrid, tableGrid } from '../../web/export/table-grids.js';
import { workedTable } from '../../web/pictures/table/worked.js';
import { english } from '../../web/messages/translator.js';
import { scratch } from '../support/command.js';
import { test } from '../support/suite.js';

const kmp = await loadEngine();

function exportsOf(pattern, convention = 'lps', name = null) {
  const lesson = workedTable(kmp, pattern, convention, name);
  return [tableGrid, dryRunGrid].map((grid) => latexTable(grid(lesson, english), english));
}

function pdflatex(tables) {
  writeFileSync(
    join(scratch, 'notes.tex'),
    `\\documentclass{article}\\begin{document}\n${tables.join('\n\n')}\\end{document}`,
  );
  const env = { ...process.env, TEXMFVAR: scratch };
  return spawnSync('pdflatex', ['-halt-on-error', '-draftmode', 'notes.tex'], {
    cwd: scratch,
    env,
    encoding: 'utf8',
  });
}

const needsMore = (table) => table.startsWith('%');

test('every export that names no further need compiles in a plain article', () => {
  const characters = [
    ...Array.from({ length: 0x250 }, (_, code) => String.fromCharCode(code)),
    ...Array.from({ length: 0x100 }, (_, n) => String.fromCharCode(0x1e00 + n)),
    ...'–—‘’“”…‹›„‚',
  ];
  const tables = [
    ...CONVENTIONS.flatMap((convention) => exportsOf('þąếþ ą', convention)),
    ...['[x]', '*[x]', '\\end', '%', '$x_'].flatMap((name) => exportsOf('aab', 'strong', name)),
    ...characters
      .map((character) => exportsOf(`a${character}`)[0])
      .filter((table) => !needsMore(table)),
  ];
  assert.ok(tables.length > 500 && !tables.some(needsMore));
  const { status, stdout } = pdflatex(tables);
  assert.equal(status, 0, stdout?.slice(-600));
});

test('one that pdflatex cannot set says what it needs', () => {
  const [table] = exportsOf('a中ж');
  assert.match(table, /^% Compile this with XeLaTeX or LuaLaTeX.*: 中 ж\n/);
  assert.equal(pdflatex([table]).status, 1);
});
