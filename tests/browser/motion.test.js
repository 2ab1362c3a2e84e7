// The animation, frozen part of the way through each of its moves.
import assert from 'node:assert/strict';
import { eventually } from '../support/eventually.js';
import { APP } from './browsers.js';
import { passTime } from './clock.js';
import { inBrowsers } from './in-browsers.js';

/**
 * Runs in the page. Presses a button, and looks at each beat that follows at several points.
 * Gives what it saw of the copy, and everything that was false or covered.
 */
async function pressAndFreeze(root, selector) {
  const faults = [];
  const seen = [];
  const middleOf = ({ x, width }) => x + width / 2;
  const shown = (query) =>
    [...root.querySelectorAll(`:is(.stage, .board) .sheet ${query}`)]
      .filter((node) => {
        const { visibility, color } = getComputedStyle(node);
        return node.textContent.trim() && visibility === 'visible' && color !== 'rgba(0, 0, 0, 0)';
      })
      .map((node) => ({ node, text: node.textContent.trim(), box: node.getBoundingClientRect() }));

  function look() {
    for (const sign of shown('.signs .cell')) {
      const [above, below] = ['.letters .cell', '.copy .slider .cell'].map((query) =>
        shown(query).find(({ box }) => Math.abs(middleOf(box) - middleOf(sign.box)) < 2),
      );
      const isTrue = sign.text === '?' || (above?.text === below?.text) === (sign.text === '=');
      if (!above || !below || !isTrue) faults.push(`${above?.text} ${sign.text} ${below?.text}`);
    }
    const all = shown(':is(.cell, .cell > span, .bracket span, .arrow .track > span, .arrow path)');
    for (const one of all) {
      const covers = ({ node, box }) =>
        !node.contains(one.node) &&
        !one.node.contains(node) &&
        Math.min(box.right, one.box.right) - Math.max(box.left, one.box.left) > 1 &&
        Math.min(box.bottom, one.box.bottom) - Math.max(box.top, one.box.top) > 1;
      if (all.some(covers)) faults.push(`${one.text} is covered`);
    }
    const [first] = shown('.copy .slider .cell');
    seen.push({ x: first?.box.x, lit: shown(':is(.letters, .copy .slider) .used').length });
  }

  root.querySelector(selector).click();
  for (;;) {
    await root.host.updateComplete;
    const moves = root.getAnimations().filter(({ playState }) => playState === 'running');
    for (const move of moves) move.pause();
    const longest = Math.max(0, ...moves.map(({ effect }) => effect.getComputedTiming().endTime));
    for (const share of [0, 0.1, 0.35, 0.5, 0.8, 0.99]) {
      for (const move of moves) move.currentTime = share * longest;
      look();
    }
    const clock = moves.find(({ effect }) => effect.target.matches('kmp-lab-picture'));
    const ended = clock && new Promise((resolve) => clock.addEventListener('finish', resolve));
    for (const move of moves) move.finish();
    if (!clock) break;
    await ended;
  }
  look();
  return { faults, seen };
}

inBrowsers(({ test, open }) => {
  test('at no point of any step is a sign false, or a letter covered', async () => {
    for (const link of [
      'pattern=aabaabaaa',
      'pattern=aaab&convention=nextval',
      'pattern=aabaa&convention=z',
      'view=search&pattern=abab&text=abaababc',
    ]) {
      const lab = await open(link, { stillClock: true });
      do {
        const { faults } = await lab.run(pressAndFreeze, '.forward');
        assert.deepEqual(faults, [], `${link}, step ${await lab.setting('step')}`);
      } while ((await lab.setting('step')) !== null);
    }
  });

  test('nor in the lesson', async () => {
    for (const chapter of ['waste', 'fallback', 'code', 'search']) {
      const lab = await open(`view=learn&chapter=${chapter}`, { stillClock: true });
      while (await lab.text('.show'))
        assert.deepEqual((await lab.run(pressAndFreeze, '.show')).faults, [], chapter);
    }
  });

  test('the twins light up while the copy waits, and stay lit while it slides', async () => {
    for (const [link, button, twins] of [
      ['step=9', '.forward', [3, 2]],
      ['view=search&step=5', '.forward', [8, 6]],
      ['view=learn&chapter=search', '.show', [3, 2]],
    ]) {
      const { seen } = await (await open(link, { stillClock: true })).run(pressAndFreeze, button);
      const [waiting, sliding] = [seen.slice(0, 6), seen.slice(6, 12)];
      assert.deepEqual(waiting, Array(6).fill({ x: sliding[0].x, lit: twins[0] }), link);
      assert.ok(sliding[5].x > sliding[1].x, link);
      assert.ok(
        sliding.every(({ x, lit }, n) => lit === twins[1] && (!n || x >= sliding[n - 1].x)),
        link,
      );
    }
  });

  test('the bare link plays its example, until a key or a touch', async () => {
    for (const interrupt of [
      (lab) => lab.page.keyboard.press('Shift'),
      (lab) => lab.click('', '.welcome h2'),
      (lab) => lab.click('Pause'),
    ]) {
      const lab = await open(APP, { stillClock: true });
      await passTime(lab, 6000);
      await eventually(lab.narration, /^Fall back\. aba starts and ends with a/);
      await interrupt(lab);
      await passTime(lab, 60000);
      assert.deepEqual([await lab.setting('step'), await lab.text('.play')], [10, 'Play']);
    }
  });

  test('a link, or an embed, has no welcome', async () => {
    for (const link of ['pattern=ababaca', 'embed=1'])
      assert.equal(await (await open(link)).text('.welcome'), '');
  });
});
