// Double taps, reloads, second tabs and changes of mind, which must cost nothing.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after } from 'node:test';
import { scratch } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { PHONE, labIn, serve } from './browsers.js';
import { inBrowsers } from './in-browsers.js';

const server = await serve();
after(server.close);
const at = (fragment, page = 'index') => `${server.origin}/${page}.html#${fragment}`;
const TOUCH = { viewport: { ...PHONE, hasTouch: true, isMobile: true } };
const cells = (lab) =>
  lab.run((root) => [...root.querySelectorAll('.blank input')].map(({ value }) => value).join());

async function reload(lab) {
  await lab.page.reload();
  return lab.ready();
}

async function choose(lab, title) {
  await lab.click('', '#open-notation');
  await eventually(async () => (await lab.texts('.notations button')).length > 0, true);
  await lab.click(title, '.notations button');
}

/** Both halves are sent at once, with times of their own, so a slow machine cannot part them. */
async function doubleTap(lab, label, isTouch) {
  const button = await lab.find('button', label);
  await button.scrollIntoView();
  const { x, y } = await button.clickablePoint();
  if (!isTouch) return lab.page.mouse.click(x, y, { count: 2 });
  const session = await lab.page.createCDPSession();
  const start = Date.now() / 1000;
  for (const [n, type] of ['touchStart', 'touchEnd', 'touchStart', 'touchEnd'].entries()) {
    const touchPoints = n % 2 ? [] : [{ x, y }];
    await session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints,
      timestamp: start + n / 20,
    });
  }
}

