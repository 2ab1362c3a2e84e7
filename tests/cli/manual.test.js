// The manual as its readers get it: in the package, with examples that work.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { marked } from 'marked';
import { ROOT, kmpLab, scratch } from '../support/command.js';
import { test } from '../support/suite.js';

const textOf = (file) => readFileSync(join(ROOT, file), 'utf8');
const PAGES = [
  'README.md',
  'README.zh-Hans.md',
  'CHANGELOG.md',
  ...readdirSync(join(ROOT, 'docs')).flatMap((name) =>
    name.endsWith('.md') ? `docs/${name}` : [],
  ),
];
/** npm adds the first two by itself. */
const PACKED = ['README.md', 'LICENSE', ...JSON.parse(textOf('package.json')).files];

function tokensOf(page, ...types) {
  const found = [];
  marked.walkTokens(marked.lexer(textOf(page)), (token) => void found.push(token));
  return found.filter(({ type }) => types.includes(type));
}

const anchorsOf = (page) =>
  tokensOf(page, 'heading').map(({ text }) =>
    text
      .toLowerCase()
      .replaceAll(' ', '-')
      .replace(/[^\w-]/g, ''),
  );

test('every link leads to a file that the package has, and to a heading in it', () => {
  const links = PAGES.flatMap((page) =>
    tokensOf(page, 'link', 'image').map(({ href }) => [page, href]),
  );
  const dead = links.filter(([page, href]) => {
    const [path, anchor] = href.split('#');
    const file = path ? posix.join(posix.dirname(page), path) : page;
    const isPacked = PACKED.some((entry) => `${file}/`.startsWith(`${entry}/`));
    return (
      !isPacked || !existsSync(join(ROOT, file)) || (anchor && !anchorsOf(file).includes(anchor))
    );
  });
  assert.ok(links.length > 50);
  assert.deepEqual(dead, []);
});

test('every export that it shows works, with its own sample list', () => {
  const blocks = PAGES.flatMap((page) => tokensOf(page, 'code'));
  writeFileSync(join(scratch, 'patterns.csv'), blocks.find(({ lang }) => lang === 'csv').text);
  const lines = blocks.flatMap(({ text }) => text.match(/(?<=^kmp-lab )export .*/gm) ?? []);
  assert.ok(lines.length > 3);
  for (const line of lines) assert.equal(kmpLab(...line.split(' ')).status, 0, line);
});
