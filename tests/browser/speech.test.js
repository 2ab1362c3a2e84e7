// What the announcer says. Each of these was first heard, or missed, with a real screen reader.
import assert from 'node:assert/strict';
import { KINDS } from '../../web/engine/index.js';
import { CHAPTER_IDS } from '../../web/state/chapters.js';
import { passTime } from './clock.js';
import { inBrowsers } from './in-browsers.js';

/** `heard` gives the one thing that has been said since it was last called. */
async function listeningTo(lab) {
  await lab.run((root) => {
    const region = root.querySelector('.announcer');
    window.heard = [];
    new MutationObserver(() => window.heard.push(region.textContent)).observe(region, {
      childList: true,
    });
  });
  let last;
  async function heard() {
    await lab.run((root) => root.host.updateComplete);
    await passTime(lab, 60000);
    const said = await lab.run(() => window.heard.splice(0));
    assert.equal(said.length, 1, JSON.stringify(said));
    assert.notEqual(said[0], last, 'Chromium would not speak the same text again.');
    [last] = said;
    return last.trim();
  }
  async function press(key, selector, label) {
    if (selector) await (await lab.find(selector, label)).focus();
    await lab.page.keyboard.press(key);
    return heard();
  }
  const enter = async (selector) => (await (await lab.find(selector)).focus(), heard());
  return { ...lab, heard, press, enter };
}

const namesOf = (lab, selector) =>
  lab.run(
    (root, s) => [...root.querySelectorAll(s)].map((node) => node.getAttribute('aria-label')),
    selector,
  );

inBrowsers(({ test, open }) => {
  const listen = async (link) => listeningTo(await open(link, { stillClock: true }));

  test('a step is announced, but typing and playing are announced only when they rest', async () => {
    const lab = await listen('');
    assert.match(await lab.enter('#pattern'), /^a, b, a, b, a, c, a, starts/);
    await lab.type('#pattern', 'a');
    for (const key of 'baab') {
      await passTime(lab, 200);
      await lab.page.keyboard.type(key);
    }
    assert.match(await lab.heard(), /^a, b, a, a, b, starts/);
    assert.match(await lab.press('Enter', '.forward'), /^Write π\[1\]/);
    assert.match(await lab.press('Enter', '.play'), /^a, b, a, a, b, starts/);
    await lab.set({ view: 'explore' });
    assert.match(await lab.enter('#pattern'), /every border of a, b, a, a, b: a, b\./);
  });

  test('every chapter names its keys, answers each move once, and says that it is over', async () => {
    const lab = await listen('view=learn');
    let opening = await lab.enter('.show');
    for (const id of CHAPTER_IDS) {
      assert.match(opening, /Tab (to|goes)/, id);
      let said;
      while (await lab.text('.show')) said = await lab.press('Enter', '.show');
      assert.match(said, /Chapter finished\.$/, id);
      assert.deepEqual(await lab.texts('[aria-live], [role=status]'), [said]);
      opening = await lab.press('Enter', '.onward');
    }
    assert.match(opening, /^Question 1 of 6\./);
  });

  test('the naive search says each pair, even when its words are those of the last move', async () => {
    const lab = await listen('view=learn');
    assert.match(await lab.enter('.choices button'), /for a, a, a, b, the pattern.*The text has a/);
    const next = 'That pair was equal. Now the next. The text has a, and the pattern has';
    for (const last of 'aab') assert.equal(await lab.press('Enter'), `${next} ${last}.`);
    for (let tries = 0; tries < 2; tries++)
      assert.equal(await lab.press('Enter'), 'Look again. a, and b, are different.');
  });

  test('the focus goes from the slider to the cells, whose names have their characters', async () => {
    const lab = await listen('view=learn&chapter=fallback');
    await lab.enter('.handle');
    assert.equal(await lab.press('ArrowRight'), 'Not here. a, would lie under b.');
    assert.match(
      await lab.press('ArrowRight'),
      /^Yes, a\..*cells are buttons\. Enter presses the one in focus/,
    );
    assert.deepEqual(await namesOf(lab, ':focus'), ['π[1] = 0, character a']);
    assert.equal(
      await lab.press('Enter', '[data-column="4"] button'),
      'Not that one. π[5] holds the right number, but it is about a, b, a, c, a. You need the longest border of a, b, a.',
    );
  });

  test('a round says each question, hint and verdict, and its score', async () => {
    const lab = await listen('view=practice&patterns=aab%0Aaabb');
    assert.match(
      await lab.enter('#blank-0'),
      /^Question 1 of 2\. Fill in the π table of a, a, b\./,
    );
    assert.deepEqual(
      await namesOf(lab, '.blank input'),
      [...'aab'].map((letter, n) => `π[${n + 1}], character ${letter}`),
    );
    assert.match(await lab.press('Enter', 'button', 'Hint'), /^Each cell holds/);
    await lab.type('#blank-0', '011');
    assert.match(
      await lab.press('Enter'),
      /^Partly right: 67%\..*π\[3\]: it is 0, where you have 1/,
    );
    assert.match(await lab.press('Enter'), /^Question 2 of 2\..*of a, a, b, b\./);
    assert.equal(await lab.focused(), 'blank-0');
    await lab.page.keyboard.type('0100');
    assert.match(await lab.press('Enter'), /^Right\./);
    assert.match(await lab.press('Enter'), /^The round is over, with 1\.67 of 2\./);
  });

  test('every kind of question says what its pictures show, and names its keys', async () => {
    const lab = await listen('view=practice&seed=1&level=2&kinds=fill');
    for (const kind of KINDS) {
      await lab.set({ kinds: kind });
      const said = await lab.enter('.question input');
      assert.match(said, /Enter/, kind);
      const rows = await lab.run((root) =>
        [...root.querySelectorAll('.question .sheet:first-child tr.letters')].map((row) =>
          [...row.querySelectorAll('td.cell')].slice(0, 3).map((cell) => cell.textContent),
        ),
      );
      for (const letters of rows.filter((row) => /^[a-z]+$/.test(row.join(''))))
        assert.ok(said.includes(letters.join(', ')), `${kind}: ${said}`);
    }
  });

  test('Check says its diagnosis in sentences, without the pictures’ cells', async () => {
    const lab = await listen('view=check&pattern=abaa');
    await lab.type('textarea', '0 0 1 0');
    const said = await lab.press('Enter');
    assert.match(said, /π\[4\]: it is 1, where you have 0\. .*a, b, a, a, starts and ends with a/);
    assert.doesNotMatch(said, /\d\d|[ab]{2}\b/);
    assert.equal((await namesOf(lab, '.marked-cells input'))[3], 'π[q], 4, character a, wrong');
    await lab.type('.marked-cells td:last-child input', '1');
    assert.match(await lab.heard(), /^Right\./);
  });
});
