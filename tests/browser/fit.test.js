// Every kind's bank question and worksheet, laid out as a student gets it.
import assert from 'node:assert/strict';
import { CONVENTIONS, KINDS } from '../../web/engine/index.js';
import { BANK_READERS } from '../export/readers.js';
import { MARKABLE, ODD, written } from '../export/written.js';
import { inBrowsers } from './in-browsers.js';

const BOX_WIDTHS = { moodle: 104, qti: 120 };
/** What is allowed for a platform's own margins, on each side. */
const MARGIN = 37;
const [PHONE, DESKTOP] = [375, 1280];

const LONG = 'abaabcabcabaabaabcabcaba';
const OWN_QUESTIONS = [
  ...[...ODD, 'ab'.repeat(50), '中文'.repeat(9), 'a\u200bb'].map((pattern) => ({
    kind: 'fill',
    pattern,
  })),
  ...['blanks', 'next', 'chain', 'borders', 'rotations', 'slide', 'automaton'].map((kind) => ({
    kind,
    pattern: LONG,
  })),
  ...['shift', 'joined', 'resume', 'comparisons', 'alignments'].flatMap((kind) => [
    { kind, pattern: 'abaabc', text: `abaabaab${'abaabc'.repeat(4)}` },
    { kind, pattern: '中文中👍🏽', text: '中文中文中👍🏽'.repeat(2) },
  ]),
];

/** Each level of each kind, and an instructor's longest and widest strings. */
const quizzes = (kinds, conventions) =>
  ['en', 'zh-Hans'].flatMap((lang) =>
    conventions.flatMap((convention, seed) => [
      { lang, convention, seed, kinds, count: 3 * kinds.length, versions: 1 },
      { lang, convention, questions: OWN_QUESTIONS },
    ]),
  );

function bankPage(format, choices) {
  const box = `<input style="box-sizing:border-box;width:${BOX_WIDTHS[format]}px">`;
  const items = BANK_READERS[format](written(format, choices)).map(
    ({ page, explanation }) => `<li>${page}${explanation}</li>`,
  );
  const body = items
    .join('')
    .replace(/⟦\d+⟧/g, box)
    .replace(/<(td|div)([^<>]*)\/>/g, '<$1$2></$1>');
  return `<!doctype html><html lang="${choices.lang}"><body style="margin:0 ${MARGIN}px;font:16px/1.5 sans-serif"><ul style="padding:0">${body}</ul>`;
}

/** The start of each question in which something sticks out or must be scrolled to. */
const overflowing = () =>
  [...document.querySelectorAll('li')]
    .filter((item) =>
      [item, ...item.querySelectorAll('div, pre')].some(
        (node) => node.scrollWidth > node.clientWidth + 1,
      ),
    )
    .map(({ textContent }) => textContent.slice(0, 80));

/** On paper a block without labels must carry on the rows of the block before it. */
const brokenJoins = () =>
  [...document.querySelectorAll('table:nth-child(even)')].flatMap((table) =>
    [...table.rows]
      .filter((row, n) => {
        const before = table.previousElementSibling.rows[n]?.lastChild.getBoundingClientRect();
        const first = row.cells[1].getBoundingClientRect();
        return (
          !before ||
          Math.abs(first.top - before.top) > 0.5 ||
          Math.abs(first.left - before.right) > 2
        );
      })
      .map(() => table.closest('li').textContent.slice(0, 80)),
  );

inBrowsers(({ name, test, sweep, visit }) => {
  async function check(format, conventions) {
    const page = await visit('about:blank');
    const isPaper = format === 'worksheet';
    for (const choices of quizzes(isPaper ? KINDS : MARKABLE, conventions)) {
      await page.setContent(isPaper ? written(format, choices) : bankPage(format, choices));
      for (const width of [PHONE, DESKTOP]) {
        await page.setViewport({ width, height: 800 });
        const where = `${choices.lang}, ${choices.convention}, ${width} px`;
        assert.deepEqual(await page.evaluate(overflowing), [], where);
        if (isPaper && width === DESKTOP)
          assert.deepEqual(await page.evaluate(brokenJoins), [], where);
      }
    }
  }

  for (const format of ['moodle', 'qti', 'worksheet']) {
    test(`${format}: every kind fits a phone and a desktop, in both languages`, () =>
      check(format, ['nextval']));
  }

  // Moodle has the same markup as Canvas, and narrower boxes.
  if (name !== 'chromium') return;
  for (const format of ['qti', 'worksheet'])
    sweep(`${format}: every notation fits too`, () => check(format, CONVENTIONS));
});
