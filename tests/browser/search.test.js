import assert from 'node:assert/strict';
import { eventually } from '../support/eventually.js';
import { test } from '../support/suite.js';
import { APP, PHONE, labIn, launch } from './browsers.js';
import { inBrowsers } from './in-browsers.js';

inBrowsers(({ test, open }) => {
  test('a fallback shows the cell used, the shift and why the skipped ones fail', async () => {
    const lab = await open();
    await lab.click('Search');
    assert.match(await lab.narration(), /^2 matches, at positions 3 and 9 \(shifts 2 and 8\)/);
    assert.equal(await lab.text('.stage .copy .label'), 's = 8');
    assert.equal((await lab.texts('.stage .found')).length, 13);
    await lab.click('a long shift');
    await lab.set({ step: 14 });
    assert.match(await lab.narration(), /^Mismatch/);
    await lab.click('Step');
    assert.equal(await lab.text('[part=value].used'), '3');
    assert.match(
      await lab.narration(),
      /ababa is aba: π\[5\] = 3\. Slide by 2 to shift 6: q − π\[q\] = 5 − 3 = 2\. i stays at 10, and q falls from 5 to 3/,
    );
    assert.match(await lab.text('#skipped'), /Shift 5 would put a under the b already read/);
  });

  test('the longest slide is stated, and each row of the trace has its i and j', async () => {
    const link = 'view=search&pattern=abaabc&text=abaabaabacacaabaabcc&convention=shifted';
    const lab = await open(`${link}&open=alignments`);
    assert.deepEqual(
      (await lab.texts('#alignments .grid tr')).slice(0, 3).map((row) => row.replace(/ /g, '')),
      ['ShiftFirst(i,j)Last(i,j)Outcome', '0(0,0)(5,5)mismatch', '3(5,2)(8,5)mismatch'],
    );
    await lab.set({ pattern: 'aabaab', convention: 'strong' });
    assert.match(await lab.text('.options'), /The longest slide after a mismatch is 5\./);
  });

  test('the race counts under the stopping rule chosen', async () => {
    const lab = await open('view=search');
    await lab.click('DNA');
    assert.deepEqual(await lab.texts('.options, .bars dt'), ['KMP', 'Naive']);
    await lab.click('', '.more');
    for (const [stop, count] of [
      ['first', '14'],
      ['last-window', '19'],
      ['end', '27'],
    ]) {
      await (await lab.find('.options select', 'first match')).select(stop);
      assert.equal((await lab.texts('.bars dd'))[0], count);
    }
    await lab.click('English');
    assert.match(
      await lab.text('#race'),
      /KMP gains little here: it saves 10 of the naive method’s 43/,
    );
    await lab.click('worst case');
    assert.deepEqual(await lab.texts('.bars dd'), ['43', '43', '133']);
    await lab.set({ step: 8 });
    assert.deepEqual(await lab.texts('.bars dd'), ['8', '8', '28']);
  });

  test('Page Down and Page Up step from the pattern’s input', async () => {
    const lab = await open('view=search&step=0');
    await lab.click('', '#pattern');
    for (const key of ['PageDown', 'PageDown', 'PageUp']) await lab.page.keyboard.press(key);
    assert.equal(await lab.setting('step'), 1);
  });

  test('new input shows its finished search, and the race follows it', async () => {
    const lab = await open('view=search&pattern=a&text=aaaa&match=3');
    assert.match(await lab.text('.counts'), /found 3 of 4/);
    assert.match(await lab.narration(), /^Match 3 of 4, at position 3/);
    assert.equal((await lab.texts('.stage .found')).length, 3);
    await lab.type('#text', 'aabaaa');
    assert.match(await lab.text('.counts'), /found 5 of 5/);
    await eventually(() => lab.texts('.bars dd'), ['6', '6']);
    await lab.click('Next match');
    await lab.type('#pattern', 'aa');
    assert.match(await lab.text('.counts'), /found 3 of 3/);
  });

  test('pattern$text is right when the input has a $', async () => {
    const lab = await open('view=search&pattern=a%24a&text=a%24a%24a&open=joined');
    assert.equal(await lab.text('#joined .values td'), '0 0 1 0 1 2 3 2 3');
    await lab.click('Previous match');
    assert.match(await lab.text('#joined'), /π\[9\] = 3.*9 − 7 = 2/);
  });

  test('“Ask me first” asks how far the pattern slides', async () => {
    const lab = await open('view=search&step=5&ask=1');
    await lab.click('Slide by 2');
    assert.match(await lab.narration(), /^Right\. Mismatch/);
  });

  test('the last match of a pattern leads to a slide, and the race waits for the answer', async () => {
    const lab = await open('view=search&ask=1&step=10');
    assert.match(await lab.text('#race'), /Hidden until you answer/);
    await lab.click('Slide by 6');
    assert.match(await lab.narration(), /^Right\. Match.*slides by 6/);
  });

  test('the race has the stage’s count', async () => {
    const lab = await open('view=search&step=6');
    assert.match(await lab.text('.counts'), /^6 comparisons/);
    assert.equal((await lab.texts('.bars dd'))[0], '6');
  });

  test('a pattern or text as a book prints it is offered without its dressing', async () => {
    const lab = await open('view=search');
    await lab.type('#pattern', 'P = "aab"');
    await lab.type('#text', 'a a a b');
    assert.match(await lab.narration(), /^No match/);
    await lab.click('Use aab');
    await lab.click('Use aaab');
    assert.match(await lab.narration(), /^1 match, at position 2 \(shift 1\)/);
    assert.deepEqual(await lab.texts('.likely'), []);
  });

  test('a million pasted characters: all matches, a small window, and jumps between them', async () => {
    const lab = await open('view=search&pattern=needle&text=', { viewport: PHONE });
    const text = `${'hay\r\n'.repeat(10)}needle${'nay\n'.repeat(249987)}needle`;
    await lab.paste('#text', text);
    await eventually(lab.narration, /2 matches.*shifts 40 and 999994/);
    assert.match(await lab.text('.stage'), /stops after 1,000,000 steps/);
    await lab.click('', '.more');
    await lab.click('Previous match');
    await eventually(() => lab.text('.stage .index th:last-child'), /^1000000/);
    const foundInView = () =>
      lab.run((root) =>
        [...root.querySelectorAll('.stage .found')]
          .filter(
            (cell) =>
              cell.getBoundingClientRect().right <= innerWidth &&
              cell.getBoundingClientRect().x > 0,
          )
          .map((cell) => cell.textContent.trim())
          .join(''),
      );
    await eventually(foundInView, 'needle');
    assert.ok((await lab.texts('td')).length < 600);
    await lab.set({ step: 0 });
    await lab.click('Next match');
    assert.match(await lab.narration(), /^Found at shift 40/);
    await lab.click('Share');
    assert.match(await lab.text('.drawer'), /text is left out/);
  });

  test('a long text of emoji is split while the page still gets its turns', async () => {
    const lab = await open('view=search&pattern=%F0%9F%91%8D%F0%9F%8F%BD');
    const turns = await lab.run(async ({ host }) => {
      let [count, isDone, now] = [0, false, 0];
      // Each look at the clock finds time gone, however quick the machine is.
      performance.now = () => (now += 10);
      host.text = '👍🏽👍'.repeat(100000);
      host.updateComplete.then(() => (isDone = true));
      for (; !isDone; count++) await new Promise((resolve) => setTimeout(resolve));
      return count;
    });
    assert.ok(turns > 2, `${turns}`);
    assert.match(await lab.narration(), /^100,000 matches/);
  });

  test('empty, short and overlong input is explained', async () => {
    const lab = await open('view=search&pattern=');
    assert.match(await lab.narration(), /Type a pattern/);
    await lab.set({ pattern: 'abcd', text: '' });
    assert.match(await lab.narration(), /Type or paste a text/);
    await lab.type('#text', 'a\nb');
    assert.match(await lab.narration(), /^No match.*cannot fit/);
    await lab.paste('#text', 'x'.repeat(1e6));
    assert.match(await lab.text('[role=alert]'), /limit of 1,000,000/);
    assert.equal(await lab.run((root) => root.host.text.length), 1000003);
    await lab.click('Clear');
    await eventually(lab.focused, 'text');
  });

  test('Explore shows borders, periods, rotations, the automaton and every notation', async () => {
    const lab = await open('pattern=ababab');
    await lab.click('Explore');
    for (const title of ['Rotations', 'Every notation']) await lab.click(title, 'h2 button');
    assert.match(await lab.text('#borders'), /every border of ababab: abab and ab/);
    assert.match(await lab.text('#periods'), /2, 4 and 6.*ab 3 times/);
    assert.match(await lab.text('#rotations'), /3 rotations of 6/);
    assert.equal((await lab.texts('#automaton path')).length, 6);
    assert.match(await lab.text('#automaton .values td'), /1 1 3 1 5 1 5 0 2 0 4 0 6 0$/);
    assert.equal((await lab.texts('#conventions .values')).length, 10);
    await lab.set({
      pattern: Array.from({ length: 2000 }, (_, n) => String.fromCharCode(0x4e00 + n)).join(''),
    });
    assert.match(await lab.text('#automaton'), /limit of 1,000,000 cells/);
  });
});

test('when WebAssembly memory cannot grow, the input is refused and the app goes on', async (context) => {
  const browser = await launch('chromium', ['--js-flags=--wasm-max-mem-pages=64']);
  context.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${APP}#view=search`, { timeout: 0 });
  const lab = await labIn(page).ready();
  await lab.paste('#text', 'ab'.repeat(400000));
  assert.match(await lab.text('[role=alert]'), /not enough memory/);
  await lab.click('DNA');
  assert.match(await lab.narration(), /^1 match/);
});