inBrowsers(({ test, name, open, visit }) => {
  test('a question keeps its notation once begun, says so, and can be asked afresh', async () => {
    const lab = await open(at('view=practice&patterns=ababaa&convention=lps'));
    await lab.type('#blank-0', '0 0 1');
    await choose(lab, 'next, from 1');
    await reload(lab);
    assert.match(await lab.text('.question'), /stays in “lps, from 0”.*Fill in the lps table/);
    assert.equal(await cells(lab), '0,0,1,,,');
    await lab.click('Clear my answer');
    assert.match(await lab.text('.prompt'), /^Fill in the next table/);
    assert.deepEqual([await cells(lab), await lab.text('.kept')], [',,,,,', '']);
  });

  test('a chosen notation outlasts a replay, and reaches a bookmark and another tab', async () => {
    const other = await open(at('pattern=aab'));
    await other.click('Search');
    await eventually(() => other.run(() => location.hash), '#view=search&pattern=aab');
    const lab = await open(at('answer=0+0+1+2+3+1+1'));
    await lab.click('Watch this column');
    await choose(lab, 'next, from 1');
    await lab.click('Explore');
    assert.equal(await lab.setting('convention'), 'next');
    await eventually(() => lab.run(() => location.hash), /convention=next/);
    await eventually(() => other.setting('convention'), 'next');

    const bookmarked = await open(at('view=learn'));
    assert.equal(await bookmarked.setting('convention'), 'next');
    await bookmarked.click('Share');
    await eventually(
      () => bookmarked.run((root) => root.querySelector('.sharing textarea')?.value ?? ''),
      /convention=next/,
    );
    for (const link of ['convention=pi', 'embed=1', 'lock=1'])
      assert.equal(await (await open(at(link))).setting('convention'), 'pi', link);
  });

  test('Check offers the pattern that a paste names', async () => {
    const lab = await open(at('view=check'));
    await lab.paste('textarea', 'P = aabaaab\npi = 0 1 0 1 2 2 3');
    await lab.click('', '.run');
    await lab.click('Use aabaaab');
    assert.match(await lab.text('.result'), /^Right\./);
  });

  test('each round that was left can be gone on with, also after a reset and a reload', async () => {
    const lab = await open(at('view=practice&kinds=fill&open=progress'));
    for (const typed of ['1', '2']) {
      await lab.click('Start a round');
      await lab.type('#blank-0', typed);
      await lab.click('Leave the round');
    }
    await lab.click('Reset');
    await lab.click('Erase everything');
    await reload(lab);
    assert.deepEqual(await lab.texts('.unfinished'), []);
    await lab.click('Undo the reset');
    await lab.click('', '.unfinished + .unfinished button');
    assert.match(await cells(lab), /^1,/);
  });

  test('a text too long for the address outlasts reloads, and a new link replaces it', async () => {
    const lab = await open(at('view=search'));
    const text = 'ab'.repeat(2001);
    await lab.set({ text });
    for (let times = 0; times < 2; times++)
      assert.equal(await (await reload(lab)).setting('text'), text);
    await lab.run(() => (location.hash = 'view=search&text=abc'));
    await eventually(() => lab.setting('text'), 'abc');
    assert.equal(await (await reload(lab)).setting('text'), 'abc');
  });

  test('a pattern far past the limit is refused before it reaches the page', async () => {
    const lab = await open(at(''));
    await lab.run(({ host }) => Object.assign(host, { pattern: 'a'.repeat(5e7) }).updateComplete);
    assert.match(await lab.text('[role=alert]'), /“pattern”.*up to 10,000 characters/);
    assert.equal(await lab.run((root) => root.querySelector('#pattern').value), 'ababaca');
  });

  test('an instructor’s typed list and file both outlast a reload that comes at once', async () => {
    const page = await visit(at('source=list', 'teach'));
    const teach = labIn(page, page, 'kmp-lab-builder');
    const unfold = async () => {
      await eventually(() => teach.text('.summary').catch(String), /Change the questions/);
      await teach.click('Change the questions');
    };
    await unfold();
    await teach.type('textarea', 'abab\naab');
    await page.reload();
    await unfold();
    assert.match(await teach.text('.summary'), /^2 questions/);

    const file = join(scratch, 'list.txt');
    writeFileSync(file, '\x82\xa0\x82\xa2', 'latin1');
    await (await teach.find('[type=file]')).uploadFile(file);
    await eventually(() => teach.text('.questions [role=alert]'), /^Line 1.*not valid UTF-8/);
    await (await teach.find('select', 'Japanese')).select('shift_jis');
    await eventually(() => teach.text('.summary'), /^1 question /);
    await page.reload();
    await unfold();
    assert.match(await teach.text('.questions'), /Using list\.txt/);
    await teach.click('Type a list instead');
    assert.equal(await teach.run((root) => root.querySelector('textarea').value), 'abab\naab');
  });

  const ways = name === 'chromium' ? ['mouse', 'finger'] : ['mouse'];
  for (const way of ways) {
    test(`by ${way}, a double tap makes one move, except on Step`, async () => {
      const isTouch = way === 'finger';
      const opened = (fragment) => open(at(fragment), isTouch ? TOUCH : {});
      const after = async (fragment, label, read, expected) => {
        const lab = await opened(fragment);
        await doubleTap(lab, label, isTouch);
        await eventually(() => read(lab), expected);
        // A second move would have been made by the time that two more frames are drawn.
        await lab.run(
          () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
        );
        assert.deepEqual(await read(lab), expected, label);
      };
      const shifts = (lab) => lab.run((root) => root.querySelector('.answers input').value);
      const hints = async (lab) => (await lab.texts('.hints .hint')).length;
      const asks = async (lab) => /Erase everything/.test(await lab.text('#progress'));
      const done = async (lab) => (await lab.texts('.footer button'))[0];
      await after('view=practice&open=progress', 'Reset', asks, true);
      await after('view=practice&seed=1&kinds=alignments', 'Add this shift', shifts, '0');
      await after('view=practice&seed=2', 'Hint 1', hints, 1);
      await after('view=learn&chapter=slide', 'Show me', done, 'Start again');
      await after('step=0', 'Step', (lab) => lab.setting('step'), 2);
    });
  }

  if (name !== 'chromium') return;
  test('on a phone, digits go to the cells that can hold them, and replace what is there', async () => {
    const lab = await open(at('view=practice&patterns=aabaabaabaaab'), TOUCH);
    await (await lab.find('#blank-0')).tap();
    await lab.page.keyboard.type('0101201234523');
    assert.equal(await cells(lab), '0,1,0,1,2,0,1,2,3,4,5,2,3');

    for (const [blank, typed, row] of [
      [8, '2', '0,1,0,1,2,0,1,2,2,4,5,2,3'],
      [10, '1011', '0,1,0,1,2,0,1,2,2,4,10,11,3'],
      [10, '154', '0,1,0,1,2,0,1,2,2,4,1,5,4'],
    ]) {
      await (await lab.find(`#blank-${blank}`)).tap();
      // A phone's tap leaves a caret, where a desktop's would select.
      await lab.run((root) => root.activeElement.setSelectionRange(0, 0));
      await lab.page.keyboard.type(typed);
      assert.equal(await cells(lab), row);
    }
  });
});
