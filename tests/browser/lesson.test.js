// The lesson, by mouse, touch and keyboard.
import assert from 'node:assert/strict';
import { after } from 'node:test';
import { CHAPTER_IDS } from '../../web/state/chapters.js';
import { exported } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { APP, PHONE, labIn, serve } from './browsers.js';
import { inBrowsers } from './in-browsers.js';

const server = await serve();
after(server.close);

const reply = (lab) => lab.text('.reply');
const shiftOf = (lab) =>
  lab.run((root) => +root.querySelector('.handle').getAttribute('aria-valuenow'));

/** A point on the copy's first cell, and the width of a column. */
const gripOf = (lab) =>
  lab.run(async (root) => {
    await Promise.all(root.getAnimations().map(({ finished }) => finished.catch(() => {})));
    const [first, second] = [...root.querySelectorAll('.copy i')].map((cell) =>
      cell.getBoundingClientRect(),
    );
    return {
      x: first.x + first.width / 2,
      y: first.y + first.height / 2,
      size: second.x - first.x,
    };
  });

inBrowsers(({ test, name, open, visit }) => {
  test('a drag snaps to cells, and is judged when it is let go', async () => {
    const lab = await open('view=learn&chapter=slide');
    const { mouse } = lab.page;
    const { x, y, size } = await gripOf(lab);
    await mouse.move(x, y);
    await mouse.down();
    await mouse.move(x + 3.3 * size, y + 40, { steps: 4 });
    assert.deepEqual([await shiftOf(lab), await reply(lab)], [3, '']);
    await mouse.move(x + 7 * size, y);
    await mouse.up();
    await eventually(() => reply(lab), /^Too far\. Sliding by 5/);
    assert.equal(await lab.text('.chapters .done'), '');
    assert.equal((await lab.texts('.found')).join(''), 'abaabc');

    await lab.click('Slide left');
    assert.match(await reply(lab), /^Not here\. a would lie under b/);
    await (await lab.find('.handle')).focus();
    await lab.page.keyboard.press('ArrowLeft');
    await eventually(() => reply(lab), /^That is the first\. After a slide of 3, ab already/);
    assert.match(await lab.text('.chapters .done'), /Slide it yourself/);
  });

  if (name === 'chromium') {
    test('a finger drags the copy on a phone', async () => {
      const lab = await open('view=learn&chapter=borders', {
        viewport: { ...PHONE, hasTouch: true },
      });
      const { touchscreen } = lab.page;
      const { x, y, size } = await gripOf(lab);
      await touchscreen.touchStart(x, y);
      for (const columns of [0.7, 1.4, 2]) await touchscreen.touchMove(x + columns * size, y);
      await touchscreen.touchEnd();
      await eventually(() => reply(lab), /^Found one\. ababa starts with aba/);
    });
  }

  test('the keyboard alone goes from the Table view through every chapter to Practice', async () => {
    const lab = await open(APP);
    const press = async (selector) => {
      await (await lab.find(selector)).focus();
      await lab.page.keyboard.press('Enter');
    };
    await press('.ways .primary');
    for (const n of CHAPTER_IDS.keys()) {
      await eventually(lab.focused, new RegExp(`^${n + 1}\\. `));
      while (await lab.text('.show')) await press('.show');
      assert.ok(await lab.focused(), 'The focus was lost.');
      await press('.onward.primary');
    }
    await eventually(() => lab.text('.question h2'), 'Question 1 of 6');
    await lab.click('Back to the lesson');
    assert.equal((await lab.texts('.chapters .done')).length, 10);
  });

  test('the place is remembered, and a place that cannot be read is left alone', async () => {
    const address = `${server.origin}/index.html#view=learn`;
    const first = await open(`${address}&chapter=linear`);
    await first.type('#try', 'xxxxxxxy');
    await first.click('The code');
    const second = await open(address);
    assert.equal(await second.text('.chapter h2'), '7. The code');
    assert.match(await second.text('.chapters .done'), /Why it is fast/);

    await second.run(() => localStorage.setItem('kmp-lab:lesson', '{"version":2}'));
    await second.click('Borders');
    await eventually(() => second.text('.saving'), /not being saved/);
    assert.equal(await second.run(() => localStorage.getItem('kmp-lab:lesson')), '{"version":2}');
  });

  test('an exported chapter stands alone, in its notation, and a cell is chosen in the picture', async () => {
    server.routes['/chapter.html'] = exported(
      'html',
      null,
      '--chapter',
      'fallback',
      '--convention',
      'next',
    );
    const lab = await labIn(await visit(`${server.origin}/chapter.html`)).ready();
    assert.equal(await lab.text('.chapters, .tabs, .onward, .own'), '');
    await lab.click('Show me');
    await lab.click('', '[part=value][data-column="5"] button');
    assert.match(await reply(lab), /^Not that one\. next\[6\] holds the right number/);
    await lab.click('', '[part=value][data-column="3"] button');
    assert.match(await reply(lab), /start and end aba too.*next: a, since next\[4\] = 2/);
  });

  test('a wrong slide in Practice leads to the search, which is run by touching its cells', async () => {
    const lab = await open('view=practice&seed=1&count=1&kinds=shift');
    await lab.type('.answers input', '99\n');
    await lab.click('Learn why: The whole search');
    await eventually(lab.focused, '9. The whole search');
    const touch = async (column) => {
      await gripOf(lab);
      await lab.click('', `.hanging [data-column="${column}"] button`);
      return reply(lab);
    };
    assert.match(await touch(3), /^Not that one\. π\[4\] is about abab, but only aba has matched/);
    assert.match(await touch(2), /^Right\. π\[3\] = 1, so a stayed lined up/);
    assert.match(await touch(1), /right only by chance\.$/);
    await touch(0);
    await lab.click('None: move on');
    await touch(3);
    assert.deepEqual(await lab.texts('.bars dd'), ['12', '17']);
    assert.deepEqual(await lab.texts('.lit'), ['q ← π[q]', 'q ← π[q]']);
  });

  test('the last chapter offers Check my code, where that page is at hand', async () => {
    const lab = await open('view=learn&chapter=uses&convention=lps');
    assert.match(await lab.href('.to-code'), /\/code\.html#.*convention=lps/);
    await lab.set({ embed: true, panels: 'chapters' });
    assert.deepEqual(await lab.texts('.to-code'), []);
  });

  test('a link to Check shows its diagnosis, which leads to the chapter that cures it, and back', async () => {
    const lab = await open(`${APP}#view=check&pattern=aabaaa&convention=lps&answer=0+1+0+1+2+0`);
    assert.match(await lab.text('.result'), /lps\[5\]: it is 2, where you have 0/);
    await lab.click('Learn why: Falling back');
    await eventually(lab.focused, '6. Falling back');
    await lab.click('Back to Check');
    assert.match(await lab.text('.result'), /lps\[5\]: it is 2, where you have 0/);
  });
});
