// A table's name and its numbers change together, and a student's choice lasts.
import assert from 'node:assert/strict';
import { eventually } from '../support/eventually.js';
import { APP, DIST, labIn } from './browsers.js';
import { inBrowsers } from './in-browsers.js';

const MOVES = {
  chip: (lab) => lab.click('nextval', '.naming button'),
  typed: (lab) => lab.type('.naming input', 'Rand'),
  row: (lab) => lab.click('', '.notations button:first-child'),
  'row of π': (lab) => lab.click('CLRS', '.notations button'),
  escape: (lab) => lab.page.keyboard.press('Escape'),
};

const ordersOf = (moves, length) =>
  length
    ? moves.flatMap((move) =>
        ordersOf(
          moves.filter((other) => other !== move),
          length - 1,
        ).map((rest) => [move, ...rest]),
      )
    : [[]];

/** After each move, the notation in force must be the last row chosen, just as that row read. */
async function tryOrders(lab, inForce, length) {
  const open = async () => {
    if (!(await lab.text('.naming'))) await lab.click('', '#open-notation');
  };
  for (const order of ordersOf(Object.keys(MOVES), length)) {
    await open();
    await lab.type('.naming input', '');
    await MOVES['row of π'](lab);
    let chosen = await inForce();
    for (const move of order) {
      await open();
      const rows = await lab.run((root) =>
        [...root.querySelectorAll('.notations button')].map((row) =>
          [...row.children].map((part) => part.textContent.trim()),
        ),
      );
      if (move === 'row') chosen = rows[0].slice(0, 2);
      if (move === 'row of π') chosen = rows.find((row) => /CLRS/.test(row[2])).slice(0, 2);
      await MOVES[move](lab);
      assert.deepEqual(await inForce(), chosen, `${order}`);
      assert.doesNotMatch(chosen[0], /^nextval, from 1/, 'That is π under the name nextval.');
    }
  }
}

inBrowsers(({ test, sweep, open, visit }) => {
  async function inApp(length) {
    const lab = await open('pattern=aaab');
    const inForce = async () => [
      (await lab.text('#open-notation .if-wide')).replace('Notation: ', ''),
      (await lab.values()).split(' ').slice(0, 4).join(' '),
    ];
    await tryOrders(lab, inForce, length);
  }

  async function inTeach(length) {
    const teach = await labIn(
      await visit(new URL('teach.html', DIST).href),
      undefined,
      'kmp-lab-builder',
    ).ready();
    await eventually(() => teach.text('#open-notation'), /π/);
    const inForce = async () =>
      /^(.*) · (.*?) \(/
        .exec(await teach.text('#open-notation'))
        .slice(1)
        .reverse();
    await tryOrders(teach, inForce, length);
    await teach.click('', '#open-notation');
    await MOVES.chip(teach);
    await MOVES.row(teach);
    assert.deepEqual(await inForce(), ['nextval, strong', '0 1 0 1 0 4']);
  }

  test('a chip relabels nothing, and its row gives the book’s numbers', async () => {
    const lab = await open('pattern=aaab');
    await lab.click('Notation');
    await MOVES.chip(lab);
    assert.deepEqual([await lab.setting('name'), await lab.values()], [null, '0 1 2 0']);
    await MOVES.row(lab);
    assert.deepEqual([await lab.setting('name'), await lab.values()], ['nextval', '0 0 0 3']);

    await lab.set({ view: 'check', answer: '0 1 2 0' });
    await lab.click('Switch to');
    assert.deepEqual([await lab.setting('convention'), await lab.setting('name')], ['pi', null]);
  });

  test('in teach.html, no single move parts a name from its numbers', () => inTeach(1));
  sweep('in the app, no order of chip, name, row and Escape does', () => inApp(3));
  sweep('in teach.html, no order of them does', () => inTeach(2));

  test('a link’s name labels what the link says, and a name that is too long is refused', async () => {
    const lab = await open('pattern=aaab&name=nextval');
    await lab.click('Notation');
    assert.match(await lab.text('.notations [aria-pressed=true]'), /^nextval, from 1 0 1 2 0/);
    await lab.type('.naming input', 'x'.repeat(25));
    assert.match(await lab.text('.drawer .alert'), /24/);
    await MOVES.escape(lab);
    assert.equal(await lab.setting('name'), 'nextval');
  });

  test('a choice is kept for code.html and any link that names none, but not for an embed', async () => {
    const notationAt = async (address) => (await open(address)).text('#open-notation');
    const codePage = async () => {
      const page = await visit(new URL('code.html', DIST).href);
      const code = await labIn(page, page, 'kmp-lab-code').ready();
      await eventually(() => code.text('.cm-content'), /def /);
      return code;
    };
    const first = await open('convention=z');
    assert.match(await notationAt(APP), /π, from 1/, 'A link is not the student’s choice.');
    await (await (await codePage()).find('select', 'lps')).select('lps');

    await first.page.bringToFront();
    await first.click('Notation');
    await first.type('.naming input', 'Rand');
    await first.click('-1 first');
    assert.match(await notationAt(APP), /Rand, -1 first/);
    assert.match(await notationAt('pattern=aab'), /Rand, -1 first/);
    for (const link of ['convention=pi', 'embed=1'])
      assert.match(await notationAt(link), /π, from 1/, link);
    const code = await codePage();
    assert.match(await code.text('option:checked'), /Rand, -1 first/);
    assert.match(await code.text('.cm-content'), /Rand\[0\] = -1/);
  });
});
